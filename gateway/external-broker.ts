import mqtt, { ErrorWithReasonCode, type MqttClient, type Packet } from 'mqtt';
import type { Logger } from 'pino';
import { InputError } from '../server/input-error.js';
import { Subscriptions } from './messages/subscriptions.js';
import type { BrokerLink, Receiver } from './receiver.js';

/** Past this many messages awaiting their commit, stop reading from the broker. */
const MAX_UNCOMMITTED = 5000;

export interface ExternalBrokerOptions {
  url: string;
  /** The same on every start, so that the broker queues messages while the server is down. */
  clientId: string;
  /** Asked on each connection, and on `followTopics`. */
  topics: () => string[];
  receive: Receiver;
  log: Logger;
}

type SendPacket = (packet: Packet, done?: () => void, ...rest: unknown[]) => void;

/**
 * mqtt.js acknowledges each message before it reads the next, which would cost a flush to disk apiece. This drops its
 * PUBACKs and returns a way to send them later. It leans on an internal, so the version is pinned.
 */
function holdAcknowledgements(client: MqttClient): (messageId: number) => void {
  const internals = client as unknown as { _sendPacket: SendPacket };
  const send = internals._sendPacket.bind(client);
  internals._sendPacket = (packet, done, ...rest) => (packet.cmd === 'puback' ? done?.() : send(packet, done, ...rest));
  return (messageId) => send({ cmd: 'puback', messageId });
}

function acknowledgeAfterCommit(client: MqttClient, { receive, log }: ExternalBrokerOptions): void {
  const acknowledge = holdAcknowledgements(client);
  let uncommitted = 0;
  client.handleMessage = ({ topic, payload, qos, messageId, retain, dup }, readNext) => {
    const { stream } = client;
    const mustWait = ++uncommitted > MAX_UNCOMMITTED;
    void receive(topic, Buffer.from(payload), retain ? 'retained' : dup ? 'redelivered' : undefined)
      .then(
        () => {
          // A message id means nothing on a later connection, where the broker sends the message again.
          if (qos === 1 && messageId !== undefined && client.connected && client.stream === stream)
            acknowledge(messageId);
        },
        (error: unknown) => {
          log.error({ err: error }, 'A message could not be stored; reconnecting so that the broker sends it again');
          stream.destroy();
        },
      )
      .finally(() => {
        uncommitted--;
        if (mustWait) readNext();
      });
    if (!mustWait) readNext();
  };
}

/** Resolves after the first attempt. A broker that is down is tried until it is back; one that refuses us is an error. */
export async function connectExternalBroker(
  options: ExternalBrokerOptions,
): Promise<BrokerLink & { followTopics(): void }> {
  const { url, clientId, log } = options;
  const { host } = new URL(url);
  const client = mqtt.connect(url, { clientId, clean: false, resubscribe: false, reconnectOnConnackError: true });
  acknowledgeAfterCommit(client, options);

  const subscriptions = new Subscriptions(client, options.topics, log);
  let subscribed = false;
  let lastComplaint = '';
  const complain = (reason: string): void => {
    if (reason !== lastComplaint) log.warn(`No readings from the broker at ${host}: ${reason}. Trying again.`);
    lastComplaint = reason;
  };
  const refusal = await new Promise<string | null>((settle) => {
    client.on('connect', () => {
      void subscriptions.update().then(() => {
        subscribed = subscriptions.isReady;
        if (!subscribed) complain('no topic could be subscribed to');
        else if (lastComplaint) log.info(`Connected to the broker at ${host}`);
        if (subscribed) lastComplaint = '';
        settle(!subscribed && client.connected && !client.stream.destroyed ? 'every topic was refused' : null);
      });
    });
    client.on('error', (error) => {
      if (error instanceof ErrorWithReasonCode) settle(error.message);
      complain(error.message || String((error as NodeJS.ErrnoException).code));
    });
    client.on('close', () => {
      if (subscribed && !client.disconnecting) complain('the connection closed');
      subscribed = false;
      settle(null);
    });
  });

  const close = (): Promise<void> => client.endAsync(true);
  if (refusal !== null) {
    await close();
    throw new InputError(
      `The broker at ${host} refused Tieback (${refusal}). Give a user who may read the loggers' topics: --broker mqtt://USER:PASSWORD@${host}`,
    );
  }
  return { isReady: () => subscriptions.isReady, followTopics: () => void subscriptions.update(), close };
}
