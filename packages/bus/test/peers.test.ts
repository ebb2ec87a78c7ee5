// Peers that start late, restart or leave, as far as that can be tested in Node.
import { EventBus, waitFor } from '@bellwire/bus';
import { connect } from '@bellwire/bus/channel';
import { request, respond } from '@bellwire/bus/request';
import { state } from '@bellwire/bus/state';
import { bridge } from '../../dom-bridge/dist/index.js';
import { EventEmitter, once } from 'node:events';
import { describe, expect, it, onTestFinished } from 'vitest';
import { WebSocket, WebSocketServer } from 'ws';
import { z } from 'zod';
import * as secondRelease from './second-release.js';
import { createPorts, createWire, join, nextTask, record, setUp } from './support.js';

const numbers = (count) => Array.from({ length: count }, (_, index) => index);

/**
 * Creates both ends of a connection that loses messages while the receiver is not listening.
 * `deliver` delivers `count` queued messages, or all of them by default.
 */
function createLines() {
  const [hearers, onTheWay] = [[], []];
  const lines = [0, 1].map((side) => ({
    send: (message) => onTheWay.push([1 - side, structuredClone(message)]),
    listen: (hear) => ((hearers[side] = hear), () => delete hearers[side]),
  }));
  const deliver = (count = Infinity) => {
    while (count-- && onTheWay.length) {
      const [side, message] = onTheWay.shift();
      hearers[side]?.(message);
    }
  };
  return { lines, deliver };
}

const events = ['*'];

