import { connectMqtt } from '@bellwire/bus/mqtt';
import mqtt from 'mqtt';
import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { describe, onTestFinished, vi } from 'vitest';
import { hasMosquitto, startMosquitto } from '../../../scripts/mosquitto.js';
import { setUp } from './support.js';

export const until = (condition) => vi.waitUntil(condition, { timeout: 30_000, interval: 5 });

export const numbers = (count) => Array.from({ length: count }, (_, index) => index);

export const messagesOf = (errors) => errors.map(({ error }) => error.message);

/** Runs a file's tests for each version of the protocol. They get a function that starts a broker. */
export function onEachVersion(define) {
  describe.skipIf(!hasMosquitto).each([
    ['MQTT 5', 5],
    ['MQTT 3.1.1', 4],
  ])('%s', (_, version) => define((options) => startNetwork(version, options), version));
}

/** A client's own way to the broker, which a test can cut, and keep cut. */
async function createLine(port) {
  const sockets = new Set();
  let isDown = false;
  let isDeaf = false;
  const server = createServer({ noDelay: true }, (near) => {
    if (isDown) return near.destroy();
    const far = connect({ port, host: '127.0.0.1', noDelay: true });
    near.pipe(far);
    far.on('data', (data) => isDeaf || near.write(data));
    for (const socket of [near, far]) {
      sockets.add(socket);
      socket.on('error', () => {});
      socket.on('close', () => [sockets.delete(socket), near.destroy(), far.destroy()]);
    }
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');

  const cut = () => {
    isDeaf = false;
    for (const socket of sockets) socket.destroy();
  };
  onTestFinished(() => void [cut(), server.close()]);
  return {
    url: `mqtt://127.0.0.1:${server.address().port}`,
    cut,
    setDown: (value) => ((isDown = value) || isDeaf) && cut(),
    /** Until the next cut, the broker hears the client, but not the other way round. */
    deafen: () => (isDeaf = true),
  };
}

export async function startNetwork(protocolVersion, options = undefined) {
  const broker = await startMosquitto(options);
  onTestFinished(broker.stop);
  let clientCount = 0;

  /** `sent` logs the packets that the client writes. */
  async function createClient(clientOptions = {}) {
    const line = await createLine(broker.port);
    const client = mqtt.connect(line.url, {
      protocolVersion,
      clean: false,
      clientId: `client-${++clientCount}`,
      reconnectPeriod: 10,
      ...(protocolVersion === 5 && { properties: { sessionExpiryInterval: 300 } }),
      ...clientOptions,
    });
    client.on('error', () => {});
    onTestFinished(() => void client.end(true));
    const sent = [];
    client.on('packetsend', (packet) => sent.push(packet));

    /** Waits until the client has nothing more to send, and a round trip brings it nothing new. */
    const settle = async () => {
      for (let before; before !== sent.length - 1;) {
        await until(() => client.connected && !Object.keys(client.outgoing).length);
        before = sent.length;
        await client.unsubscribeAsync('unused').catch(() => (before = undefined));
      }
    };
    return {
      client,
      line,
      sent,
      settle,
      published: () =>
        sent.filter(({ cmd }) => cmd === 'publish').map(({ payload }) => JSON.parse(payload)),
      async goOffline() {
        line.setDown(true);
        await until(() => !client.connected);
      },
      async goOnline() {
        const connected = new Promise((resolve) => client.once('connect', resolve));
        line.setDown(false);
        await connected;
        await settle();
      },
    };
  }

  /** A bus on a client of its own. `heard` logs its events, and `before` runs ahead of the link. */
  async function join({ retain, before, client: clientOptions, ...linkOptions } = {}) {
    const { bus, errors } = setUp({ retain });
    before?.(bus);
    const heard = [];
    bus.onAny(({ type, payload }) => void heard.push([type, payload]));
    const party = await createClient(clientOptions);
    const connected = new Promise((resolve) => party.client.once('connect', resolve));
    const stop = connectMqtt(bus, party.client, { topic: 'room', events: ['*'], ...linkOptions });
    await connected;
    await party.settle();
    return { ...party, bus, errors, heard, stop };
  }

  return { broker, createClient, join };
}

/** Waits until parties, and their answers to each other, have gone quiet. */
export async function settleAll(...parties) {
  const countOf = () =>
    parties.flatMap(({ sent }) => sent.filter(({ cmd }) => cmd.startsWith('pub'))).length;
  for (let before; before !== countOf();) {
    before = countOf();
    for (const { settle } of [...parties, ...parties]) await settle();
  }
}

let sequence = 0;

/** A message as another program would write it. */
export const messageOf = (type, payload, changes = undefined) =>
  JSON.stringify({
    ...{ bellwire: 1, kind: 'event', type, payload },
    ...{ origin: 'other', sequence: ++sequence, time: Date.now() },
    ...changes,
  });
