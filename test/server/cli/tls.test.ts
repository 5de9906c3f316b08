import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { get } from 'node:https';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import mqtt from 'mqtt';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { ADMIN_TOKEN, CLI, eventually, freePort } from '../../support/server.js';

const folder = mkdtempSync(join(tmpdir(), 'tieback-test-'));
const [cert, key] = [join(folder, 'cert.pem'), join(folder, 'key.pem')];
const serve = [CLI, 'serve', '--data', folder, '--tls-cert', cert];
afterAll(() => rmSync(folder, { recursive: true }));

test('HTTP and MQTT are served over TLS', async () => {
  const request = 'req -x509 -newkey rsa:2048 -nodes -days 1 -subj /CN=test -addext subjectAltName=IP:127.0.0.1';
  execFileSync('openssl', [...request.split(' '), '-out', cert, '-keyout', key], { stdio: 'ignore' });
  const [ca, port, mqttPort] = [readFileSync(cert), await freePort(), await freePort()];
  const child = spawn(
    process.execPath,
    [...serve, '--tls-key', key, '--port', `${port}`, '--mqtt-port', `${mqttPort}`],
    {
      env: { ...process.env, TIEBACK_ADMIN_TOKEN: ADMIN_TOKEN },
    },
  );
  onTestFinished(async () => void (child.kill() && (await once(child, 'exit'))));

  await eventually(async () => {
    const [reply] = await once(get(`https://127.0.0.1:${port}/healthz`, { ca }), 'response');
    expect(reply.resume().statusCode).toBe(200);
  });
  const login = { username: 'test', password: ADMIN_TOKEN, reconnectPeriod: 0 };
  const client = await mqtt.connectAsync(`mqtts://127.0.0.1:${mqttPort}`, { ...login, ca });
  await client.publishAsync('tieback/v1/cut/A', '{}', { qos: 1 });
  await client.endAsync();
  await expect(fetch(`http://127.0.0.1:${port}/healthz`)).rejects.toThrow();
  await expect(mqtt.connectAsync(`mqtt://127.0.0.1:${mqttPort}`, login, false)).rejects.toThrow();
});

test.each([[[]], [['--tls-key', join(folder, 'missing.pem')]]])('with the key as %j it does not start', (flags) => {
  const { status, stderr } = spawnSync(process.execPath, [...serve, ...flags], { encoding: 'utf8' });
  expect([status, stderr]).toEqual([2, expect.stringContaining('--tls-key')]);
});
