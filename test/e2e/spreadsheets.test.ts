import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { overflowPx, PHONE, useBrowser } from '../support/browser.js';
import { describeWith } from '../support/programs.js';
import { CLI, startServer, type TestServer } from '../support/server.js';

const READINGS =
  "time,anchor,load_kn,temperature_c\n2025-03-30T00:30:00Z,'=法面;1,471.125,-2.5\n2025-03-30T01:30:00Z,'=法面;1,470,\n";
const run = (args: string[], input?: Buffer) => execFileSync(process.execPath, [CLI, ...args], { input }).toString();
let server: TestServer;
beforeAll(async () => {
  server = await startServer();
  await server.api('POST', '/sites/cut/register?timeZone=Europe/Berlin', 'Anchor,Design load (kN)\n=法面;1,490');
  await server.api('POST', '/sites/cut/readings', READINGS);
});
afterAll(() => server?.stop());

test.each(['csv', 'csv?decimal=comma', 'xlsx'])('export.%s reads back across a clock change', async (form) => {
  const file = Buffer.from(await (await server.request('GET', `/sites/cut/export.${form}`)).arrayBuffer());
  expect(run(['read', '-'], file)).toBe(READINGS);
});

test('the command writes CSV for a European Excel, with no formula', () => {
  const csv = run(['export', '--data', server.data, '--site', 'cut', '--decimal', 'comma']);
  expect(csv).toMatch(/^\uFEFFtime;/);
  expect(csv).toContain(`\r\n2025-03-30T03:30:00+02:00;"'=法面;1";470;;`);
  expect(csv).toMatch(/;471,125;-2,5;[\d,]+;;2025-03-30 01:30:00\r\n/);
});

describeWith('chromium', 'spreadsheets in the dashboard', (chromium) => {
  const open = useBrowser(chromium);

  test('a register is previewed and imported, and a workbook is saved', async () => {
    const { page, errors } = await open(`${server.url}/sites/cut#token=${server.token}`, PHONE);
    await page.getByRole('button', { name: 'Import register' }).click();
    await page.getByLabel('CSV or xlsx file').setInputFiles('examples/register.csv');
    await page.getByRole('button', { name: 'Preview' }).click();
    await page.getByText('New anchors: 3').waitFor();
    expect((await server.api('GET', '/sites/cut')).anchors).toHaveLength(1);
    expect(await overflowPx(page)).toBe(0);
    await page.getByRole('button', { name: 'Import', exact: true }).click();
    await page.getByRole('link', { name: 'B-01' }).first().click();
    await page.getByRole('button', { name: 'Export' }).click();
    const download = page.waitForEvent('download');
    await page.getByRole('button', { name: 'Excel workbook' }).click();
    expect(readFileSync(await (await download).path()).toString('latin1', 0, 2)).toBe('PK');
    expect(errors).toEqual([]);
  });
});
