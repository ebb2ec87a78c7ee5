import { connect } from '@bellwire/bus/channel';
import { state } from '@bellwire/bus/state';
import { getEventListeners, once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { z } from 'zod';
import exchange from './exchange-v1.json';
import { createPorts, createWire, join, record, setUp } from './support.js';
import * as thirdRelease from './third-release.js';

const message = (fields) => ({
  bellwire: 1,
  kind: 'event',
  type: 'ping',
  origin: 'peer',
  sequence: 1,
  time: 1,
  ...fields,
});

/** Long enough for any stray message to arrive. */
const settle = () => new Promise((resolve) => setTimeout(resolve, 30));

describe('channels', () => {
  it('gives three peers, each connected to both others, one call each', async () => {
    const buses = [setUp().bus, setUp().bus, setUp().bus];
    buses.forEach((bus, index) => join(bus, buses[(index + 1) % 3]));
    const heard = buses.map((bus) => record(bus, 'ping'));
    buses[0].emit('ping', new Map([[1, undefined]]));
    await settle();
    expect(heard).toEqual(Array(3).fill([new Map([[1, undefined]])]));
  });

  it('opens a BroadcastChannel by name, and sends only listed names', async () => {
    const [one, other] = [setUp(), setUp()];
    onTestFinished(connect(one.bus, 'shop', { events: ['cart:*'] }));
    onTestFinished(connect(other.bus, 'shop', { events: ['*'] }));
    other.bus.onAny(({ type }) => other.calls.push(type));
    one.bus.emit('secret');
    one.bus.emit('cart:add');
    await expect.poll(() => other.calls).toEqual(['cart:add']);
  });

  // Node loads the worker's imports itself, so they have to be built.
  it.skipIf(process.env.TESTS_SOURCE)(
    'talks to a worker thread, which can exit once its link has stopped',
    async () => {
      const worker = new Worker(new URL('./doubling-worker.js', import.meta.url));
      const { bus } = setUp({ retain: ['job:input'] });
      bus.emit('job:input', 21);
      const results = record(bus, 'job:result');
      const stop = connect(bus, worker, { events: ['job:*'] });
      expect(await once(worker, 'exit')).toEqual([0]);
      stop();
      expect([results, worker.listenerCount('message')]).toEqual([[42], 0]);
    },
  );

  it('leaves a given port open, with no listener of its own', async () => {
    const [port1, port2] = createPorts();
    const { bus } = setUp();
    connect(bus, port1, { events: ['*'] })();
    connect(bus, port1, { events: ['*'], signal: AbortSignal.abort() });
    expect(getEventListeners(port1, 'message')).toEqual([]);
    port2.postMessage('still open');
    expect(await once(port1, 'message')).toEqual(['still open']);
  });

  it('reports a payload that cannot be cloned, and still runs local listeners', () => {
    const { bus, errors } = setUp();
    connect(bus, createPorts()[0], { events: ['*'] });
    const payloads = record(bus, 'ping');
    bus.emit('ping', Math.max);
    expect(payloads).toEqual([Math.max]);
    expect(errors).toMatchObject([{ error: { name: 'DataCloneError' }, type: 'ping' }]);
  });

  it.each([
    ['channel', null, { events: [] }],
    ['channel', { postMessage() {} }, { events: [] }],
    ['options', 'name', true],
    ['events', 'name', undefined],
    ['events', 'name', {}],
    ['events', 'name', { events: 'cart:*' }],
    ['events', 'name', { events: new Set(['a']) }],
    ['events["a"]', 'name', { events: { a: false } }],
    ['a key of events', 'name', { events: { 'cart:*': true } }],
    ['a name on a channel', 'name', { events: [Symbol()] }],
  ])('refuses a wrong %s (%#)', (what, channel, options) => {
    expect(() => connect(setUp().bus, channel, options)).toThrow(`${what} must be`);
  });
});

describe('retained names', () => {
  const retain = ['state'];

  it.each(['holder', 'newcomer'])(
    'catches a newcomer up once when the %s connects first',
    async (first) => {
      const buses = {
        holder: setUp({ retain }).bus,
        newcomer: setUp({ retain }).bus,
        plain: setUp().bus,
      };
      buses.holder.emit('state', 1);
      const heard = Object.values(buses).map((bus) => record(bus, 'state'));
      for (const name of new Set([first, ...Object.keys(buses)])) {
        onTestFinished(connect(buses[name], 'catch-up', { events: retain }));
        await settle();
      }
      expect(heard).toEqual([[1], [1], []]);
    },
  );

  it('catches up 300 names that are opened one by one, with two messages each', async () => {
    const names = Array.from({ length: 300 }, (_, index) => `row:${index}`);
    const [holder, newcomer] = [setUp({ retain: names }).bus, setUp().bus];
    names.forEach((name) => holder.emit(name, name));
    const [one, other] = [createWire(), createWire()];
    connect(holder, one.wire, { events: ['row:*'] });
    connect(newcomer, other.wire, { events: ['row:*'] });
    one.sent.length = other.sent.length = 0;

    let count = 0;
    for (const name of names) {
      const row = state(newcomer, name, '');
      await Promise.resolve();
      count += other.sent.splice(0).map(one.receive).length;
      count += one.sent.splice(0).map(other.receive).length;
      expect(row.get()).toBe(name);
    }
    expect(count).toBe(600);
  });

  it('catches a new name up from a release that ignores the names on a hello', async () => {
    const [holder, { bus }] = [new thirdRelease.EventBus({ retain }), setUp()];
    const [port1, port2] = createPorts();
    holder.emit('state', 1);
    thirdRelease.connect(holder, port1, { events: retain });
    connect(bus, port2, { events: retain });
    await settle();
    const late = state(bus, 'state', 0);
    await vi.waitFor(() => expect(late.get()).toBe(1));
  });

  it('converges when two buses emit at the same moment', async () => {
    const buses = [setUp({ retain }).bus, setUp({ retain }).bus];
    join(...buses);
    buses.forEach((bus, index) => bus.emit('state', index));
    await settle();
    expect(buses.map((bus) => bus.latest('state'))).toEqual([1, 1]);
  });

  it('orders by time and then origin, and drops older arrivals even after forget', () => {
    const { bus } = setUp({ retain });
    const { wire, receive } = createWire();
    connect(bus, wire, { events: retain });
    const payloads = record(bus, 'state');
    for (const [time, origin] of [
      [5, 'b'],
      [5, 'a'],
      [4, 'z'],
      [5, 'c'],
      [5, 'c'],
      [6, 'a'],
    ]) {
      receive(message({ type: 'state', payload: time + origin, time, origin }));
      bus.forget();
    }
    expect(payloads).toEqual(['5b', '5c', '6a']);
  });

  it('stamps an emit above a payload from a clock that runs ahead', () => {
    const { bus } = setUp({ retain });
    const { wire, receive, sent } = createWire();
    connect(bus, wire, { events: retain });
    const time = Date.now() + 3_600_000;
    receive(message({ type: 'state', time }));
    bus.emit('state', 'mine');
    expect(sent.at(-1).time).toBeGreaterThan(time);
  });
});

describe('incoming messages', () => {
  function listenOn(events = ['ping']) {
    const { bus, errors } = setUp();
    const { wire, receive } = createWire();
    connect(bus, wire, { events });
    const payloads = [];
    bus.onAny(({ payload }) => payloads.push(payload));
    return { receive, errors, payloads };
  }

  it('ignores other traffic and unlisted names in silence', () => {
    const { receive, errors, payloads } = listenOn();
    for (const data of [null, 'text', 1, [], { type: 'ping' }, message({ type: 'secret' })]) {
      receive(data);
    }
    expect([payloads, errors]).toEqual([[], []]);
  });

  it.each([
    { kind: 'other' },
    { type: 1 },
    { origin: null },
    { sequence: 0 },
    { sequence: 1.5 },
    { time: NaN },
    { time: Number.MAX_VALUE },
  ])('reports the malformed %o', (fields) => {
    const { receive, errors, payloads } = listenOn(['*']);
    receive(message(fields));
    expect([payloads, errors]).toMatchObject([[], [{ error: expect.any(TypeError) }]]);
  });

  it('reports a newer version once', () => {
    const { receive, errors, payloads } = listenOn();
    for (const bellwire of [2, 2, 1]) receive(message({ bellwire, payload: bellwire }));
    expect(payloads).toEqual([1]);
    expect(errors.map(({ error }) => error.message)).toEqual([
      expect.stringContaining('version 2'),
    ]);
  });

  it("emits a schema's output, and reports what it refuses", () => {
    const { receive, errors, payloads } = listenOn({ ping: z.object({ qty: z.coerce.number() }) });
    receive(message({ payload: { qty: 'many' } }));
    receive(message({ payload: { qty: '2' }, sequence: 2 }));
    expect(payloads).toEqual([{ qty: 2 }]);
    expect(errors).toMatchObject([
      { error: { message: expect.stringMatching(/"ping": qty/) }, payload: { qty: 'many' } },
    ]);
  });

  it('hears late events in the last 10,000 gaps, and no earlier ones', () => {
    const { receive, payloads } = listenOn();
    const send = (sequence) => receive(message({ sequence, payload: sequence }));
    for (let sequence = 2; sequence <= 20_002; sequence += 2) send(sequence);
    payloads.length = 0;
    [1, 2, 3, 3, 20_001].forEach(send);
    expect(payloads).toEqual([3, 20_001]);
  });

  it('remembers the 1,000 senders heard most lately', () => {
    const { receive, payloads } = listenOn();
    const send = (origin, sequence = 1) => receive(message({ origin, sequence, payload: origin }));
    for (let sender = 0; sender < 1000; sender++) send(`${sender}`);
    send('0', 2);
    send('1000');
    payloads.length = 0;
    ['0', '2', '1'].forEach((origin) => send(origin));
    expect(payloads).toEqual(['1']);
  });
});

describe('the recorded version 1 exchange', () => {
  const [, retained, ...events] = exchange.messages;

  it('is what this release sends', () => {
    vi.useFakeTimers({ now: retained.time });
    onTestFinished(() => vi.useRealTimers());
    const { bus } = setUp({ retain: [retained.type] });
    const { wire, sent } = createWire();
    bus.emit(retained.type, retained.payload);
    connect(bus, wire, { events: ['*'] });
    for (const { type, payload, time } of events) {
      vi.setSystemTime(time);
      bus.emit(type, payload);
    }
    expect(JSON.parse(JSON.stringify(sent).replaceAll(sent[1].origin, 'ORIGIN'))).toEqual(
      exchange.messages,
    );
  });

  it('is understood by this release, and passed on to a newcomer unchanged', () => {
    const { bus, calls } = setUp({ retain: [retained.type] });
    const { wire, sent, receive } = createWire();
    connect(bus, wire, { events: ['*'] });
    bus.onAny((event) => calls.push(event));
    [...exchange.messages, ...exchange.messages].forEach(receive);
    expect(calls).toEqual([retained, ...events].map(({ type, payload }) => ({ type, payload })));
    expect(sent.slice(1)).toEqual([retained]);
  });
});

describe('a default from the initial option', () => {
  it('is never sent, and yields to any emit, however old', () => {
    const { bus } = setUp({ initial: { ping: 'default' } });
    const { wire, sent, receive } = createWire();
    connect(bus, wire, { events: ['*'] });
    receive({ bellwire: 1, kind: 'hello' });
    const payloads = record(bus, 'ping');
    receive(message({ kind: 'retained', payload: 'old', time: -1 }));
    expect([payloads, sent.map(({ kind }) => kind)]).toEqual([['default', 'old'], ['hello']]);
  });

  it("does not wipe another tab's value", async () => {
    const [first, late] = [0, 1].map(() => setUp({ initial: { cart: [] } }).bus);
    first.emit('cart', ['milk']);
    join(first, late);
    await expect.poll(() => late.latest('cart')).toEqual(['milk']);
    expect(first.latest('cart')).toEqual(['milk']);
  });
});

describe('a time that is over 100 years ahead', () => {
  it('is reported, and spoils neither a retained name nor later stamps', () => {
    const { bus, errors } = setUp({ retain: ['ping'] });
    const { wire, sent, receive } = createWire();
    connect(bus, wire, { events: ['*'] });
    receive(message({ payload: 'wild', time: 8.64e15 }));
    receive(message({ payload: 'sane', sequence: 2, time: Date.now() + 60_000 }));
    expect([bus.latest('ping'), errors]).toMatchObject([
      'sane',
      [{ error: { name: 'RangeError' }, type: 'ping' }],
    ]);
    bus.emit('ping');
    expect(sent.at(-1).time).toBeLessThan(Date.now() + 61_000);
  });
});

it("does not blame a Zod transform that throws on the schema's design", () => {
  const { bus, errors } = setUp();
  const { wire, receive } = createWire();
  connect(bus, wire, { events: { ping: z.string().transform((text) => JSON.parse(text)) } });
  receive(message({ payload: '{' }));
  expect(errors[0].error.message).toMatch(/or a transform or check in it threw/);
});

describe('a line that delivers an event from inside listen', () => {
  it('gets the reply, which has a stamp of its own and reaches a third bus', async () => {
    const [{ bus }, third, sent] = [setUp(), setUp().bus, []];
    join(bus, third, ['pong']);
    const heard = record(third, 'pong');
    bus.on('ping', () => bus.emit('pong', 'reply'));
    const listen = (hear) => (hear(message()), () => {});
    connect(bus, { send: (each) => sent.push(each), listen }, { events: ['ping', 'pong'] });
    await settle();
    expect(heard).toEqual(['reply']);
    expect(sent.filter(({ kind }) => kind === 'event')).toEqual([
      expect.objectContaining({ type: 'pong', origin: expect.not.stringMatching(/^peer$/) }),
    ]);
  });
});

describe('10,000 links on one bus', () => {
  it('each get a relayed event once, and none after they have closed', () => {
    const { bus } = setUp();
    let [count, hear] = [0, undefined];
    const line = {
      send: ({ kind }) => (count += kind === 'event'),
      listen: (given) => ((hear = given), () => {}),
    };
    const stops = Array.from({ length: 10_000 }, () => connect(bus, line, { events: ['ping'] }));
    hear(message());
    stops.forEach((stop) => stop());
    bus.emit('ping');
    expect(count).toBe(9_999);
  });
});
