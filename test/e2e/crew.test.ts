import { afterAll, beforeAll, expect, test } from 'vitest';
import { overflowPx, PHONE, useBrowser } from '../support/browser.js';
import { describeWith } from '../support/programs.js';
import { eventually, startServer, type TestServer } from '../support/server.js';
import { creepHistory, hoursAgo, siteOf } from '../support/site.js';

const ANCHOR = '/sites/north/anchors/A-1';

describeWith('chromium', 'field work', (chromium) => {
  const open = useBrowser(chromium);
  let server: TestServer;
  beforeAll(async () => {
    server = await startServer();
    await server.api('PUT', '/sites/north', { ...siteOf('north', 'A-1', 'A-2'), timeZone: 'Asia/Tokyo' });
    await server.publish('tieback/v1/north/A-1', creepHistory(440));
    await eventually(async () => expect((await server.api('GET', ANCHOR)).analysis.status).toBe('loss'));
    await server.api('POST', '/sites/north/campaigns', { name: 'Winter', until: hoursAgo(-24 * 365).slice(0, 10) });
  });
  afterAll(() => server?.stop());

  test('a crew records with no signal, and each entry arrives once or is kept with the reason', async () => {
    const { page } = await open(`${server.url}/today#token=${server.token}`, PHONE);
    const press = (name: string) => page.getByRole('button', { name, exact: true }).first().click();
    const keep = async (submit: string) => {
      await press(submit);
      await press('Understood');
    };
    await page.getByRole('group', { name: 'Record on A-1' }).first().waitFor();
    const png = await page.screenshot({ clip: { x: 0, y: 0, width: 390, height: 200 } });
    await page.context().setOffline(true);

    await press('Lift-off');
    await page
      .getByRole('dialog')
      .getByRole('button', { name: /^Result/ })
      .click();
    await page.getByLabel('Lift-off load (kN)').fill('438');
    await keep('Record test');
    for (const [time, load] of [
      ['2099-01-01T09:00', '560'],
      [undefined, '550'],
    ]) {
      await press('Lock-off');
      if (time) await page.getByRole('dialog').getByLabel('Time').fill(time);
      await page.getByLabel('Load (kN)').fill(load!);
      await keep('Log lock-off');
    }
    await press('Note');
    await page.getByLabel('What you saw').fill('Rust on the <b>cap</b>');
    await page.getByLabel('Photo').setInputFiles({ name: 'cap.png', mimeType: 'image/png', buffer: png });
    await keep('Save note');
    await page.getByRole('button', { name: '4 waiting to be sent' }).waitFor();
    expect(await overflowPx(page)).toBe(0);

    await page.context().setOffline(false);
    await page.getByRole('button', { name: '1 refused', exact: true }).waitFor();
    const [anchor] = (await server.api('GET', '/sites/north')).anchors;
    expect(anchor.liftOffs).toMatchObject([{ loadKn: 438 }]);
    expect(anchor.lockOffs.slice(1)).toMatchObject([{ loadKn: 550 }]);
    const { notes } = await server.api('GET', `${ANCHOR}/notes`);
    expect(notes).toMatchObject([{ text: 'Rust on the <b>cap</b>', hasPhoto: true }]);
    const photo = await server.request('GET', `${ANCHOR}/notes/${notes[0].id}/photo`);
    expect(photo.headers.get('content-type')).toBe('image/jpeg');

    await page.goto(server.url + ANCHOR);
    await page
      .getByRole('region', { name: 'Not sent yet' })
      .getByText(/is in the future/)
      .waitFor();
    await page.getByText('Rust on the <b>cap</b>').waitFor();
    await page.goto(`${server.url}/sites/north/labels`);
    await page.getByRole('img', { name: 'QR code of A-2' }).waitFor();
    expect(await overflowPx(page)).toBe(0);

    const post = async (id: string, file: Buffer) => {
      const note = { id, at: '2025-04-01T00:00:00Z', photo: file.toString('base64') };
      return (await server.request('POST', `${ANCHOR}/notes`, note)).status;
    };
    const jpeg = Buffer.from(await photo.arrayBuffer());
    expect([await post('note-one', png), await post('note-one', png), await post('note-one', jpeg)]).toEqual([
      201, 200, 409,
    ]);
    for (const file of [Buffer.from('<svg/>'), png.subarray(0, -20), jpeg.subarray(0, -20)])
      expect(await post('note-two', file)).toBe(415);
    expect(await post('note-two', Buffer.concat([png, Buffer.alloc(2_000_000)]))).toBe(413);
  });
});
