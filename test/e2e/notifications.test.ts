import { expect, onTestFinished, test } from 'vitest';
import { overflowPx, PHONE, useBrowser } from '../support/browser.js';
import { describeWith } from '../support/programs.js';
import { mailReceiver, webhookReceiver } from '../support/receivers.js';
import { eventually, startServer } from '../support/server.js';
import { creepHistory, siteOf } from '../support/site.js';

test('a notification that is still owed survives a kill', async () => {
  const hook = await webhookReceiver(503);
  const server = await startServer();
  onTestFinished(() => server.stop());
  await server.api('PUT', '/sites/north', { ...siteOf('north', 'A-1'), notify: [{ webhook: hook.url }] });
  await server.publish('tieback/v1/north/A-1', creepHistory(440));
  await eventually(() => expect(hook.calls).not.toEqual([]));
  await server.kill();
  const [refused] = hook.calls.splice(0);
  hook.status = 200;
  await server.start();
  await eventually(() => expect(hook.calls[0]?.body).toBe(refused.body));
  expect(server.output).not.toContain('private-path');
});

describeWith('chromium', 'notifications', (chromium) => {
  const open = useBrowser(chromium);

  test('an administrator sees a failing channel, adds and tests another, and removes the first', async () => {
    const [hook, smtp] = [await webhookReceiver(404), await mailReceiver()];
    const server = await startServer({ flags: ['--smtp', smtp.url, '--mail-from', 'tieback@example.org'] });
    onTestFinished(() => server.stop());
    await server.api('PUT', '/sites/north', { ...siteOf('north', 'A-1'), notify: [{ webhook: hook.url }] });
    const [{ id }] = (await server.api('GET', '/channels')).channels;
    expect(await server.api('POST', `/sites/north/channels/${id}/test`)).toMatchObject({
      state: 'failing',
      waiting: 0,
    });

    const { page } = await open(server.signInUrl, PHONE);
    await page.getByRole('alert').getByRole('link', { name: 'See why' }).click();
    await page.getByText('The receiver answered 404.').waitFor();
    await page.getByRole('button', { name: 'Add a recipient' }).click();
    await page.getByLabel('Email address').fill('owner@example.org');
    await page.getByRole('button', { name: 'Add', exact: true }).click();
    await page
      .getByRole('row', { name: /owner@/ })
      .getByRole('button', { name: 'Send a test' })
      .click();
    await page.getByText('The test was delivered.').waitFor();
    expect(smtp.mails).toEqual([expect.stringContaining('To: owner@example.org')]);
    expect(await overflowPx(page)).toBe(0);

    await page.getByRole('button', { name: 'Schedule the report' }).click();
    await page.getByLabel('Report by email').selectOption('monthly');
    await page.getByLabel('Unit of loads').selectOption('tf');
    await page.getByRole('dialog').getByRole('button', { name: 'Save' }).click();
    await page.getByText(/Monthly report: next on 1 \w+ \d{4}, 08:00/).waitFor();

    await page.getByRole('button', { name: 'Remove' }).first().click();
    await page.getByRole('dialog').getByRole('button', { name: 'Remove' }).click();
    await eventually(async () =>
      expect((await server.api('GET', '/sites/north')).notify).toMatchObject([
        { email: 'owner@example.org', report: 'monthly', unit: 'tf' },
      ]),
    );
  });
});
