// From publishing the confirming reading to the alert's showing on a site page that is already open in Chromium.
// Each alert follows straight on the last, as in a storm, so the page is never idle.
import { spawn } from 'node:child_process';
import { setTimeout as delay } from 'node:timers/promises';
import { chromium } from 'playwright-core';
import { findProgram } from '../support/programs.js';
import { CLI, freePort, TestServer } from '../support/server.js';
import { creepHistory, measured, siteOf } from '../support/site.js';
import { printTable, printTarget } from './support/report.js';

const ALERTS = Number(process.argv[2] ?? 100);
const anchors = Array.from({ length: ALERTS }, (_, index) => `A-${1000 + index}`);
const executablePath = findProgram('chromium');
if (!executablePath) throw new Error('This benchmark needs Chromium. On Debian: apt install chromium');

const browser = await chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-background-networking'] });
const server = new TestServer(await freePort(), await freePort(), []);
// Started here because TestServer.start works only under Vitest.
const flags = ['--data', server.data, '--port', `${server.port}`, '--mqtt-port', `${server.mqttPort}`];
const child = spawn(process.execPath, [CLI, 'serve', ...flags], {
  env: { ...process.env, TIEBACK_ADMIN_TOKEN: server.token },
  stdio: ['ignore', 'ignore', 'inherit'],
});
try {
  while (child.exitCode === null && !(await fetch(`${server.url}/healthz`).catch(() => undefined))?.ok) await delay(50);
  await server.api('PUT', '/sites/north', siteOf('north', ...anchors));
  const logger = await server.connect();
  const publish = (anchor: string, readings: unknown) =>
    logger.publishAsync(`tieback/v1/north/${anchor}`, JSON.stringify(readings), { qos: 1 });
  // Two readings under the limit of 450 kN, so that the next confirms the loss.
  for (const anchor of anchors) await publish(anchor, [...creepHistory(451.5), measured(23, 449), measured(22, 449)]);
  for (const anchor of anchors) await server.api('GET', `/sites/north/anchors/${anchor}`);
  const { alerts } = await server.api('GET', '/alerts');
  if (alerts.some(({ kind }: { kind: string }) => kind === 'tension-loss')) throw new Error('A loss opened too early.');

  const page = await browser.newPage();
  await page.goto(`${server.url}/sites/north#token=${server.token}`);
  await page.getByRole('heading', { name: 'Anchors' }).waitFor();
  const latenciesMs: number[] = [];
  for (const anchor of anchors) {
    const startMs = performance.now();
    await publish(anchor, measured(21, 449));
    await page.waitForFunction((text) => document.body.textContent.includes(text), `${anchor} · Tension loss`);
    latenciesMs.push(performance.now() - startMs);
  }
  latenciesMs.sort((a, b) => a - b);
  const percentile = (share: number) => Math.round(latenciesMs[Math.ceil(share * ALERTS) - 1]);
  printTable(
    ['alerts', 'median (ms)', '99th percentile (ms)', 'worst (ms)'],
    [[ALERTS, ...[0.5, 0.99, 1].map(percentile)]],
  );
  printTarget('99th percentile (ms)', percentile(0.99), 1000);
} finally {
  await browser.close();
  child.kill('SIGKILL');
  await server.stop();
}
