import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { useInflux } from '../../../support/influx.js';
import { describeWith } from '../../../support/programs.js';
import { CLI } from '../../../support/server.js';
import { hoursAgo, siteOf, temporaryDatabase } from '../../../support/site.js';

describeWith('influxd', 'commands on InfluxDB', (program) => {
  const influx = useInflux(program);

  test('import and export use it, and refuse without it', async () => {
    const [{ folder }, url] = [temporaryDatabase(), influx.newDatabase()];
    const run = (...words: string[]) =>
      spawnSync(process.execPath, [CLI, ...words, '--data', folder], { cwd: folder, encoding: 'utf8' });
    const rows = Array.from({ length: 1200 }, (_, hour) => `${hoursAgo(1200 - hour)},A,490`);
    writeFileSync(join(folder, 'loads.csv'), ['time,anchor,load_kn', ...rows].join('\n'));
    writeFileSync(join(folder, 'site.json'), JSON.stringify(siteOf('s', 'A')));

    expect(run('import', 'loads.csv', '--site', 'site.json', '--influx', url).stdout).toContain('1200 stored');
    expect((await influx.query(url, 'SELECT count(load_kn) FROM reading'))[0][1]).toBe(1200);
    expect(run('export', '--site', 's', '--influx', url).stdout.trim().split('\n')).toHaveLength(1201);
    expect(run('export', '--site', 's')).toMatchObject({ status: 2, stderr: expect.stringContaining('--influx') });
    await influx.kill();
    expect(run('export', '--site', 's', '--influx', url).status).toBe(2);
  }, 60_000);
});