describe('a peer that connects late', () => {
  it('hears what was sent, once and in order, with each payload as it was', () => {
    const [one, other, { lines, deliver }] = [setUp(), setUp(), createLines()];
    const heard = record(other.bus, 'job');
    connect(one.bus, lines[0], { events });
    const job = { id: 1 };
    one.bus.emit('job', job);
    job.id = 2;
    one.bus.emit('job', job);
    deliver(2);

    // The peer connects after missing two events, and a third is sent before its hello arrives.
    connect(other.bus, lines[1], { events });
    one.bus.emit('job', { id: 3 });
    deliver();
    one.bus.emit('job', { id: 4 });
    deliver();
    expect([heard.map(({ id }) => id), one.errors, other.errors]).toEqual([[1, 2, 3, 4], [], []]);
  });

  it('keeps the order when it has missed the first hello, but hears a later one', async () => {
    const [one, other, { lines, deliver }] = [setUp(), setUp(), createLines()];
    const heard = record(other.bus, 'job');
    connect(one.bus, lines[0], { events });
    one.bus.emit('job', 0);
    deliver();
    connect(other.bus, lines[1], { events });
    state(one.bus, 'late', 0);
    await Promise.resolve();
    for (const job of numbers(110).slice(1)) one.bus.emit('job', job);
    deliver();
    expect(heard).toEqual(numbers(110));
  });

  it('can answer the backlog on a line that delivers at once', () => {
    const [one, other, { lines, deliver }] = [setUp(), setUp(), createLines()];
    const [near, far] = lines.map(({ send, listen }) => ({
      listen,
      send: (message) => [send(message), deliver()],
    }));
    const pongs = record(one.bus, 'pong');
    other.bus.on('ping', (payload) => other.bus.emit('pong', payload));
    connect(one.bus, near, { events });
    one.bus.emit('ping', 1);
    connect(other.bus, far, { events });
    expect(pongs).toEqual([1]);
  });

  it('reports a payload that its schema refuses once, though the backlog brings it again', () => {
    const [one, other, { lines, deliver }] = [setUp(), setUp(), createLines()];
    connect(one.bus, lines[0], { events });
    connect(other.bus, lines[1], { events: { job: z.number() } });
    one.bus.emit('job', 'seven');
    deliver();
    expect(other.errors).toHaveLength(1);
  });

  it('gets the first 1,000, and the next is reported', () => {
    const [one, other, { lines, deliver }] = [setUp(), setUp(), createLines()];
    const heard = record(other.bus, 'job');
    connect(one.bus, lines[0], { events });
    for (const job of numbers(1005)) one.bus.emit('job', job);
    deliver();
    connect(other.bus, lines[1], { events });
    deliver();
    expect([heard, one.errors]).toEqual([
      numbers(1000),
      [{ error: expect.any(RangeError), type: 'job', payload: 1000 }],
    ]);
  });

  it('is not waited for if it was there first, and says nothing', () => {
    const [one, other, { lines, deliver }] = [setUp(), setUp(), createLines()];
    const heard = record(other.bus, 'job');
    connect(other.bus, lines[1], { events });
    deliver();
    connect(one.bus, lines[0], { events });
    for (const job of numbers(1500)) deliver(one.bus.emit('job', job));
    expect([heard, one.errors]).toEqual([numbers(1500), []]);
  });

  it("is asked in time behind a channel of the user's own", () => {
    const [{ bus, errors }, { wire, sent, receive }] = [setUp(), createWire()];
    connect(bus, wire, { events });
    for (const job of numbers(1500)) {
      bus.emit('job', job);
      if (sent.at(-1).asks) receive({ bellwire: 1, kind: 'hello', answers: true });
    }
    expect(errors).toEqual([]);
  });

  it('causes no error behind a MessagePort, which queues by itself', async () => {
    const [one, other, ports] = [setUp(), setUp(), createPorts()];
    const heard = record(other.bus, 'job');
    connect(one.bus, ports[0], { events });
    for (const job of numbers(1500)) one.bus.emit('job', job);
    connect(other.bus, ports[1], { events });
    await expect.poll(() => heard).toEqual(numbers(1500));
    expect(one.errors).toEqual([]);
  });

  it('hears no second copy of an event whose name it has retained since', async () => {
    const [one, other] = [setUp(), setUp()];
    join(one.bus, other.bus);
    const heard = record(other.bus, 'count');
    other.bus.once('count', () => state(other.bus, 'count', 0));
    one.bus.emit('count', 1);
    other.bus.emit('ready');
    await waitFor(one.bus, 'ready');
    one.bus.emit('done');
    await waitFor(other.bus, 'done');
    expect(heard).toEqual([1]);
  });

  it('hears nothing old on a named channel', async () => {
    const [one, other] = [setUp({ retain: ['state'] }), setUp({ retain: ['state'] })];
    const heard = record(other.bus, 'job');
    onTestFinished(connect(one.bus, 'late', { events }));
    for (const job of numbers(1500)) one.bus.emit('job', job);
    one.bus.emit('state', 1);
    onTestFinished(connect(other.bus, 'late', { events }));
    await expect.poll(() => other.bus.latest('state')).toBe(1);
    expect([heard, one.errors]).toEqual([[], []]);
  });

  it.each([
    ['new', 'released'],
    ['released', 'new'],
  ])('works from a %s bus to a %s one, with nothing reported or heard twice', (...names) => {
    const [errors, { lines, deliver }] = [[], createLines()];
    const [one, other] = names.map((name, side) => {
      const release = name === 'new' ? { EventBus, connect } : secondRelease;
      const bus = new release.EventBus({ onError: (error) => errors.push(error) });
      // The released bus does not accept a `{ send, listen }` channel, so wrap it in an
      // EventTarget.
      const target = Object.assign(new EventTarget(), { postMessage: lines[side].send });
      const start = () => {
        if (name !== 'new') {
          lines[side].listen((data) => target.dispatchEvent(new MessageEvent('message', { data })));
        }
        release.connect(bus, name === 'new' ? lines[side] : target, { events });
      };
      return { bus, start, heard: record(bus, 'job') };
    });
    one.start();
    one.bus.emit('job', 1);
    other.start();
    one.bus.emit('job', 2);
    other.bus.emit('job', 3);
    deliver();
    expect([one.heard, other.heard, errors]).toEqual([[1, 2, 3], [3, 1, 2], []]);
  });
});

