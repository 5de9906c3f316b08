// How much slower the engineer's pages are in Chromium for a large site than for one of 100 anchors.
// Usage: [ANCHORS [ROUNDS]]. TIEBACK_BENCH_DATA names a folder in which the sites and their fits are kept for the next run.
import { join } from 'node:path';
import { chromium, type Page } from 'playwright-core';
import { findProgram } from '../support/programs.js';
import { buildFace } from './support/large-face.js';
import { scratchFolder, startTieback, TOKEN, until, getText } from './support/processes.js';
import { printTable, printTarget } from './support/report.js';

const COUNTS = [100, Number(process.argv[2] ?? 10_000)];
const ROUNDS = Number(process.argv[3] ?? 5);
const executablePath = findProgram('chromium');
if (!executablePath) throw new Error('This benchmark needs Chromium. On Debian: apt install chromium');

/** `shows` is the CSS selector that first matches once the step has taken effect. */
type Step = { name: string; shows: string } & ({ open: string } | { click: string } | { type: string; text: string });

const slide = { type: '[type=range]', text: '9', shows: '[type=range][aria-valuetext*="50 years"]' };
const STEPS: Step[] = [
  { name: 'Open the table', open: '', shows: 'tbody tr' },
  { name: 'Sort by id', click: 'th:nth-child(1) button', shows: 'th:nth-child(1)[aria-sort]' },
  { name: 'Sort by load', click: 'th:nth-child(3) button', shows: 'th:nth-child(3)[aria-sort]' },
  { name: 'Filter', type: '.table-filters input', text: '-1', shows: '.table-filters + [role=status]' },
  { name: 'Open the grid', open: '/face?view=grid', shows: '.face-cell' },
  { name: "Move the grid's slider", ...slide },
  { name: 'Open the drawing', open: '/face?view=drawing', shows: '.face-mark' },
  { name: "Move the drawing's slider", ...slide },
  { name: 'Open the comparison', open: '/compare?anchors=A-1', shows: 'main select' },
  { name: 'Pick an anchor', type: 'main select', text: 'A-2', shows: '[aria-label="Remove A-2"]' },
];

/** By the page's own clock, from the navigation or the event to the end of the frame that shows its result. */
async function timeMs(page: Page, siteUrl: string, step: Step): Promise<number> {
  if ('open' in step) await page.goto(siteUrl + step.open, { waitUntil: 'commit' });
  const elapsedMs = await page.evaluate(async (step) => {
    const startMs = 'open' in step ? 0 : performance.now();
    if ('click' in step) document.querySelector<HTMLElement>(step.click)!.click();
    if ('type' in step) {
      const control = document.querySelector<HTMLInputElement>(step.type)!;
      control.value = step.text;
      control.dispatchEvent(new Event(control.tagName === 'SELECT' ? 'change' : 'input', { bubbles: true }));
    }
    do {
      await new Promise(requestAnimationFrame);
      if (performance.now() - startMs > 120_000) throw new Error(`"${step.name}" never took effect.`);
    } while (!document.querySelector(step.shows));
    await new Promise((resolve) => setTimeout(resolve));
    return performance.now() - startMs;
  }, step);
  // A page asks again once its live connection is up, and that should not count towards the next step.
  if ('open' in step) await page.waitForTimeout(1500 + elapsedMs);
  return elapsedMs;
}

const kept = process.env.TIEBACK_BENCH_DATA ?? scratchFolder();
const browser = await chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-background-networking'] });
const sites = [];
for (const count of COUNTS) {
  const data = join(kept, `face-${count}`);
  await buildFace(data, count);
  const server = await startTieback(data);
  await until('the fits', async () => !(await getText(`${server.api}/overview`)).includes('"currentKn":null'), 3000);
  const page = await browser.newPage({ locale: 'en-GB', extraHTTPHeaders: { authorization: `Bearer ${TOKEN}` } });
  sites.push({ server, page, url: new URL('/sites/face', server.api).href, timesMs: STEPS.map((): number[] => []) });
}

for (let round = 0; round < ROUNDS; round++) {
  for (const { page, url, timesMs } of sites) {
    for (const [index, step] of STEPS.entries()) timesMs[index].push(await timeMs(page, url, step));
    await page.goto('about:blank');
  }
}
await browser.close();
for (const { server } of sites) await server.stop();

const median = (values: number[]): number => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];
const [small, large] = sites.map(({ timesMs }) => timesMs.map(median));
const ratios = STEPS.map((_, index) => large[index] / small[index]);
printTable(
  ['Step', ...COUNTS.map((count) => `${count} anchors, ms`), 'Ratio'],
  STEPS.map(({ name }, index) => [name, small[index].toFixed(0), large[index].toFixed(0), ratios[index].toFixed(1)]),
);
printTarget('Worst ratio', Math.max(...ratios), 10);
