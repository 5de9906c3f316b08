import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import mqtt, { type IClientOptions, type MqttClient } from 'mqtt';
import { expect, onTestFinished } from 'vitest';
import { tokenWith } from './rights.js';
import { CLI, eventually, freePort, startServer, type TestServer } from './server.js';
import { measured, siteOf, storedRows } from './site.js';

/** A server with anchors cut/a and cut/b, and a token for the site's gateway. */
export async function serverForGateway() {
  const server = await startServer();
  onTestFinished(() => server.stop());
  await server.api('PUT', '/sites/cut', siteOf('cut', 'a', 'b'));
  return { server, token: (await tokenWith(server, 'gateway', { site: 'cut', role: 'device' })).secret };
}

/** The built `tieback gateway`. `start` brings it back on the same queue, with these variables changed. */
export async function startGateway(server: { url: string }, token: string, ...flags: string[]) {
  const [data, port] = [mkdtempSync(join(tmpdir(), 'tieback-gateway-')), await freePort()];
  const command = [CLI, 'gateway', '--server', server.url, '--data', data, '--mqtt-port', `${port}`, ...flags];
  let child: ChildProcess;
  const gateway = {
    command,
    output: '',
    mqttUrl: (password: string) => `mqtt://logger:${password}@127.0.0.1:${port}`,
    async start(variables = {}) {
      gateway.output = '';
      child = spawn(process.execPath, command, { env: { ...process.env, TIEBACK_TOKEN: token, ...variables } });
      for (const stream of [child.stdout, child.stderr]) stream?.on('data', (text) => (gateway.output += text));
      await eventually(() => expect(gateway.output).toContain('is running'));
    },
    async kill(signal: NodeJS.Signals = 'SIGKILL') {
      if (child.kill(signal)) await once(child, 'exit');
      return child.exitCode;
    },
  };
  onTestFinished(async () => {
    await gateway.kill();
    rmSync(data, { recursive: true });
  });
  await gateway.start();
  return gateway;
}

export async function connectLogger(url: string, options: IClientOptions = {}) {
  const client = await mqtt.connectAsync(url, { reconnectPeriod: 0, ...options }, false);
  onTestFinished(() => void client.end(true));
  return client.on('error', () => undefined);
}

/** Publishes numbered readings of cut/a. Each one's load is its number. */
export class Counter {
  sent = 0;
  readonly acknowledged = new Set<number>();

  /** Resolves when `awaited` of them are acknowledged. */
  send(client: MqttClient, count: number, { awaited = count, timed = true } = {}) {
    return new Promise<void>((resolve) => {
      for (let n = 0; n < count; n++) {
        const number = ++this.sent;
        const loadKn = number / 10;
        const message = timed ? measured(100 - number / 3600, loadKn) : { loadKn };
        client.publish('tieback/v1/cut/a', JSON.stringify(message), { qos: 1 }, (error) => {
          if (error) return;
          this.acknowledged.add(number);
          if (--awaited === 0) resolve();
        });
      }
    });
  }

  /** Waits for every acknowledged reading, and expects them once each and in the order sent. */
  async expectStored(server: TestServer) {
    const stored = await eventually(async () => {
      const numbers = (await storedRows(server, 'cut', '?anchor=a')).map((row) => Math.round(Number(row[2]) * 10));
      const found = new Set(numbers);
      expect([...this.acknowledged].filter((number) => !found.has(number)).length, 'lost').toBe(0);
      return numbers;
    });
    expect(stored).toEqual([...new Set(stored)].sort((one, other) => one - other));
    expect((await server.api('GET', '/refused')).refused).toEqual([]);
    return stored.length;
  }
}

/** Twenty seeded moments, as a number of acknowledgements. */
export const killMoments = (max: number) => fc.sample(fc.noBias(fc.integer({ min: 1, max })), { seed: 7, numRuns: 20 });
