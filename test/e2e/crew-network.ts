import { once } from 'node:events';
import { createServer, request, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';
import type { TestServer } from '../support/server.js';

const SCRIPT_NAME = /(-[\w-]{8})\.js/g;

/** What lies between a phone and the server, for one test. It can hang, lose answers and show a new release. */
export async function networkTo(server: TestServer) {
  const network = { url: '', hangs: false, losesReceipts: false, hasNewRelease: false };

  async function pass(asked: IncomingMessage, reply: ServerResponse) {
    const { method, headers, url = '' } = asked;
    if (network.hangs) return;
    // The new release is the old one with every script renamed, and the old names gone.
    if (network.hasNewRelease && /^\/assets\/.*(?<!\.next)\.js$/.test(url)) return void reply.writeHead(404).end();
    // Bodies are rewritten below, so they must come whole and plain.
    delete headers['accept-encoding'];
    delete headers['if-none-match'];
    delete headers['if-modified-since'];
    const onward = request(server.url + url.replace('.next.js', '.js'), { method, headers });
    const [answer] = (await once(asked.pipe(onward), 'response')) as [IncomingMessage];
    let body: Buffer | string = await buffer(answer);
    if (network.hangs || (network.losesReceipts && method !== 'GET' && url.startsWith('/api'))) return;
    if (network.hasNewRelease && /javascript|html/.test(answer.headers['content-type'] ?? '')) {
      body = body.toString().replace(SCRIPT_NAME, '$1.next.js').replace('RELEASE = {"id":"', '$&next-');
      delete answer.headers['content-length'];
    }
    reply.writeHead(answer.statusCode!, answer.headers).end(body);
  }

  const proxy = createServer((asked, reply) => pass(asked, reply).catch(() => reply.writeHead(502).end()));
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => proxy.close().closeAllConnections());
  network.url = `http://127.0.0.1:${(proxy.address() as AddressInfo).port}`;
  const recover = () => {
    Object.assign(network, { hangs: false, losesReceipts: false });
    proxy.closeAllConnections();
  };
  return Object.assign(network, { recover });
}
