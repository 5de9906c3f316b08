import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
// @ts-expect-error It ships no types.
import { SMTPServer } from 'smtp-server';
import { onTestFinished } from 'vitest';

/** A webhook on loopback, which answers with `status` and lasts as long as the test. */
export async function webhookReceiver(status = 200) {
  const receiver = { status, url: '', calls: [] as { body: string; headers: IncomingHttpHeaders }[] };
  const server = createServer((request, response) => {
    void text(request).then((body) => {
      receiver.calls.push({ body, headers: request.headers });
      response.writeHead(receiver.status, { location: '/elsewhere' }).end();
    });
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close());
  receiver.url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/private-path`;
  return receiver;
}

export async function mailReceiver() {
  const mails: string[] = [];
  const smtp = new SMTPServer({
    authOptional: true,
    disableReverseLookup: true,
    onData(stream: NodeJS.ReadableStream, _session: unknown, done: () => void) {
      void text(stream).then((mail) => {
        mails.push(mail);
        done();
      });
    },
  });
  await once(smtp.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => smtp.close());
  return { mails, url: `smtp://127.0.0.1:${smtp.server.address().port}` };
}
