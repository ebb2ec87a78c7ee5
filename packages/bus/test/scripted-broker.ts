// An in-memory MQTT broker that tests can make misbehave. Its clients are real MQTT.js clients.
import { connectMqtt } from '@bellwire/bus/mqtt';
import { MqttClient } from 'mqtt';
import packets from 'mqtt-packet';
import { Duplex } from 'node:stream';
import { setImmediate } from 'node:timers/promises';
import { onTestFinished, vi } from 'vitest';
import { setUp } from './support.js';

const STEP = 125;

/** Advances the fake clock in steps, letting pending packets arrive between the steps. */
export async function pass(milliseconds = 0) {
  for (let left = milliseconds; left >= 0; left -= STEP) {
    for (let turn = 0; turn < 30; turn++) await setImmediate();
    if (left) vi.advanceTimersByTime(STEP);
  }
}

const matches = (filter, topic) =>
  filter === topic || (filter.endsWith('#') && topic.startsWith(filter.slice(0, -1)));

/**
 * A test can change the returned `script` at any time. Its functions return the reason code for
 * each acknowledgement, and `publish` returns `undefined` to send none.
 */
export function startScriptedBroker(protocolVersion, changes = {}) {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval'] });
  onTestFinished(() => void vi.useRealTimers());
  const script = {
    connect: () => 0,
    subscribe: () => 1,
    publish: () => 0,
    sendsStoredToWildcards: true,
    /** How long each packet takes to reach the broker. */
    delay: 0,
    /** How long the broker takes over a subscribe, while it handles later packets. */
    subscribeDelay: 0,
    ...changes,
  };
  const stored = new Map();
  const sessions = new Map();

  function open(session, received) {
    const parser = packets.parser({ protocolVersion });
    const stream = new Duplex({
      read() {},
      write(bytes, _, done) {
        if (script.delay) setTimeout(() => stream.destroyed || parser.parse(bytes), script.delay);
        else parser.parse(bytes);
        done();
      },
    });
    const send = (packet) =>
      stream.destroyed || stream.push(packets.generate(packet, { protocolVersion }));
    session.deliver = ({ topic, payload }, retain) =>
      send({ cmd: 'publish', topic, payload, retain, qos: 0 });

    const answers = {
      connect() {
        const code = script.connect();
        const sessionPresent = !code && session.isKnown;
        const { properties } = script;
        send({ cmd: 'connack', sessionPresent, reasonCode: code, returnCode: code, properties });
        if (code) stream.push(null);
        else session.isKnown = true;
      },
      pingreq: () => send({ cmd: 'pingresp' }),
      subscribe({ messageId, subscriptions }) {
        const granted = subscriptions.map(({ topic }) => script.subscribe(topic));
        send({ cmd: 'suback', messageId, granted });
        for (const { topic: filter } of subscriptions.filter((_, at) => granted[at] < 0x80)) {
          session.filters.add(filter);
          if (filter.endsWith('#') && !script.sendsStoredToWildcards) continue;
          for (const each of stored.values()) {
            if (matches(filter, each.topic)) session.deliver(each, true);
          }
        }
      },
      unsubscribe({ messageId, unsubscriptions }) {
        for (const filter of unsubscriptions) session.filters.delete(filter);
        send({ cmd: 'unsuback', messageId, granted: unsubscriptions.map(() => 0) });
      },
      publish(packet) {
        const reasonCode = script.publish(JSON.parse(packet.payload));
        if (reasonCode === undefined) return;
        if (packet.qos) send({ cmd: 'puback', messageId: packet.messageId, reasonCode });
        if (reasonCode) return;
        if (packet.retain) stored.set(packet.topic, packet);
        for (const { filters, deliver } of sessions.values()) {
          for (const filter of filters) if (matches(filter, packet.topic)) deliver(packet, false);
        }
      },
    };
    parser.on('packet', (packet) => {
      received.push(packet);
      const answer = () => answers[packet.cmd]?.(packet);
      if (packet.cmd === 'subscribe' && script.subscribeDelay) {
        setTimeout(answer, script.subscribeDelay);
      } else answer();
    });
    stream.on('end', () => stream.destroy());
    return stream;
  }

  /** Connects a new bus and client. `received` logs the packets that the broker gets from it. */
  async function join({ retain, before, client: clientOptions, ...linkOptions } = {}) {
    const { bus, errors } = setUp({ retain });
    before?.(bus);
    const heard = [];
    bus.onAny(({ payload }) => void heard.push(payload));
    const clientId = `client-${sessions.size}`;
    const session = { filters: new Set(), isKnown: false };
    sessions.set(clientId, session);
    const received = [];
    const client = new MqttClient(() => open(session, received), {
      ...{ protocolVersion, clientId, clean: false, keepalive: 0, reconnectPeriod: 1000 },
      ...(protocolVersion === 5 && { properties: { sessionExpiryInterval: 300 } }),
      ...clientOptions,
    });
    client.on('error', () => {});
    onTestFinished(() => void client.end(true));
    const link = () => connectMqtt(bus, client, { topic: 'room', events: ['*'], ...linkOptions });
    const stop = link();
    await pass();
    const packetsOf = (cmd) => received.filter((packet) => packet.cmd === cmd);
    return {
      ...{ bus, errors, heard, client, link, stop, packetsOf, filters: session.filters },
      published: () => packetsOf('publish').map(({ payload }) => JSON.parse(payload).payload),
      cut: () => client.stream.destroy(),
    };
  }

  return { script, join };
}
