import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll } from 'vitest';
import { eventually, freePort } from './server.js';

/** A real InfluxDB on loopback, for the tests of the enclosing suite. */
export function useInflux(program: string) {
  let [folder, url, databases] = ['', '', 0];
  let child: ChildProcess | undefined;
  const influx = {
    newDatabase: () => `${url}/db${++databases}`,
    async start() {
      if (child) return;
      child = spawn(program, ['run', '-config', join(folder, 'conf')], { stdio: 'ignore' });
      await eventually(() => fetch(`${url}/ping`));
    },
    async kill() {
      if (child?.kill('SIGKILL')) await once(child, 'exit');
      child = undefined;
    },
    async query(database: string, q: string) {
      const form = new URLSearchParams({ db: new URL(database).pathname.slice(1), q });
      const reply = JSON.parse(await (await fetch(`${url}/query`, { method: 'POST', body: form })).text());
      return reply.results[0].series?.[0].values;
    },
  };
  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), 'tieback-influx-'));
    const address = `127.0.0.1:${await freePort()}`;
    url = `http://${address}`;
    const settings = [
      `reporting-enabled = false\nbind-address = "127.0.0.1:${await freePort()}"`,
      `[meta]\ndir = "${folder}/meta"`,
      `[data]\ndir = "${folder}/data"\nwal-dir = "${folder}/wal"`,
      '[monitor]\nstore-enabled = false',
      `[http]\nbind-address = "${address}"\nmax-row-limit = 3000`,
    ];
    writeFileSync(join(folder, 'conf'), settings.join('\n'));
    await influx.start();
  });
  afterAll(async () => {
    await influx.kill();
    rmSync(folder, { recursive: true, force: true });
  });
  return influx;
}
