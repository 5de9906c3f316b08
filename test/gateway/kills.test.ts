import { expect, test } from 'vitest';
import { connectLogger, Counter, killMoments, serverForGateway, startGateway } from '../support/gateway.js';
import { startMosquitto } from '../support/mosquitto.js';
import { describeWith } from '../support/programs.js';

const timeout = 240_000;
/** The gateway has been seen to stall while starting, for a cause not yet found. A lost reading is never retried. */
const retry = { count: 1, condition: /is running/ };

test('no acknowledged reading is lost in 20 kills of the server', { timeout }, async () => {
  const { server } = await serverForGateway();
  const counter = new Counter();
  for (const awaited of killMoments(500)) {
    await counter.send(await server.connect(), 1000, { awaited });
    await server.kill();
    await server.start();
  }
  expect(await counter.expectStored(server)).toBeGreaterThan(2000);
});

test('in 20 kills of a gateway, no reading is lost, nor stored twice though it has no time', { timeout }, async () => {
  const { server, token } = await serverForGateway();
  const gateway = await startGateway(server, token);
  const counter = new Counter();
  for (const awaited of killMoments(200)) {
    await counter.send(await connectLogger(gateway.mqttUrl(token)), 300, { awaited, timed: false });
    await gateway.kill();
    await gateway.start();
  }
  expect(await counter.expectStored(server)).toBeGreaterThan(1000);
});

describeWith('mosquitto', 'behind Mosquitto', (mosquitto) => {
  test('every reading is stored in 20 kills of a gateway', { timeout, retry }, async () => {
    const [{ server, token }, broker] = await Promise.all([serverForGateway(), startMosquitto(mosquitto)]);
    const gateway = await startGateway(server, token, '--broker', broker.url);
    const [logger, counter] = [await connectLogger(broker.url), new Counter()];
    for (const awaited of killMoments(500)) {
      await counter.send(logger, 500, { awaited });
      await gateway.kill();
      await gateway.start();
    }
    await counter.send(logger, 1);
    expect(await counter.expectStored(server)).toBe(10_001);
  });
});
