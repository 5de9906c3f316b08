import { execFileSync, spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir, userInfo } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { eventually, freePort } from './server.js';

export const mosquittoUrl = (port: number, scheme = 'mqtt') => `${scheme}://test:secret@127.0.0.1:${port}`;

/** A private CA, and a certificate from it for 127.0.0.1. */
function makeCertificates(cwd: string) {
  const request = 'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -days 1';
  for (const rest of [
    '-subj /CN=authority -out ca.pem -keyout ca.key',
    '-subj /CN=broker -addext subjectAltName=IP:127.0.0.1 -CA ca.pem -CAkey ca.key -out broker.pem -keyout broker.key',
  ])
    execFileSync('openssl', `${request} ${rest}`.split(' '), { cwd, stdio: 'ignore' });
}

/** Mosquitto with the shipped configuration, moved to loopback and a folder that lasts as long as the test. */
export async function startMosquitto(program: string, { port = 0, tls = false } = {}) {
  port ||= await freePort();
  const folder = mkdtempSync(join(tmpdir(), 'tieback-mosquitto-'));
  const settings = readFileSync(new URL('../../deploy/mosquitto.conf', import.meta.url), 'utf8')
    .replace(/^listener .*/m, `user ${userInfo().username}\nlistener ${port} 127.0.0.1`)
    .replace(/^#(?=certfile|keyfile)/gm, tls ? '' : '#')
    .replace(/\/(etc|var\/lib)\/mosquitto(\/certs)?/g, folder);
  writeFileSync(join(folder, 'mosquitto.conf'), settings);
  execFileSync('mosquitto_passwd', ['-b', '-c', join(folder, 'passwords'), 'test', 'secret']);
  if (tls) makeCertificates(folder);

  let child: ChildProcess;
  async function start() {
    let output = '';
    child = spawn(program, ['-c', join(folder, 'mosquitto.conf')]);
    child.stderr?.on('data', (text) => (output += text));
    await eventually(() => expect(output).toContain('running'));
  }
  const stop = async () => void (child.kill() && (await once(child, 'exit')));
  onTestFinished(async () => {
    await stop();
    rmSync(folder, { recursive: true });
  });
  await start();
  return { url: mosquittoUrl(port, tls ? 'mqtts' : 'mqtt'), caFile: join(folder, 'ca.pem'), start, stop };
}
