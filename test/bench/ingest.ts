// Durable QoS 1 ingest with alert checks on, beside a bare aedes and a bare Mosquitto subscriber that store nothing.
// Usage: [embedded | mosquitto]
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { findProgram } from '../support/programs.js';
import { freePort } from '../support/server.js';
import { getText, scratchFolder, startProgram, startScript, type Measured } from './support/processes.js';
import { printTable } from './support/report.js';
import { measureThroughput, startFitted, type Throughput } from './support/throughput.js';

const ANCHORS = 100;
const DAYS = 90;
const LEAST_SHARE = 0.4;
const MOSQUITTO_SETTINGS = [
  'allow_anonymous true',
  'max_queued_messages 1000000',
  'max_inflight_messages 1000',
  'set_tcp_nodelay true',
  'log_dest none',
];

function report(baseline: string, bare: Throughput, tieback: Throughput): void {
  printTable(
    ['Receiver', 'Readings a second', 'CPU per reading, µs'],
    Object.entries({ [baseline]: bare, Tieback: tieback }).map(([name, { perS, cpuMicroseconds }]) => [
      name,
      perS.toFixed(0),
      cpuMicroseconds.toFixed(0),
    ]),
  );
  const share = tieback.perS / bare.perS;
  const met = share >= LEAST_SHARE;
  console.log(
    `Share of the baseline: ${share.toFixed(2)} (target: at least ${LEAST_SHARE}, ${met ? 'met' : 'MISSED'})\n`,
  );
  if (!met) process.exitCode = 1;
}

async function embedded(): Promise<void> {
  const { server, loggers, stored } = await startFitted(ANCHORS, DAYS);
  const port = await freePort();
  const aedes = await startScript('bare-aedes.js', [`${port}`], port);
  const bare = await measureThroughput(aedes, port, loggers);
  await aedes.stop();
  report('Bare aedes', bare, await measureThroughput(server, server.mqttPort, loggers, stored));
  await server.stop();
}

async function startMosquitto(): Promise<Measured & { port: number; url: string }> {
  const program = findProgram('mosquitto');
  if (!program) throw new Error('This benchmark needs Mosquitto. On Debian: apt install mosquitto');
  const [port, file] = [await freePort(), join(scratchFolder(), 'mosquitto.conf')];
  writeFileSync(file, [`listener ${port} 127.0.0.1`, ...MOSQUITTO_SETTINGS, ''].join('\n'));
  return { ...(await startProgram(program, ['-c', file], port)), port, url: `mqtt://127.0.0.1:${port}` };
}

async function mosquitto(): Promise<void> {
  // A broker each, so that neither queues for the other's session.
  const [ours, theirs] = [await startMosquitto(), await startMosquitto()];
  const { server, loggers, stored } = await startFitted(ANCHORS, DAYS, '--broker', ours.url);
  const port = await freePort();
  const subscriber = await startScript('bare-subscriber.js', [theirs.url, `${port}`], port);
  const counted = async (): Promise<number> => Number(await getText(`http://127.0.0.1:${port}`));
  const bare = await measureThroughput(subscriber, theirs.port, loggers, counted);
  report('Bare Mosquitto subscriber', bare, await measureThroughput(server, ours.port, loggers, stored));
  for (const each of [subscriber, server, ours, theirs]) await each.stop();
}

if (process.argv[2] !== 'mosquitto') await embedded();
if (process.argv[2] !== 'embedded') await mosquitto();
