import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { CLI } from '../../support/server.js';

const analyze = (...flags: string[]) =>
  spawnSync(process.execPath, [CLI, 'analyze', 'examples/readings.csv', '--site', 'examples/site.json', ...flags], {
    encoding: 'utf8',
  });

test('the text has causes, three dates and the backtest', () => {
  const { stdout } = analyze('--backtest');
  expect(stdout).toMatch(/^A-03 +loss .* creep /m);
  expect(stdout).toMatch(/^Anchor +Earliest +Likely +Latest$/m);
  expect(stdout).not.toContain('Sudden change of');
  expect(stdout).toMatch(/^B-05 +\d{4}-.* missed$/m);
  expect(stdout).toMatch(/^The interval held for \d+ of \d+ anchors/m);
});

test('the backtest in JSON is against the current load', () => {
  for (const { backtest, currentKn } of JSON.parse(analyze('--backtest', '30', '--json').stdout).anchors)
    expect(backtest).toMatchObject({ hidePercent: 30, outcome: { actualKn: currentKn } });
});

test('a share that cannot be hidden is exit 2', () => {
  expect(analyze('--backtest', '100')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--backtest: "100"'),
  });
});
