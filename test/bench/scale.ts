// How the time and memory of `analyze` grow with more anchors, and with longer records.
import { measureAnalyze, withSiteFiles } from './support/analyze.js';
import { printTable, printTarget } from './support/report.js';

const SIZES = [
  { anchors: 200, stretch: 1 },
  { anchors: 200, stretch: 3 },
  { anchors: 2000, stretch: 1 },
];

const runs = SIZES.map(({ anchors, stretch }) =>
  withSiteFiles(anchors, stretch, (files) => {
    const cost = measureAnalyze(files);
    return { anchors, readings: files.readings, ...cost, microsecondsEach: (1e6 * cost.cpuS) / files.readings };
  }),
);
printTable(
  ['Anchors', 'Readings', 'Wall, s', 'CPU, s', 'CPU per reading, µs', 'Peak memory, MB'],
  runs.map((run) => [
    run.anchors,
    run.readings,
    run.wallS.toFixed(1),
    run.cpuS.toFixed(1),
    run.microsecondsEach.toFixed(2),
    run.peakMb.toFixed(0),
  ]),
);
const [smallest, ...larger] = runs;
printTarget(
  "CPU per reading, over the smallest run's",
  Math.max(...larger.map((run) => run.microsecondsEach)) / smallest.microsecondsEach,
  1,
);
printTarget('Peak memory, MB', Math.max(...runs.map((run) => run.peakMb)), 1000);
