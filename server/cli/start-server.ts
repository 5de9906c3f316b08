import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { createServer as createHttpsServer } from 'node:https';
import { availableParallelism } from 'node:os';
import { createSecureContext, type SecureContextOptions } from 'node:tls';
import { destination, pino, stdTimeFunctions } from 'pino';
import { startEmbeddedBroker } from '../../gateway/embedded-broker.js';
import { connectExternalBroker } from '../../gateway/external-broker.js';
import { topicsToFollow } from '../../gateway/messages/topics.js';
import { createReceiver, type BrokerLink } from '../../gateway/receiver.js';
import { AuditLog } from '../access/audit.js';
import { Sessions } from '../access/sessions.js';
import { Tokens } from '../access/tokens.js';
import { Alerts } from '../alerts/alerts.js';
import { watchAnchors } from '../alerts/watch.js';
import { createApp } from '../api/app.js';
import { serveLiveEvents } from '../api/live.js';
import type { Services } from '../api/services.js';
import { Monitor } from '../fitting/monitor.js';
import { FitPool } from '../fitting/pool.js';
import { watchCalibrations } from '../fitting/recalibrate.js';
import { InputError } from '../input-error.js';
import { Senders } from '../intake/senders.js';
import { listen } from '../listen.js';
import { installationId, openDatabase } from '../store/database.js';
import { KeptFits } from '../store/kept-fits.js';
import { openStore } from './open-store.js';
import { startDelivery } from './start-delivery.js';
import type { ServerOptions } from './server-options.js';

const MAX_FIT_THREADS = 4;

export interface RunningServer extends Services {
  url: string;
  /** With the user and password, if it is the user's own broker. */
  brokerUrl: URL;
}

/** Takes things to close, in the order they were opened. */
export type Defer = (close: () => unknown) => void;

/** Runs `start`, waits for Ctrl-C or SIGTERM, and closes what it opened, last first. So does a failure to start. */
export async function runUntilStopped(start: (defer: Defer) => Promise<void>): Promise<void> {
  const closers: (() => unknown)[] = [];
  const stopped = new Promise((resolve) => process.once('SIGINT', resolve).once('SIGTERM', resolve));
  try {
    await start((close) => closers.unshift(close));
    await stopped;
  } finally {
    for (const close of closers) await close();
  }
}

function urlHost(host: string): string {
  if (host === '0.0.0.0' || host === '::') return '127.0.0.1';
  return host.includes(':') ? `[${host}]` : host;
}

function readTls({ tlsCert, tlsKey }: ServerOptions): SecureContextOptions | undefined {
  if (tlsCert === undefined && tlsKey === undefined) return undefined;
  if (tlsCert === undefined || tlsKey === undefined) throw new InputError('TLS needs both --tls-cert and --tls-key.');
  try {
    const tls = { cert: readFileSync(tlsCert), key: readFileSync(tlsKey) };
    createSecureContext(tls);
    return tls;
  } catch (error) {
    throw new InputError(
      `--tls-cert and --tls-key cannot be used (${(error as Error).message}). Give a PEM certificate and its own key, with no passphrase.`,
    );
  }
}

/** Wires the stages together: broker, gateway, store, fits, alerts and API. */
export async function startServer(options: ServerOptions, defer: Defer): Promise<RunningServer> {
  const tls = readTls(options);
  const clock = Date.now;
  const log = pino({ base: null, timestamp: stdTimeFunctions.isoTime }, destination({ fd: 2, sync: true }));
  const db = openDatabase(options.data);
  defer(() => db.close());
  const opened = openStore(db, clock, options, log);
  defer(() => opened.close());
  const { store } = opened;
  const tokens = new Tokens(db, clock, process.env.TIEBACK_ADMIN_TOKEN?.trim());
  const sessions = new Sessions(db, tokens, clock);
  const senders = new Senders(db);
  const audit = new AuditLog(db, clock);
  audit.watchRegister(store);

  const threads = Math.min(MAX_FIT_THREADS, availableParallelism());
  const pool = new FitPool(threads, { yields: true });
  defer(() => pool.close());
  const monitor = new Monitor({ store, fit: (job) => pool.fit(job), threads, log, held: true, kept: new KeptFits(db) });
  defer(() => monitor.close());
  const alerts = new Alerts(store.alerts, clock);

  watchCalibrations(store, log);

  let link: BrokerLink | undefined;
  const services = {
    store,
    monitor,
    pool,
    alerts,
    tokens,
    sessions,
    audit,
    senders,
    clock,
    log,
    takesMqtt: () => link?.isReady() ?? false,
  };
  const app = createApp(services);
  const http = tls ? createHttpsServer(tls, app) : createServer(app);
  const live = serveLiveEvents(http, services);
  defer(() => live.close());
  const host = urlHost(options.host);
  const url = `${tls ? 'https' : 'http'}://${host}:${await listen(http, options.host, options.port, '--port')}`;

  // In this order, so that no fit goes unjudged and no alert untold.
  startDelivery(services, options, url, defer);
  defer(watchAnchors({ store, monitor, alerts, clock, log }));
  monitor.release();

  const receive = createReceiver({
    sink: (batch) => {
      senders.note(batch.refused);
      return store.commit(batch);
    },
    siteOf: (id) => store.sites.get(id),
    sites: () => store.sites.all(),
    recall: store.readings.recall,
    history: store.readings,
    clock,
  });
  defer(() => link?.close());
  if (options.broker !== undefined) {
    const external = await connectExternalBroker({
      url: options.broker,
      clientId: `tieback${installationId(db)}`,
      topics: () => topicsToFollow(store.sites.all()),
      receive,
      log,
    });
    store.on('site', () => external.followTopics());
    external.followTopics();
    link = external;
    return { ...services, url, brokerUrl: new URL(options.broker) };
  }
  const broker = await startEmbeddedBroker({
    host: options.host,
    port: options.mqttPort,
    receive,
    principalOf: (password) => tokens.principalOf(password),
    tls,
    log,
  });
  link = broker;
  return { ...services, url, brokerUrl: new URL(`${tls ? 'mqtts' : 'mqtt'}://${host}:${broker.port}`) };
}
