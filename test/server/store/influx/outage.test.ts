import { expect, onTestFinished, test } from 'vitest';
import { useInflux } from '../../../support/influx.js';
import { describeWith } from '../../../support/programs.js';
import { eventually, startServer } from '../../../support/server.js';
import { measured, siteOf, storedRows } from '../../../support/site.js';

describeWith('influxd', 'a server on InfluxDB', (program) => {
  const influx = useInflux(program);

  test('loses and doubles nothing when InfluxDB is killed under load', async () => {
    const url = influx.newDatabase();
    const server = await startServer({ flags: ['--influx', url.replace('//', '//me:hunter2@')] });
    onTestFinished(() => server.stop());
    await server.api('PUT', '/sites/s', siteOf('s', 'A'));
    const client = await server.connect();
    const send = (first: number) =>
      Promise.all(
        Array.from({ length: 1000 }, (_, index) =>
          client.publishAsync('tieback/v1/s/A', JSON.stringify(measured((3000 - first - index) * 0.4, 490)), {
            qos: 1,
          }),
        ),
      );
    const count = async () => (await influx.query(url, 'SELECT count(load_kn) FROM reading'))[0][1];

    await send(0);
    await eventually(async () => expect(await count()).toBe(1000));
    await Promise.all([send(1000), influx.kill()]);
    await send(2000);
    await eventually(() => expect(server.output).toContain('Readings wait in the data folder'));
    await server.kill();
    await server.start();
    await influx.start();

    await eventually(async () => expect(await count()).toBe(3000));
    expect(await storedRows(server, 's')).toHaveLength(3000);
    expect(server.output).not.toContain('hunter2');
  }, 90_000);
});
