import { beforeAll, expect, test } from 'vitest';
import { overflowPx, painted, PHONE, useBrowser } from '../support/browser.js';
import { describeWith } from '../support/programs.js';
import { eventually } from '../support/server.js';
import { MARKUP, ODD_ID, useSite } from './site.js';

const SLOPE = {
  id: 'km 4?',
  name: `Road cut ${MARKUP}`,
  kind: 'slope',
  ground: [
    [0, 0],
    [10, 0],
    [28, 15],
    [55, 15],
  ],
  soils: [{ cohesionKpa: 10, frictionDeg: 25, unitWeightKnM3: 19 }],
  waterTable: [
    [0, -1],
    [10, -1],
    [55, 6],
  ],
  surcharges: [{ fromX: 30, toX: 38, pressureKpa: 10 }],
  circle: { x: 8, y: 26, radius: 26 },
  targetFs: 1.2,
  anchors: [
    { anchors: ['sound', ODD_ID], x: 13.6, y: 3, inclinationDeg: 20, spacingM: 3 },
    { anchors: ['slack', 'new'], x: 17.2, y: 6, inclinationDeg: 20, spacingM: 3 },
  ],
};

/** Rounded down, as on the page. */
const shown = (fs: number) => (Math.floor(fs * 100 + 1e-6) / 100).toFixed(2);

describeWith('chromium', 'a cross-section', (chromium) => {
  const open = useBrowser(chromium);
  const server = useSite();
  const path = `/sites/north/sections/${encodeURIComponent(SLOPE.id)}`;

  beforeAll(async () => {
    const site = await server().api('GET', '/sites/north');
    await server().api('PUT', '/sites/north', { ...site, sections: [SLOPE] });
    await eventually(async () => {
      const { sites } = await server().api('GET', '/overview');
      expect(sites[0].sections[0].fs).toBeGreaterThan(0);
    });
  });

  test('leads from the overview to its safety, the anchor to re-tension and a what-if', async () => {
    const section = await server().api('GET', path);
    const { page, errors } = await open(`${server().url}/#token=${server().token}`, PHONE);
    const card = page.getByRole('region', { name: 'Is it safe?' });
    expect(await card.innerText()).toContain(`factor of safety is ${shown(section.fs)}`);
    await card.getByRole('link', { name: SLOPE.name }).click();

    const drawing = page.getByRole('region', { name: 'Cross-section' });
    expect(await drawing.locator('figcaption p', { hasText: 'Row 2' }).innerText()).toMatch(
      /Tension loss\s+estimated load/,
    );
    await painted(page.locator('canvas'), 'chart-forecast');
    const rows = await page.getByRole('table').locator('tbody tr').allInnerTexts();
    expect(rows.map((row) => row.split(/[\t\n]/)[0])).toEqual(section.anchors.map(({ id }: { id: string }) => id));
    expect(rows.find((row) => row.startsWith('new'))).toContain('Estimated from its row');

    const whatIf = page.getByRole('region', { name: 'What if' });
    await whatIf.getByLabel('sound').check();
    await whatIf.getByLabel('The water rises').fill('3');
    await whatIf.getByLabel('An earthquake').fill('0.15');
    await whatIf.getByRole('button', { name: 'Calculate' }).click();
    const { fs } = await server().api('POST', `${path}/what-if`, {
      failedAnchors: ['sound'],
      waterRiseM: 3,
      seismicCoefficient: 0.15,
    });
    expect(fs).toBeLessThan(section.fs);
    await whatIf.getByText('sound (no load)').waitFor();
    expect(await whatIf.locator('.value').allInnerTexts()).toEqual([shown(section.fs), shown(fs), '1.20']);
    expect({ errors, overflowPx: await overflowPx(page) }).toEqual({ errors: [], overflowPx: 0 });

    await whatIf.getByLabel('An earthquake').fill('0.2');
    await whatIf.getByRole('status').waitFor({ state: 'detached' });
  });
});
