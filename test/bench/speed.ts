// The whole `analyze` process against SciPy's fits alone, on the same 200 simulated anchors.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { measureAnalyze, withSiteFiles, type Cost, type SiteFiles } from './support/analyze.js';
import { printTable, printTarget } from './support/report.js';

const ANCHORS = 200;
const BASELINE = fileURLToPath(new URL('support/three_exponentials.py', import.meta.url));

function measureBaseline({ sitePath, readingsPath }: SiteFiles): Cost {
  const { status, stdout } = spawnSync('python3', [BASELINE, sitePath, readingsPath], {
    stdio: ['ignore', 'pipe', 'inherit'],
    encoding: 'utf8',
    // Idle BLAS threads spin, which would flatter the ratio of CPU times.
    env: { ...process.env, OPENBLAS_NUM_THREADS: '1' },
  });
  if (status !== 0) throw new Error('The baseline did not run. It needs python3 with SciPy: pip install scipy');
  return JSON.parse(stdout) as Cost;
}

withSiteFiles(ANCHORS, 1, (files) => {
  const baseline = measureBaseline(files);
  const own = measureAnalyze(files);
  const row = (name: string, { wallS, cpuS }: Cost): string[] => [name, wallS.toFixed(2), cpuS.toFixed(2)];
  const ratio = { wallS: own.wallS / baseline.wallS, cpuS: own.cpuS / baseline.cpuS };
  printTable(
    [`${ANCHORS} anchors, ${files.readings} readings`, 'Wall, s', 'CPU, s'],
    [row('analyze, whole process', own), row('SciPy, fits alone', baseline), row('Ratio', ratio)],
  );
  printTarget('Ratio of wall times', ratio.wallS, 0.5);
});
