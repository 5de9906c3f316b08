import { once } from 'node:events';
import { createServer, request, type IncomingHttpHeaders, type IncomingMessage, type Server } from 'node:http';
import { connect, type AddressInfo } from 'node:net';
import { pipeline } from 'node:stream';
import { onTestFinished } from 'vitest';

/** Serves on loopback for as long as the test, and gives the URL. */
export async function listening(server: Server): Promise<string> {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

/** A reverse proxy for HTTP and WebSocket in front of a loopback port. A header changed to undefined is dropped. */
export async function startProxy(port: number, change: (headers: IncomingHttpHeaders) => IncomingHttpHeaders) {
  const answered: { path: string; status?: number }[] = [];
  const headersOf = ({ headers }: IncomingMessage) =>
    Object.entries({ ...headers, ...change(headers) }).filter(([, value]) => value !== undefined);

  const server = createServer((incoming, outgoing) => {
    const { method, url: path = '' } = incoming;
    const headers = Object.fromEntries(headersOf(incoming));
    const onward = request({ host: '127.0.0.1', port, method, path, headers, agent: false }, (answer) => {
      answered.push({ path, status: answer.statusCode });
      pipeline(answer, outgoing.writeHead(answer.statusCode!, answer.headers), () => {});
    });
    incoming.pipe(onward).on('error', () => outgoing.destroy());
  }).on('upgrade', (incoming, socket) => {
    const onward = connect(port, '127.0.0.1');
    const lines = headersOf(incoming).map(([name, value]) => `${name}: ${String(value)}\r\n`);
    onward.write(`GET ${incoming.url} HTTP/1.1\r\n${lines.join('')}\r\n`);
    pipeline(socket, onward, socket, () => {});
  });
  return { url: await listening(server), answered };
}
