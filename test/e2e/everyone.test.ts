import { expect, test } from 'vitest';
import { seriousFindings } from '../support/accessibility.js';
import { overflowPx, painted, PHONE, useBrowser } from '../support/browser.js';
import { describeWith } from '../support/programs.js';
import { useSite } from './site.js';

describeWith('chromium', 'the dashboard for everyone', (chromium) => {
  const open = useBrowser(chromium);
  const server = useSite();

  test('follows a Japanese browser, keeps the chosen unit, theme and language, and is accessible', async () => {
    const { page, errors } = await open('about:blank', { ...PHONE, locale: 'ja-JP' });
    const requested: string[] = [];
    page.on('request', (request) => requested.push(request.url()));
    const choose = async (...names: string[]) => {
      await page.getByRole('button', { name: '表示設定' }).click();
      for (const name of names) await page.getByRole('button', { name, exact: true }).click();
      await Promise.all([page.waitForEvent('load'), page.getByRole('button', { name: '適用' }).click()]);
    };

    await page.goto(server().signInUrl);
    await page.getByRole('link', { name: 'slack', exact: true }).first().waitFor();
    await page.getByRole('link', { name: '本日の作業' }).first().waitFor();
    expect(await page.locator('html').getAttribute('lang')).toBe('ja');
    expect(await overflowPx(page)).toBe(0);
    expect.soft(await seriousFindings(page)).toEqual([]);

    const sentBytes = await page.evaluate(() =>
      (performance.getEntriesByType('resource') as PerformanceResourceTiming[])
        .filter(({ name }) => name.endsWith('.js'))
        .map(({ encodedBodySize }) => encodedBodySize),
    );
    expect(Math.min(...sentBytes)).toBeGreaterThan(0);
    expect(sentBytes.reduce((sum, bytes) => sum + bytes)).toBeLessThan(250_000);

    await page.goto(`${server().url}/sites/north/anchors/slack`);
    await page.getByText(/設計 500\.0\skN、下限 450\.0\skN/).waitFor();
    await painted(page.locator('canvas').first(), 'chart-primary');
    expect.soft(await seriousFindings(page)).toEqual([]);

    // 1 tf is 9.80665 kN, and 1 kip is 4.44822 kN.
    await choose('tf', 'ダーク');
    await page.getByText(/設計 50\.99\stf、下限 45\.89\stf/).waitFor();
    expect(await page.evaluate(() => getComputedStyle(document.documentElement).colorScheme)).toBe('dark');
    await painted(page.locator('canvas').first(), 'chart-primary');
    expect(await overflowPx(page)).toBe(0);
    expect.soft(await seriousFindings(page)).toEqual([]);

    await choose('English', 'kip');
    await page.getByText(/Design 112\.40\skip, limit 101\.16\skip/).waitFor();
    expect(await page.locator('html').getAttribute('lang')).toBe('en');

    expect(requested.filter((url) => new URL(url).origin !== server().url)).toEqual([]);
    expect(errors).toEqual([]);
  }, 120_000);

  test('a page that fails while it updates takes its old figures away', async () => {
    const { page } = await open(server().signInUrl, { serviceWorkers: 'block' });
    await page.getByRole('link', { name: 'sound', exact: true }).first().click();
    await page.getByText('Reaches the limit').waitFor();
    await page.route('**/api/v1/sites/north/anchors/sound', async (route) =>
      route.fulfill({ json: { ...(await (await route.fetch()).json()), alerts: null } }),
    );
    await server().publish('tieback/v1/north/sound', { loadKn: 490, temperatureC: 15 });
    await page.getByText('This page met a fault').waitFor();
    expect(await page.getByText('Current load').count()).toBe(0);
  });
});