describe('a line', () => {
  it('must say how to stop, and is deaf once stopped', () => {
    const { bus } = setUp();
    expect(() => connect(bus, { send() {}, listen() {} }, { events })).toThrow(
      /what listen returns must be/,
    );
    expect(() => connect(bus, { send() {} }, { events })).toThrow(/or \{ send, listen \}/);
    const [sent, given] = [[], []];
    connect(
      bus,
      { send: (each) => sent.push(each), listen: (...each) => (given.push(...each), () => {}) },
      { events },
    )();
    given[0]({ bellwire: 1, kind: 'hello', asks: true });
    given[1]();
    expect(sent).toHaveLength(1);
  });

  it('catches up on retained names and state over a real WebSocket, through a dropped connection', async () => {
    const [server, client] = [setUp({ retain: ['theme'] }), setUp({ retain: ['theme'] })];
    const [served, list] = [server, client].map(({ bus }) => state(bus, 'list', []));
    const jobs = record(server.bus, 'job');
    const sockets = new WebSocketServer({ host: '127.0.0.1', port: 0 });
    await once(sockets, 'listening');
    sockets.on('connection', (socket) => {
      const send = (message) => socket.send(JSON.stringify(message));
      const listen = (hear) => (
        socket.on('message', (data) => hear(JSON.parse(data))),
        () => socket.close()
      );
      socket.on('close', connect(server.bus, { send, listen }, { events }));
    });

    let socket, reconnect;
    const line = {
      send(message) {
        if (socket.readyState !== WebSocket.OPEN) throw new Error('Offline');
        socket.send(JSON.stringify(message));
      },
      listen(hear, onOpen) {
        reconnect = () => {
          socket = new WebSocket(`ws://127.0.0.1:${sockets.address().port}`);
          Object.assign(socket, {
            onopen: onOpen,
            onmessage: ({ data }) => hear(JSON.parse(data)),
          });
        };
        reconnect();
        return () => socket.close();
      },
    };
    list.update((items) => [...items, 'first']);
    const stop = connect(client.bus, line, { events });
    onTestFinished(() => void [stop(), sockets.close()]);
    client.bus.emit('job', 'before it opened');
    await expect.poll(() => [jobs, served.get()]).toEqual([['before it opened'], ['first']]);
    expect(client.errors).toEqual([]);

    for (const each of sockets.clients) each.terminate();
    await once(socket, 'close');
    client.bus.emit('job', 'lost');
    list.update((items) => [...items, 'client']);
    served.update((items) => [...items, 'server']);
    server.bus.emit('theme', 'dark');
    reconnect();
    await expect
      .poll(() => [list.get().toSorted(), served.get(), client.bus.latest('theme')])
      .toEqual([
        ['client', 'first', 'server'],
        expect.toSatisfy((value) => value.join() === list.get().join()),
        'dark',
      ]);
    expect([jobs.length, client.errors]).toMatchObject([
      1,
      [{ type: 'job', payload: 'lost' }, { type: 'list' }],
    ]);
  });
});

it("starts a port like Electron's MessagePortMain, and opens its events", async () => {
  const [main, renderer, ports] = [setUp(), setUp(), createPorts()];
  // A mock based on Electron's documentation, not the real MessagePortMain.
  const port = Object.assign(new EventEmitter(), {
    postMessage: (message) => ports[0].postMessage(message),
    start: () => ports[0].on('message', (data) => port.emit('message', { data, ports: [] })),
  });
  connect(main.bus, port, { events });
  connect(renderer.bus, ports[1], { events });
  respond(main.bus, 'double', (number) => number * 2);
  expect(await request(renderer.bus, 'double', 21)).toBe(42);
});

