import { createServer, type Socket } from 'node:net';
import { Aedes, type Client } from 'aedes';
import type { Logger } from 'pino';
import { listen } from '../server/listen.js';
import type { BrokerLink, Receiver } from './receiver.js';

const REVOCATION_CHECK_MS = 2000;
/** Several times the largest message, so that one a little too large is still kept aside with its reason. */
const MAX_UNFINISHED_BYTES = 16 * 2 ** 20;
const MAX_BYTES_BEFORE_SIGN_IN = 256 * 2 ** 10;

export interface EmbeddedBrokerOptions {
  host: string;
  port: number;
  receive: Receiver;
  mayPublish: (password: string) => boolean;
  maySubscribe: (password: string) => boolean;
  log: Logger;
}

export async function startEmbeddedBroker(options: EmbeddedBrokerOptions): Promise<BrokerLink & { port: number }> {
  const { receive, mayPublish, maySubscribe, log } = options;
  const passwords = new Map<Client, string>();
  const byteLimits = new WeakMap<Client, number>();
  const allowMoreBytes = (client: Client): void => {
    byteLimits.set(client, (client.conn as Socket).bytesRead + MAX_UNFINISHED_BYTES);
  };

  const broker = await Aedes.createBroker({
    maxClientsIdLength: 256,
    authenticate(client, _username, given, done) {
      const password = given?.toString() ?? '';
      const accepted = mayPublish(password);
      if (accepted) {
        passwords.set(client, password);
        allowMoreBytes(client);
      } else
        log.warn({ client: client.id }, 'Refused an MQTT client: its password must be a token (tieback token create)');
      done(null, accepted);
    },
    // aedes acknowledges when this calls back, so the commit goes here.
    authorizePublish(client, packet, done) {
      if (packet.topic.startsWith('$SYS')) return done(new Error('$SYS topics are reserved'));
      if (client) allowMoreBytes(client);
      // The store is the record; a retained copy would only hold memory.
      packet.retain = false;
      receive(packet.topic, Buffer.from(packet.payload), packet.dup ? 'redelivered' : undefined).then(
        () => done(null),
        (error: Error) => {
          log.error({ err: error }, 'A message could not be stored, so it was not acknowledged');
          done(error);
        },
      );
    },
    authorizeSubscribe(client, subscription, done) {
      done(null, maySubscribe(passwords.get(client) ?? '') ? subscription : null);
    },
  });

  const sockets = new Set<Socket>();
  const server = createServer({ noDelay: true }, (socket) => {
    const client = broker.handle(socket);
    sockets.add(socket);
    // aedes would gather a packet of up to 256 MB before anything could refuse it.
    socket.on('readable', () => {
      if (socket.bytesRead <= (byteLimits.get(client) ?? MAX_BYTES_BEFORE_SIGN_IN)) return;
      log.warn({ client: client.id }, 'Disconnected an MQTT client whose packet is too large');
      socket.destroy();
    });
    socket.on('close', () => {
      sockets.delete(socket);
      passwords.delete(client);
    });
  });
  const revocationCheck = setInterval(() => {
    for (const [client, password] of passwords) if (!mayPublish(password)) client.close();
  }, REVOCATION_CHECK_MS);

  async function close(): Promise<void> {
    clearInterval(revocationCheck);
    server.close();
    await new Promise<void>((resolve) => broker.close(resolve));
    for (const socket of sockets) socket.destroy();
  }

  try {
    const port = await listen(server, options.host, options.port, '--mqtt-port');
    return { port, isReady: () => server.listening, close };
  } catch (error) {
    await close();
    throw error;
  }
}
