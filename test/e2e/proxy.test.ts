import { readFileSync } from 'node:fs';
import { createServer, type IncomingHttpHeaders } from 'node:http';
import type { Page } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';
import { describeWith } from '../support/programs.js';
import { listening, startProxy } from '../support/proxy.js';
import { eventually, startServer, type TestServer } from '../support/server.js';
import { creepHistory, hoursAgo, measured, siteOf } from '../support/site.js';

const ANCHOR = '/sites/north/anchors/A-1';
/** Browsers send these only over HTTPS or to loopback, so a site's own network has none. */
const PLAIN_HTTP = { 'sec-fetch-site': undefined, 'sec-fetch-mode': undefined, 'sec-fetch-dest': undefined };

const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).last().click();

describeWith('chromium', 'behind a proxy', (chromium) => {
  const open = useBrowser(chromium);
  let server: TestServer;
  let step = 0;
  beforeAll(async () => {
    server = await startServer();
    await server.api('PUT', '/sites/north', siteOf('north', 'A-1'));
    await server.publish('tieback/v1/north/A-1', creepHistory(480));
  });
  afterAll(() => server?.stop());

  const withToken = (change: (headers: IncomingHttpHeaders) => IncomingHttpHeaders) =>
    startProxy(server.port, (headers) => ({ authorization: `Bearer ${server.token}`, ...change(headers) }));
  const rewritten = ({ host }: IncomingHttpHeaders) => ({ host: `127.0.0.1:${server.port}`, 'x-forwarded-host': host });
  const lockOffs = async () => (await server.api('GET', ANCHOR)).anchor.lockOffs;

  async function seesLiveReading(page: Page) {
    const frames: string[] = [];
    page.on('websocket', (socket) => socket.on('framereceived', ({ payload }) => frames.push(String(payload))));
    await page.reload();
    await page.getByText('Live', { exact: true }).waitFor();
    await eventually(() => expect(frames).toContain('3probe'));
    const loadKn = 480 + ++step / 10;
    await server.publish('tieback/v1/north/A-1', measured(24 - step, loadKn));
    await page
      .getByText(`${loadKn.toFixed(1)} kN`)
      .first()
      .waitFor();
    await eventually(() => expect(frames.join()).toContain('"changed"'));
  }

  async function savesNoteWithPhoto(page: Page) {
    const text = `Rust ${++step}`;
    const buffer = await page.screenshot({ clip: { x: 0, y: 0, width: 200, height: 100 } });
    await page.getByRole('button', { name: /note$/i }).first().click();
    await page.getByLabel('What you saw').fill(text);
    await page.getByLabel('Photo', { exact: true }).setInputFiles({ name: 'cap.png', mimeType: 'image/png', buffer });
    await press(page, 'Save note');
    const { id } = await eventually(async () => {
      const { notes } = await server.api('GET', `${ANCHOR}/notes`);
      expect(notes).toContainEqual(expect.objectContaining({ text }));
      return notes.find((note: { text: string }) => note.text === text);
    });
    await page.reload();
    const photo = page.locator(`img[src*="${id}"]`);
    await photo.scrollIntoViewIfNeeded();
    await eventually(async () => expect(await photo.evaluate((img: HTMLImageElement) => img.naturalWidth)).toBe(200));
  }

  describe.each([
    ['keeps Host', () => PLAIN_HTTP],
    ['moves Host to X-Forwarded-Host', (headers: IncomingHttpHeaders) => ({ ...PLAIN_HTTP, ...rewritten(headers) })],
  ])('that adds a token and %s', (_, change) => {
    test('the dashboard works with no sign-in, and says why it cannot sign out', async () => {
      const { page, errors } = await open((await withToken(change)).url + ANCHOR);
      await seesLiveReading(page);
      await savesNoteWithPhoto(page);

      await page.getByRole('button', { name: /^Export/ }).click();
      const download = page.waitForEvent('download');
      await page.getByRole('dialog').getByRole('link').first().click();
      expect(readFileSync(await (await download).path(), 'utf8')).toContain('A-1');
      await page.keyboard.press('Escape');
      expect(errors).toEqual([]);

      await press(page, 'Sign out');
      await page.getByText('Sign out of the proxy instead.').waitFor();
      await page.getByText('Live', { exact: true }).waitFor();
    });

    test("another origin's page can neither write nor listen", async () => {
      const proxy = await withToken(change);
      const { page } = await open(await listening(createServer((_, response) => response.end('Elsewhere'))));
      const before = await lockOffs();
      const path = `/api/v1${ANCHOR}/lock-offs`;
      const body = JSON.stringify({ at: hoursAgo(1), loadKn: 500 });
      await page.evaluate(
        ([url, body]) => fetch(url, { method: 'POST', mode: 'no-cors', body }).catch(() => null),
        [proxy.url + path, body],
      );
      expect(proxy.answered).toEqual([{ path, status: 403 }]);
      expect(await lockOffs()).toEqual(before);

      // In socket.io's protocol, 0 opens, 40 asks to join or admits, and 44 refuses.
      const reply = await page.evaluate(
        (url) =>
          new Promise((resolve) => {
            const socket = new WebSocket(url);
            socket.onmessage = ({ data }) => (data.startsWith('0') ? socket.send('40') : resolve(data));
          }),
        `${proxy.url.replace('http', 'ws')}/socket.io/?EIO=4&transport=websocket`,
      );
      expect(reply).toMatch(/^44/);
    });
  });

  test('live events are not given as JSONP, which needs no Origin', async () => {
    const polling = `${(await withToken(() => ({}))).url}/socket.io/?EIO=4&transport=polling&j=0`;
    const [, sid] = /sid\W+([\w-]{20})/.exec(await (await fetch(polling)).text())!;
    await fetch(`${polling}&sid=${sid}`, { method: 'POST', body: 'd=40' });
    expect(await (await fetch(`${polling}&sid=${sid}`)).text()).toContain('"44');
  });

  test("another origin's page may link to the API, but not fetch from it", async () => {
    const proxy = await withToken(rewritten);
    const { page } = await open(await listening(createServer((_, response) => response.end('Elsewhere'))));
    const url = `${proxy.url}/api/v1/sites`;
    await page.evaluate((url) => fetch(url, { mode: 'no-cors' }).catch(() => null), url);
    await page.evaluate((url) => location.assign(url), url);
    await page.getByText('"north"').waitFor();
    expect(proxy.answered.slice(0, 2).map(({ status }) => status)).toEqual([403, 200]);
  });

  test.each(['Basic cHJveHk6aXRzLW93bg==', 'Bearer the.proxys.own'])(
    'that adds its own "%s", a session works and ends',
    async (authorization) => {
      const proxy = await startProxy(server.port, (headers) => ({
        ...PLAIN_HTTP,
        ...rewritten(headers),
        authorization,
      }));
      const { page } = await open(`${proxy.url}${ANCHOR}#token=${server.token}`);
      await page.getByText('Live', { exact: true }).waitFor();
      await seesLiveReading(page);
      await savesNoteWithPhoto(page);
      await press(page, 'Sign out');
      await page.getByLabel('Password').waitFor();
      expect((await page.request.get(`${proxy.url}/api/v1/session`)).status()).toBe(401);
    },
  );
});
