import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import mqtt, { type MqttClient } from 'mqtt';
import { vi } from 'vitest';

export const CLI = fileURLToPath(new URL('../../dist/server/cli/main.js', import.meta.url));
export const ADMIN_TOKEN = 'test-token-0123456789abcdef0123456789abcdef';

export async function freePort(): Promise<number> {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}

/** Retries until `check` stops throwing. */
export function eventually<Result>(check: () => Result | Promise<Result>): Promise<Result> {
  return vi.waitFor(check, { timeout: 30_000, interval: 50 });
}

/** The built `tieback`, as its own process, on free ports and a temporary data folder. */
export class TestServer {
  readonly data = mkdtempSync(join(tmpdir(), 'tieback-test-'));
  /** All that it has printed. */
  output = '';
  private child?: ChildProcess;
  private readonly clients: MqttClient[] = [];

  constructor(
    readonly port: number,
    readonly mqttPort: number,
    private readonly command: string[],
    /** Empty for a first run, where nobody can sign in yet. */
    readonly token = ADMIN_TOKEN,
  ) {}

  get url() {
    return `http://127.0.0.1:${this.port}`;
  }

  get pid() {
    return this.child?.pid;
  }

  get signInUrl() {
    return `${this.url}/#token=${this.token}`;
  }

  async start() {
    const flags = ['--data', this.data, '--port', `${this.port}`, '--mqtt-port', `${this.mqttPort}`];
    const child = spawn(process.execPath, [CLI, ...this.command, ...flags], {
      env: { ...process.env, TIEBACK_ADMIN_TOKEN: this.token },
    });
    this.child = child;
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (this.output += text));
    await eventually(async () => {
      if (child.exitCode === null && !(await fetch(`${this.url}/healthz`)).ok) throw new Error(this.output);
    });
    if (child.exitCode !== null) throw new Error(`tieback exited ${child.exitCode}: ${this.output}`);
  }

  /** Ends the process with no chance to tidy up. `start` brings it back on the same data. */
  async kill(signal: NodeJS.Signals = 'SIGKILL') {
    const { child } = this;
    if (child && child.exitCode === null && child.signalCode === null) {
      child.kill(signal);
      await once(child, 'exit');
    }
    for (const client of this.clients.splice(0)) client.end(true);
    return child?.exitCode;
  }

  async stop() {
    await this.kill();
    rmSync(this.data, { recursive: true, force: true });
  }

  /** `path` follows /api/v1. A string body is sent as it is, and anything else as JSON. */
  request(method: string, path: string, body?: unknown, headers: object = { authorization: `Bearer ${this.token}` }) {
    const isText = typeof body === 'string';
    return fetch(`${this.url}/api/v1${path}`, {
      method,
      headers: { 'content-type': isText ? 'text/csv' : 'application/json', ...headers },
      body: isText ? body : JSON.stringify(body),
    });
  }

  /** The parsed reply. Throws unless the request succeeds. */
  async api(method: string, path: string, body?: unknown) {
    const reply = await this.request(method, path, body);
    const text = await reply.text();
    if (!reply.ok) throw new Error(`${method} ${path}: ${reply.status} ${text}`);
    return reply.headers.get('content-type')?.includes('json') ? JSON.parse(text) : text;
  }

  async connect(password: string = this.token, port = this.mqttPort) {
    const client = await mqtt.connectAsync(`mqtt://127.0.0.1:${port}`, {
      username: 'test',
      password,
      reconnectPeriod: 0,
    });
    client.on('error', () => client.end(true));
    this.clients.push(client);
    return client;
  }

  /** Publishes at QoS 1, and resolves once acknowledged. */
  async publish(topic: string, payload: unknown) {
    const client = await this.connect();
    await client.publishAsync(topic, typeof payload === 'string' ? payload : JSON.stringify(payload), { qos: 1 });
    await client.endAsync();
  }
}

export async function startServer({
  command = 'serve',
  flags = [] as string[],
  token = ADMIN_TOKEN,
} = {}): Promise<TestServer> {
  const server = new TestServer(await freePort(), await freePort(), [command, ...flags], token);
  try {
    await server.start();
  } catch (error) {
    await server.stop();
    throw error;
  }
  return server;
}
