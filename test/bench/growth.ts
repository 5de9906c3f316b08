// How the server's cost of taking, storing and checking a reading grows with the anchors, and with their history.
import { printTable, printTarget } from './support/report.js';
import { measureThroughput, startFitted } from './support/throughput.js';

const SIZES = [
  { anchors: 100, days: 60 },
  { anchors: 1000, days: 60 },
  { anchors: 100, days: 600 },
];

const runs = [];
for (const { anchors, days } of SIZES) {
  const { server, loggers, stored } = await startFitted(anchors, days);
  runs.push({ anchors, days, ...(await measureThroughput(server, server.mqttPort, loggers, stored)) });
  await server.stop();
}
printTable(
  ['Anchors', 'Days of hourly history', 'Readings a second', 'CPU per reading, µs'],
  runs.map((run) => [run.anchors, run.days, run.perS.toFixed(0), run.cpuMicroseconds.toFixed(0)]),
);
const [base, wider, longer] = runs.map((run) => run.cpuMicroseconds);
printTarget('CPU per reading at ten times the anchors, as a ratio', wider / base, 1.5);
printTarget('CPU per reading at ten times the history, as a ratio', longer / base, 1.5);
