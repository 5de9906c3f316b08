import { afterAll, beforeAll, expect, test } from 'vitest';
import { overflowPx, PHONE, useBrowser } from '../support/browser.js';
import { describeWith } from '../support/programs.js';
import { startServer, type TestServer } from '../support/server.js';

describeWith('chromium', 'design checks', (chromium) => {
  const open = useBrowser(chromium);
  let server: TestServer;
  beforeAll(async () => {
    server = await startServer();
  });
  afterAll(() => server?.stop());

  // Each example's figure comes from the hand equations.
  test.each([
    ['Slope stability', /Factor of safety1\.13\d/],
    ['Anchored structure', /Sliding1\.200/],
    ['Ground anchor', /Bond length5\.92\sm/],
    ['Cast-in anchor', /Allowable load251\.9\skN/],
    ['Partial factors', /Mean ratio m1\.10\d/],
  ])('%s gives its example’s sheet on a phone, and prints it alone', async (title, figure) => {
    const { page, errors } = await open(`${server.url}/#token=${server.token}`, PHONE);
    await page.getByRole('link', { name: 'Design', exact: true }).click();
    await page.getByRole('link', { name: title }).click();
    const sheet = page.getByRole('article', { name: 'Calculation sheet' });
    expect(await sheet.textContent()).toMatch(figure);
    expect(await sheet.innerHTML()).not.toMatch(/NaN|undefined/);
    expect(await sheet.locator('figure svg').count()).toBeGreaterThan(0);
    expect(await overflowPx(page)).toBe(0);
    expect(await page.locator('.top-bar nav').evaluate((nav) => nav.scrollWidth - nav.clientWidth)).toBe(0);

    await page.emulateMedia({ media: 'print' });
    expect(await page.locator('form').isVisible()).toBe(false);
    for (const name of ['Results', 'Inputs', 'Equations', 'Sources'])
      expect(await sheet.getByRole('region', { name }).isVisible()).toBe(true);
    expect(errors).toEqual([]);
  });

  test('an edit withdraws the sheet, and a refusal names the field', async () => {
    const { page } = await open(`${server.url}/design/slope#token=${server.token}`);
    const sheet = page.getByRole('article');
    const press = (name: string) => page.getByRole('button', { name, exact: true }).click();
    await sheet.waitFor();
    await page.getByLabel('Friction angle').fill('2,5');
    await sheet.waitFor({ state: 'detached' });
    await press('Calculate');
    expect(await page.getByRole('alert').textContent()).toContain('“Layer 1, Friction angle φ (°)” must be a number');

    await page.getByLabel('Friction angle').fill('25');
    await page.getByLabel('clamping').selectOption('Left out');
    await press('Remove ground point 4');
    await press('Add ground point');
    await page.getByLabel('Ground point 4, x').evaluate((cell) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text/plain', '40\t15\r\n55\t15\r\n');
      cell.dispatchEvent(new ClipboardEvent('paste', { clipboardData }));
    });
    expect(await page.getByLabel('Ground point 5, x').inputValue()).toBe('55');
    await press('Calculate');
    expect(await sheet.textContent()).toMatch(/Factor of safety1\.04\d/);
  });
});
