import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { overflowPx, PHONE, useBrowser } from '../support/browser.js';
import { describeWith } from '../support/programs.js';
import { CLI, eventually, startServer, type TestServer } from '../support/server.js';
import { hoursAgo, siteOf, storedRows } from '../support/site.js';

describeWith('chromium', 'commissioning', (chromium) => {
  const open = useBrowser(chromium);
  let folder: string;
  let server: TestServer;
  const loads = async (anchor: string) =>
    (await storedRows(server, 'north', `?anchor=${anchor}`)).map((row) => Number(row[2]));

  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), 'tieback-test-'));
    server = await startServer({ flags: ['--watch', folder] });
    await server.api('PUT', '/sites/north', { ...siteOf('north', 'A-1', 'A-2', 'A-3'), timeZone: 'Asia/Tokyo' });
  });
  afterAll(async () => {
    await server?.stop();
    rmSync(folder, { recursive: true });
  });

  test('a crew on a phone maps a device, then previews, stores and undoes a file', async () => {
    await server.publish('cells/7', { gauge: 6000, warmth: 12 });
    const { page, errors } = await open(server.signInUrl, PHONE);
    const press = (name: string) => page.getByRole('button', { name }).click();
    await page.getByRole('link', { name: 'Commissioning' }).click();
    await press('Map to an anchor');
    await page.getByLabel('Anchor', { exact: true }).selectOption('A-1');
    await page.getByRole('checkbox', { name: 'gauge' }).check();
    await page.getByLabel('Unit', { exact: true }).selectOption('digits');
    await page.getByLabel('Zero reading').fill('7000');
    await page.getByLabel('Factor').fill('-0.48');
    expect(await overflowPx(page)).toBe(0);
    await press('Map and take in');
    await page.getByText('1 kept message taken in').waitFor();
    expect(await loads('A-1')).toEqual([480]);
    expect(errors).toEqual([]);

    await page.goto(`${server.url}/sites/north`);
    await press('Upload readings');
    const buffer = Buffer.from('time,anchor,load_kn\n03/04/2025 09:00,A-2,471.3\n03/04/2025 10:00,A-2,broken\n');
    await page.getByLabel('File', { exact: true }).setInputFiles({ name: 'loads.csv', mimeType: 'text/csv', buffer });
    await page.getByLabel('Date order').selectOption('dmy');
    await page.getByRole('cell', { name: '3 Apr 2025, 09:00' }).waitFor();
    await page.getByText('loads.csv line 3').waitFor();
    expect(await overflowPx(page)).toBe(0);
    expect(await loads('A-2')).toEqual([]);
    await press('Store 1 reading');
    await page.getByText('1 reading stored').waitFor();
    expect(await loads('A-2')).toEqual([471.3]);
    await press('Undo');
    await press('Remove readings');
    await page.getByText('Undone').waitFor();
    expect(await loads('A-2')).toEqual([]);
  });

  test('the running server takes a watched file, and analyses an import', async () => {
    const input = (anchor: string) => `time,anchor,load_kn\n${hoursAgo(1)},${anchor},475\n`;
    writeFileSync(join(folder, 'logger.dat'), input('A-3'));
    writeFileSync(join(server.data, 'south.json'), JSON.stringify(siteOf('south', 'B-1')));
    const flags = ['--site', join(server.data, 'south.json'), '--data', server.data];
    expect(String(execFileSync(process.execPath, [CLI, 'import', '-', ...flags], { input: input('B-1') }))).toContain(
      '1 stored',
    );
    await eventually(async () => {
      expect(await loads('A-3')).toEqual([475]);
      expect((await server.api('GET', '/sites/south/analysis')).anchors).toMatchObject([{ readings: 1 }]);
    });
  });

  test('a file over the limit is refused before it is sent', async () => {
    const headers = { authorization: `Bearer ${server.token}`, 'content-length': 500_000_001 };
    const upload = request(`${server.url}/api/v1/sites/north/readings`, { method: 'POST', headers });
    upload.flushHeaders();
    const [reply] = await once(upload, 'response');
    upload.destroy();
    expect(reply.statusCode).toBe(413);
  });
});