describe("a responder's error", () => {
  const thrown = Object.assign(new RangeError('No'), {
    code: 'E_NO',
    status: 403,
    token: 'secret',
  });
  const ask = (asking, answering, error = thrown) => {
    respond(answering, 'get', () => Promise.reject(error));
    return request(asking, 'get').catch((rejection) => rejection);
  };

  it.each([
    ['a channel', join],
    [
      'a bridge',
      (...buses) =>
        buses.reduce(
          (target, bus) => (bridge(bus, target, { events: ['get'] }), target),
          new EventTarget(),
        ),
    ],
  ])('keeps its code and status across %s, and nothing else', async (_name, link) => {
    const buses = [setUp().bus, setUp().bus];
    link(...buses);
    const error = await ask(...buses);
    expect([{ ...error }, error.message, 'cause' in error]).toEqual([
      { name: 'RangeError', code: 'E_NO', status: 403 },
      'No',
      false,
    ]);
  });

  it('is the cause on the same bus, and a code that is an object stays behind', async () => {
    const [{ bus }, odd] = [setUp(), { message: 'No', code: { secret: 1 }, status: 0 }];
    const error = await ask(bus, bus, odd);
    expect([{ ...error }, error.cause === odd]).toEqual([{ name: 'Error', status: 0 }, true]);
  });

  it('reaches a released asker as before', async () => {
    const [{ bus }, old, ports] = [setUp(), new secondRelease.EventBus(), createPorts()];
    connect(bus, ports[0], { events });
    secondRelease.connect(old, ports[1], { events });
    respond(bus, 'get', () => Promise.reject(thrown));
    await expect(secondRelease.request(old, 'get')).rejects.toMatchObject({
      name: 'RangeError',
      message: 'No',
    });
  });
});

describe('a store that emits the value that it was just given', () => {
  /**
   * A store synced both ways with the bus, as through a store's `subscribe`. It compares by
   * identity, so every cloned value counts as a change.
   */
  function addStore(bus) {
    const store = { changes: 0 };
    store.set = (value) => {
      if (value === store.value) return;
      Object.assign(store, { value, changes: store.changes + 1 });
      bus.emit('cart', value);
    };
    bus.on('cart', store.set, { replay: false });
    return store;
  }

  function setUpPair(prepare) {
    const [buses, { lines, deliver }] = [
      numbers(2).map(() => setUp({ retain: ['cart'] }).bus),
      createLines(),
    ];
    const made = buses.map(prepare);
    buses.forEach((bus, side) => connect(bus, lines[side], { events }));
    deliver();
    return { buses, made, deliver: () => deliver(100) };
  }

  it('does not echo, and its later listeners still hear the value once', () => {
    const { buses, made, deliver } = setUpPair(addStore);
    const heard = record(buses[1], 'cart');
    made[0].set(['milk']);
    deliver();
    expect([made.map(({ changes }) => changes), heard]).toEqual([[1, 1], [['milk']]]);
  });

  it('still sends it after another value', () => {
    const { buses, deliver } = setUpPair(() => {});
    buses[1].once('cart', (cart) => ['other', cart].forEach((each) => buses[1].emit('cart', each)));
    buses[0].emit('cart', 'first');
    deliver();
    expect(buses.map((each) => each.latest('cart'))).toEqual(['first', 'first']);
  });

  it('does not keep the value from the links that had yet to be given it', async () => {
    const [{ buses, deliver }, targets] = [
      setUpPair(() => {}),
      [new EventTarget(), new EventTarget()],
    ];
    const heard = [];
    for (const [index, target] of targets.entries()) {
      bridge(buses[1], target, { events: ['cart'] });
      target.addEventListener('cart', ({ detail }) => [
        heard.push(index),
        buses[1].emit('cart', detail),
      ]);
    }
    buses[0].emit('cart', ['milk']);
    deliver();
    await nextTask();
    expect(heard).toEqual([0, 1]);
  });

  it("does not turn a state's update into a set", () => {
    const { buses, made, deliver } = setUpPair((bus) => state(bus, 'cart', []));
    addStore(buses[1]);
    made[0].update((cart) => [...cart, 'a']);
    deliver();
    for (const item of 'bc') made[0].update((cart) => [...cart, item]);
    made[0].update((cart) => [...cart, 'd']);
    deliver();
    expect(made.map(({ get }) => get().join(''))).toEqual(['abcd', 'abcd']);
  });
});
