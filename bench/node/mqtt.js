import { EventBus } from '@bellwire/bus';
import { connectMqtt } from '@bellwire/bus/mqtt';
import mqtt from 'mqtt';
import { once } from 'node:events';
import { setTimeout } from 'node:timers/promises';
import { startMosquitto } from '../../scripts/mosquitto.js';
import { checkCalls } from '../timing.js';

/** Each takes a client that has yet to connect, and a listener, and returns how to emit. */
const parties = {
  Bellwire(client, listener) {
    const bus = new EventBus({ retain: ['state'] });
    connectMqtt(bus, client, { topic: 'room', events: ['*'] });
    if (listener) bus.on('cart:add', listener);
    return (payload, type = 'cart:add') => bus.emit(type, payload);
  },
  'MQTT.js'(client, listener) {
    const origin = Math.random().toString(36).slice(2);
    let sequence = 0;
    // As the link does.
    client.stream.setNoDelay(true);
    client.once('connect', () => client.subscribe('room/#', { qos: 1 }));
    if (listener) client.on('message', (_, bytes) => listener(JSON.parse(bytes).payload));
    return (payload) => {
      const stamp = { origin, sequence: ++sequence, time: Date.now() };
      const message = { bellwire: 1, kind: 'event', type: 'cart:add', payload, ...stamp };
      client.publish('room/cart/add', JSON.stringify(message), { qos: 1 });
    };
  },
};

async function withBroker(measure) {
  const broker = await startMosquitto();
  const clients = [];
  async function join(name, listener, onPacket) {
    const client = mqtt.connect(broker.url, {
      protocolVersion: 5,
      clean: false,
      clientId: `client-${clients.length}`,
      properties: { sessionExpiryInterval: 300 },
    });
    clients.push(client);
    if (onPacket) client.on('packetsend', onPacket).on('packetreceive', onPacket);
    const emit = parties[name](client, listener);
    await once(client, 'connect');
    await client.unsubscribeAsync('unused');
    return emit;
  }
  try {
    return await measure(join);
  } finally {
    for (const client of clients) client.end(true);
    await broker.stop();
  }
}

const DELIVERIES = 20_000;

/** Nanoseconds for each delivery, from one sender's first emit to the last hearer's last call. */
export const timeMqtt = (name, hearers) =>
  withBroker(async (join) => {
    let [calls, sum, finish] = [0, 0];
    const listener = ({ qty }) => ((sum += qty), ++calls === DELIVERIES && finish());
    for (let index = 0; index < hearers; index++) await join(name, listener);
    const emit = await join(name);

    let fastest = Infinity;
    for (let taken = 0; taken < 4; taken++) {
      [calls, sum] = [0, 0];
      const finished = new Promise((resolve) => (finish = resolve));
      const start = performance.now();
      for (let turn = 0; turn < DELIVERIES / hearers; turn++) emit({ id: `a${turn}`, qty: 1 });
      await finished;
      fastest = Math.min(fastest, performance.now() - start);
      await setTimeout(200);
      checkCalls(sum, DELIVERIES);
    }
    return (fastest * 1e6) / DELIVERIES;
  });

/** The packets, to and from all clients, that one more causes. Five of the others have written. */
export const countJoining = (others) =>
  withBroker(async (join) => {
    let packets = 0;
    const count = ({ cmd }) => cmd.startsWith('ping') || packets++;
    const untilQuiet = async () => {
      for (let before; before !== packets; await setTimeout(500)) before = packets;
    };
    const emits = [];
    for (let index = 0; index < others; index++) {
      emits.push(await join('Bellwire', undefined, count));
    }
    for (const emit of emits.slice(0, 5)) emit('written', 'state');
    await untilQuiet();

    const before = packets;
    await join('Bellwire', undefined, count);
    await untilQuiet();
    // Less the round trip of `join` itself.
    return packets - before - 2;
  });
