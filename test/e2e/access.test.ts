import { expect, onTestFinished, test } from 'vitest';
import { overflowPx, PHONE, useBrowser } from '../support/browser.js';
import { describeWith } from '../support/programs.js';
import { eventually, startServer } from '../support/server.js';

describeWith('chromium', 'access', (chromium) => {
  const open = useBrowser(chromium);

  test('from the first run to an invited viewer', async () => {
    const server = await startServer({ token: '' });
    onTestFinished(() => server.stop());
    const { page, errors } = await open(await eventually(() => /http\S+#invitation=\w+/.exec(server.output)![0]));
    const press = (name: string, on = page) => on.getByRole('button', { name, exact: true }).last().click();
    await page.getByLabel('Name or email').fill('Aiko');
    await page.getByLabel('New password').fill('gravel and moss');
    await press('Save and sign in');
    await page.getByText('Live', { exact: true }).waitFor();
    for (const id of ['north', 'south']) {
      await page.request.put(`${server.url}/api/v1/sites/${id}`, {
        data: { id, anchors: [{ id: 'a', designLoadKn: 490 }] },
      });
    }

    await page.getByRole('link', { name: 'Access' }).click();
    await press('New token');
    await page.getByLabel('Name', { exact: true }).fill('logger');
    await page.getByLabel('Site', { exact: true }).selectOption('north');
    await page.getByLabel('Anchors').fill('a');
    await press('Make the token');
    expect(await page.getByLabel('Send a reading').inputValue()).toMatch(
      new RegExp(`-p ${server.mqttPort} .* -P tb_\\w+ .*'tieback/v1/north/a'`),
    );
    await press('Done');
    await page.getByRole('row', { name: 'Device · north · a' }).getByRole('button', { name: 'Revoke' }).click();
    await press('Revoke');
    await page.getByText('No tokens yet').waitFor();
    await press('Invite someone');
    await page.getByLabel('Name or email').fill('owner@example.org');
    await page.getByLabel('Site', { exact: true }).selectOption('north');
    await press('Make the link');
    const link = await page.getByLabel('One-time link').inputValue();
    await press('Done');

    const { page: owner } = await open(link, PHONE);
    await owner.getByLabel('New password').fill('a slope of my own');
    await press('Save and sign in', owner);
    await press('Sign out', owner);
    await owner.goto(`${server.url}/sites/north/anchors/a`);
    await owner.getByLabel('Name or email').fill('Owner@example.org');
    await owner.getByLabel('Password').fill('a slope of my own');
    await press('Sign in', owner);
    await owner.getByRole('heading', { name: 'Lift-off tests' }).waitFor();
    expect(await owner.getByRole('button', { name: /^Record/ }).count()).toBe(0);
    expect(await owner.getByRole('link', { name: /^(Access|Audit)$/ }).count()).toBe(0);
    expect(await overflowPx(owner)).toBe(0);

    await page.getByRole('row', { name: 'owner@example.org' }).getByRole('button', { name: 'Remove' }).click();
    await page.getByRole('dialog').getByRole('button', { name: 'Remove' }).click();
    await page.getByRole('dialog').waitFor({ state: 'detached' });
    await page.getByRole('row', { name: 'owner@example.org' }).waitFor({ state: 'detached' });
    await owner.reload();
    await owner.getByLabel('Password').waitFor();
    expect(errors).toEqual([]);
  });
});
