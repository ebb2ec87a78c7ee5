// The MQTT link on a real cluster of three NATS servers, with clients on different nodes.
import { connectMqtt } from '@bellwire/bus/mqtt';
import { request, respond } from '@bellwire/bus/request';
import { state } from '@bellwire/bus/state';
import mqtt from 'mqtt';
import { setTimeout } from 'node:timers/promises';
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { hasNats, startNatsCluster } from '../../../scripts/nats.js';
import { messagesOf, numbers } from './mqtt-support.js';
import { record, setUp } from './support.js';

/** Electing new leaders takes NATS many seconds. */
const TIMEOUT = 120_000;
const until = (condition) => vi.waitUntil(condition, { timeout: TIMEOUT / 2, interval: 20 });

describe.skipIf(!hasNats)('a NATS cluster', { timeout: TIMEOUT }, () => {
  let cluster;
  let clientCount = 0;
  beforeAll(async () => void (cluster = await startNatsCluster()), TIMEOUT);
  afterAll(() => cluster?.stop());

  /** A bus whose client starts on this node, and moves to the next when its connection ends. */
  async function join(node, { retain, before, ...options }) {
    const { bus, errors } = setUp({ retain });
    before?.(bus);
    const client = mqtt.connect({
      protocol: 'mqtt',
      servers: numbers(3).map((offset) => cluster.servers[(node + offset) % 3]),
      protocolVersion: 4,
      clean: false,
      clientId: `client-${++clientCount}`,
      reconnectPeriod: 100,
      reconnectOnConnackError: true,
    });
    client.on('error', () => {});
    onTestFinished(() => void client.end(true));
    let granted = 0;
    client.on('packetreceive', (packet) => (granted += packet.granted?.[0] === 1 ? 1 : 0));
    const stop = connectMqtt(bus, client, options);
    await until(() => granted >= options.events.length);
    await until(() => !Object.keys(client.outgoing).length);
    // A cluster that is starting may refuse a first connection.
    errors.length = 0;
    return { bus, errors, client, stop };
  }

  it('hears `cart` and `cart:*` once each', async () => {
    const options = { topic: 'levels', events: ['cart', 'cart:*'] };
    const [sender, hearer] = [await join(0, options), await join(1, options)];
    const heard = [record(hearer.bus, 'cart'), record(hearer.bus, 'cart:add')];
    for (const count of numbers(2)) {
      for (const type of ['cart', 'cart:add']) sender.bus.emit(type, count);
    }
    await until(() => heard.every((counts) => counts.includes(1)));
    expect(heard).toEqual([numbers(2), numbers(2)]);
  });

  it('carries names with "." and "*" if every party escapes them', async () => {
    const names = ['user.saved', 'a:*:b', 'v1.2:x*y'];
    const options = { topic: 'escaped', events: ['*'], escape: '.*' };
    const [sender, hearer] = [await join(1, options), await join(2, options)];
    const heard = [];
    hearer.bus.onAny(({ type }) => void heard.push(type));
    for (const name of names) sender.bus.emit(name);
    await until(() => heard.length === names.length);
    expect([heard, sender.errors, hearer.errors]).toEqual([names, [], []]);
  });

  it('names the option `escape` when such a name fails without it', async () => {
    const sender = await join(0, { topic: 'unescaped', events: ['*'] });
    connectMqtt(sender.bus, sender.client, { topic: 'other', events: ['user.left'] });
    await until(() => sender.errors.length);
    sender.bus.emit('user.saved');
    await until(() => sender.errors.some(({ type }) => type === 'user.saved'));
    expect(messagesOf(sender.errors)).toEqual([
      expect.stringMatching(/could not subscribe.*escape: '\.\*'/),
      expect.stringMatching(/"user\.saved".*escape: '\.\*'/),
    ]);
  });

  it('has a late joiner on another node catch up', async () => {
    const options = { topic: 'late', events: ['*'], retain: ['mood'] };
    const [writer, hearer] = [await join(0, options), await join(1, options)];
    writer.bus.emit('mood', 'calm');
    await until(() => hearer.bus.latest('mood'));
    await writer.client.endAsync();
    const late = await join(2, options);
    expect(await until(() => late.bus.latest('mood'))).toBe('calm');
  });

  // This test runs last because it disrupts the cluster. It is retried because of the faults in
  // NATS itself that docs/mqtt.md lists.
  it(
    'loses nothing silently when a node is killed in mid-stream',
    { retry: 2 },
    async ({ task }) => {
      if (task.result.retryCount) {
        await cluster.stop();
        cluster = await startNatsCluster();
      }
      const listOf = (bus) => state(bus, 'list', []);
      const options = { topic: 'room', events: ['*'], retain: ['mood'], before: listOf };
      const parties = [await join(0, options), await join(1, options), await join(2, options)];
      const heard = parties.map(({ bus }) => record(bus, 'count'));
      respond(parties[2].bus, 'double', (number) => number * 2);
      // NATS can lose an event if it loses a node while a client is subscribing.
      await setTimeout(0);
      await until(() => parties.every(({ client }) => !Object.keys(client.outgoing).length));

      const COUNT = 90;
      const answers = [];
      for (const count of numbers(COUNT)) {
        const { bus } = parties[count % 3];
        if (count === COUNT / 2) await cluster.kill(0);
        bus.emit('count', count);
        if (count % 5 === 0) listOf(bus).update((list) => [...list, count]);
        if (count % 10 === 0) bus.emit('mood', count);
        if (count % 21 === 0) answers.push(request(bus, 'double', count, { timeout: TIMEOUT / 2 }));
        await setTimeout(10);
      }
      expect(await Promise.all(answers)).toEqual([0, 42, 84, 126, 168]);

      const isLost = (count) =>
        parties[count % 3].errors.some(
          ({ type, payload, error }) =>
            type === 'count' && payload === count && !error.message.includes('is late'),
        );
      const isAccountedFor = (count) =>
        heard.every((each) => each.includes(count)) || isLost(count);
      await until(() => numbers(COUNT).every(isAccountedFor));

      const valuesOf = ({ bus }) => [bus.latest('mood'), listOf(bus).get()];
      const updates = numbers(COUNT).filter((count) => count % 5 === 0);
      await until(() =>
        parties.every(({ bus }) => bus.latest('mood') === 80 && listOf(bus).get().length >= 18),
      );
      await vi.waitFor(
        () => expect(parties.map(valuesOf)).toEqual(Array(3).fill(valuesOf(parties[0]))),
        { timeout: 30_000 },
      );
      expect(valuesOf(parties[0])[1].toSorted((one, other) => one - other)).toEqual(updates);
      for (const each of heard) expect(each).toEqual([...new Set(each)]);

      // After the loss of a node, NATS may store a message only on the node that it came through.
      const [, writer, hearer] = parties;
      writer.bus.emit('mood', 'last');
      listOf(writer.bus).update((list) => [...list, 'last']);
      await until(() => listOf(hearer.bus).get().includes('last'));
      const node = cluster.servers.findIndex(({ port }) => port === writer.client.options.port);
      // While a node is down, NATS refuses a new subscription that it tries to place there.
      cluster.restart(0);
      const late = await join(node, options);
      await vi.waitFor(() => expect(valuesOf(late)).toEqual(valuesOf(writer)), { timeout: 30_000 });
    },
  );
});
