// How fast a large installation answers, at rest and under load, how soon after a restart, and in how much memory.
// Usage: [ANCHORS]. TIEBACK_BENCH_DATA names a folder in which the simulated year is kept for the next run.
import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { freePort } from '../support/server.js';
import { buildNetwork } from './support/network.js';
import { getText, scratchFolder, startScript, startTieback, untilFitted } from './support/processes.js';
import { connectPublisher } from './support/publisher.js';
import { printTable, printTarget } from './support/report.js';

const ANCHORS = Number(process.argv[2] ?? 1000);
const READINGS_PER_S = 2000;
const PAUSE_MS = 50;
const secondsSince = (startMs: number): number => (performance.now() - startMs) / 1000;

/** One reader, who asks for the overview and a chart in turn. */
async function probe(durationS: number, overviewUrl: string, chartUrl: () => string) {
  const timesMs: number[][] = [[], []];
  for (const startMs = performance.now(); secondsSince(startMs) < durationS;) {
    for (const [index, url] of [overviewUrl, chartUrl()].entries()) {
      const askedMs = performance.now();
      await getText(url);
      timesMs[index].push(performance.now() - askedMs);
      await delay(PAUSE_MS);
    }
  }
  const percentiles = (share: number) =>
    timesMs.map((each) => each.sort((a, b) => a - b)[Math.ceil(share * each.length) - 1]);
  return { requests: timesMs[0].length, mediansMs: percentiles(0.5), slowMs: percentiles(0.95) };
}

const kept = process.env.TIEBACK_BENCH_DATA ?? scratchFolder();
const loggers = await buildNetwork(kept, ANCHORS, 365);
const firstMs = performance.now();
const first = await startTieback(kept);
await untilFitted(first, ANCHORS);
const firstStart = { seconds: secondsSince(firstMs), ...(await first.usage()) };
await first.stop();

const data = scratchFolder();
cpSync(kept, data, { recursive: true });
const restartMs = performance.now();
const server = await startTieback(data);
const listeningS = secondsSince(restartMs);
await untilFitted(server, ANCHORS);
const restartS = secondsSince(restartMs);

let charts = 0;
const overviewUrl = `${server.api}/overview`;
function chartUrl(): string {
  const { site, anchor } = loggers[(charts++ * 37) % ANCHORS];
  return `${server.api}/sites/${site}/anchors/${anchor}/chart`;
}

const answers = join(scratchFolder(), 'answers.json');
writeFileSync(answers, `{"overview":${await getText(overviewUrl)},"chart":${await getText(chartUrl())}}`);
const barePort = await freePort();
const express = await startScript('bare-express.js', [`${barePort}`, answers], barePort);
const bare = await probe(3, `http://127.0.0.1:${barePort}/overview`, () => `http://127.0.0.1:${barePort}/chart`);
await express.stop();
const idle = await probe(6, overviewUrl, chartUrl);

const publisher = await connectPublisher(server.mqttPort, loggers);
const load = { startMs: performance.now(), sent: 0, acknowledged: 0, refitted: 0, isOver: false };
const ingest = setInterval(() => {
  for (; load.sent < READINGS_PER_S * secondsSince(load.startMs); load.sent++)
    void publisher.send().then(() => load.acknowledged++);
}, 10);
// A site's analysis is answered once each of its anchors with new readings has been refitted.
async function keepRefitting(site: string): Promise<void> {
  while (!load.isOver) {
    await getText(`${server.api}/sites/${site}/analysis`);
    load.refitted += loggers.filter((logger) => logger.site === site).length;
  }
}
await delay(1000);
const refitting = Promise.all([...new Set(loggers.map(({ site }) => site))].map(keepRefitting));
const busy = await probe(20, overviewUrl, chartUrl);
const acknowledgedPerS = load.acknowledged / secondsSince(load.startMs);
clearInterval(ingest);
load.isOver = true;
await refitting;
const loadS = secondsSince(load.startMs);
await publisher.close();
const { peakMb } = await server.usage();
await server.stop();

printTable(
  [`${ANCHORS} anchors`, 'Requests', 'Overview: median, ms', '95 %, ms', 'Chart: median, ms', '95 %, ms'],
  Object.entries({ 'Bare express, same answers': bare, 'At rest': idle, 'Ingest and refits': busy }).map(
    ([name, { requests, mediansMs, slowMs }]) => [
      name,
      requests,
      ...[mediansMs[0], slowMs[0], mediansMs[1], slowMs[1]].map((ms) => ms.toFixed(0)),
    ],
  ),
);
console.log(`Load: ${acknowledgedPerS.toFixed(0)} readings a second, ${load.refitted} refits in ${loadS.toFixed(0)} s`);
console.log(`First start, to every figure: ${firstStart.seconds.toFixed(1)} s, ${firstStart.peakMb.toFixed(0)} MB`);
console.log(`Restart, to /healthz: ${listeningS.toFixed(1)} s`);
printTarget('Restart, to every figure, s', restartS, 5);
printTarget('95th percentile at rest, ms', Math.max(...idle.slowMs), 200);
printTarget('95th percentile under load, ms', Math.max(...busy.slowMs), 200);
printTarget('Shortfall of ingest under load, %', Math.max(0, 100 - (100 * acknowledgedPerS) / READINGS_PER_S), 5);
printTarget('Peak memory, MB', Math.max(peakMb, firstStart.peakMb), 500);
