// Requests that end before their link has started, and transports that fail.
import { once } from 'node:events';
import { compileFunction } from 'node:vm';
import { EventBus, Scope } from '@bellwire/bus';
import { connect } from '@bellwire/bus/channel';
import { request, respond } from '@bellwire/bus/request';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { reactive } from 'vue';
import { WebSocket, WebSocketServer } from 'ws';
import { blocksUnder } from '../../../test/support/manual.js';
import { never } from './request-support.js';
import { createPorts, createWire, join, nextTask, record, setUp } from './support.js';
import * as thirdRelease from './third-release.js';

const events = ['*'];
const messagesOf = (errors) => errors.map(({ error }) => error.message);

/** A bus that logs its jobs and payments in one list. */
function createFar(release = { EventBus, respond }) {
  const [bus, log] = [new release.EventBus(), []];
  bus.on('job', (job) => log.push(job));
  release.respond(bus, 'pay', (amount) => (log.push(amount), 'paid'));
  return { bus, log };
}

/** Each links `near` at once, and returns a function that starts the far end. */
const SLOW_LINKS = {
  'a port, which queues by itself'(near, far, release = { connect }) {
    const [port1, port2] = createPorts();
    connect(near, port1, { events });
    return () => release.connect(far, port2, { events });
  },
  'a socket that opens late'(near, far, release = { connect }) {
    const ends = [];
    const lineAt = (side) => ({
      send(message) {
        if (ends.length < 2) throw new Error('Not open');
        queueMicrotask(() => ends[1 - side].hear(structuredClone(message)));
      },
      listen: (hear, onOpen) => (ends.push({ hear, onOpen }), () => {}),
    });
    connect(near, lineAt(0), { events });
    return () => (release.connect(far, lineAt(1), { events }), ends[0].onOpen());
  },
  'a bus in the middle'(near, far, release = { connect }) {
    const middle = new EventBus();
    join(near, middle);
    return SLOW_LINKS['a port, which queues by itself'](middle, far, release);
  },
};

describe.each(Object.keys(SLOW_LINKS))('through %s', (kind) => {
  it('a request that has ended never runs, and everything else keeps its order', async () => {
    const [{ bus, errors }, far] = [setUp(), createFar()];
    const start = SLOW_LINKS[kind](bus, far.bus);
    const scope = new Scope();
    bus.emit('job', 'a');
    const ended = [{ timeout: 1 }, { scope }].map((options) =>
      request(bus, 'pay', 'ended', options),
    );
    bus.emit('job', 'b');
    const answer = request(bus, 'pay', 'wanted');
    bus.emit('job', 'c');
    scope.dispose();
    await Promise.allSettled(ended);
    await new Promise((resolve) => setTimeout(resolve, 30));
    start();
    expect(await answer).toBe('paid');
    await expect.poll(() => [far.log, errors]).toEqual([['a', 'b', 'wanted', 'c'], []]);
  });

  it('the third release hears nothing twice, and answers', async () => {
    const [{ bus, errors }, far] = [setUp(), createFar(thirdRelease)];
    const start = SLOW_LINKS[kind](bus, far.bus, thirdRelease);
    bus.emit('job', 'a');
    const answer = request(bus, 'pay', 'wanted');
    bus.emit('job', 'b');
    start();
    await answer;
    await request(bus, 'pay', 'last');
    expect([far.log, errors]).toEqual([['a', 'wanted', 'b', 'last'], []]);
  });
});

describe('while a request waits for its peer', () => {
  it('its probes use none of the queue', async () => {
    vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
    onTestFinished(() => vi.useRealTimers());
    const [{ bus, errors }, far] = [setUp(), createFar()];
    const start = SLOW_LINKS['a socket that opens late'](bus, far.bus);
    const answer = request(bus, 'pay', 'wanted');
    for (let job = 0; job < 998; job++) bus.emit('job', job);
    vi.advanceTimersByTime(5000);
    bus.emit('job', 'last');
    start();
    await answer;
    expect([far.log.length, errors]).toEqual([1000, []]);
  });

  it('a port still carries more than 1,000 events, in order', async () => {
    const [{ bus }, far] = [setUp(), createFar()];
    const start = SLOW_LINKS['a port, which queues by itself'](bus, far.bus);
    const answer = request(bus, 'pay', 'wanted');
    const jobs = Array.from({ length: 1500 }, (_, job) => job);
    for (const job of jobs) bus.emit('job', job);
    start();
    await answer;
    await expect.poll(() => far.log.filter((each) => each !== 'wanted')).toEqual(jobs);
  });

  it('its link may close, which loses no event, and open again', async () => {
    const [{ bus }, far, [port1, port2]] = [setUp(), createFar(), createPorts()];
    const stop = connect(bus, port1, { events });
    const answer = request(bus, 'pay', 'wanted');
    bus.emit('job', 'a');
    stop();
    connect(far.bus, port2, { events });
    await expect.poll(() => far.log).toEqual(['a']);
    connect(bus, port1, { events });
    expect([await answer, far.log]).toEqual(['paid', ['a', 'wanted']]);
  });

  it('its sender may crash, and the events after it still arrive', () => {
    vi.useFakeTimers();
    onTestFinished(() => vi.useRealTimers());
    const [{ bus }, far, near, end] = [setUp(), createFar(), createWire(), createWire()];
    connect(far.bus, end.wire, { events });
    connect(bus, near.wire, { events });
    request(bus, 'pay', 'unconfirmed', { timeout: Infinity });
    for (const job of 'ab') bus.emit('job', job);
    near.sent.forEach(end.receive);
    vi.advanceTimersByTime(1000);
    expect(far.log).toEqual(['a', 'b']);
  });

  it('a line that delivers at once loses no event', async () => {
    const [{ bus }, far, hearers] = [setUp(), createFar(), []];
    let isUp = false;
    const lineAt = (side) => ({
      send: (message) => (isUp ? hearers[1 - side](message) : JSON.parse('{')),
      listen: (hear) => ((hearers[side] = hear), () => {}),
    });
    [bus, far.bus].forEach((each, side) => connect(each, lineAt(side), { events }));
    const answer = request(bus, 'pay', 'wanted');
    bus.emit('job', 'a');
    isUp = true;
    for (const job of 'bc') bus.emit('job', job);
    await answer;
    expect(far.log).toEqual(['wanted', 'a', 'b', 'c']);
  });

  it('a local responder may answer one that cannot be cloned', async () => {
    const { bus, errors } = setUp();
    connect(bus, createPorts()[0], { events });
    respond(bus, 'run', (task) => task());
    expect([await request(bus, 'run', () => 1), errors.length]).toEqual([1, 1]);
  });
});

it.each([
  ['there is no link', () => {}, true],
  ['its line is closed', (bus) => SLOW_LINKS['a socket that opens late'](bus), true],
  ['its peer is silent', (bus) => connect(bus, createWire().wire, { events }), false],
])('a timeout says whether a link was open, when %s', async (_name, link, isSaid) => {
  const { bus } = setUp();
  link(bus);
  const { message } = await request(bus, 'pay', 1, { timeout: 0 }).catch((error) => error);
  expect(message.includes('no link was open')).toBe(isSaid);
});

it.each(['asker', 'responder'])(
  'tells the other side when one scope stops the %s and its link',
  async (side) => {
    const [near, far, [port1, port2], scope] = [setUp(), setUp(), createPorts(), new Scope()];
    const optionsOf = (each) => (each === side ? { scope } : {});
    connect(near.bus, port1, { events, ...optionsOf('asker') });
    connect(far.bus, port2, { events, ...optionsOf('responder') });
    let work;
    respond(
      far.bus,
      'pay',
      (_question, { signal }) => ((work = signal), never()),
      optionsOf('responder'),
    );
    const outcome = request(near.bus, 'pay', 1, optionsOf('asker')).catch(({ name }) => name);
    await vi.waitUntil(() => work);
    scope.dispose();
    expect(await outcome).toBe('AbortError');
    await expect.poll(() => work.aborted).toBe(true);
  },
);

describe("a user's function that returns a rejected promise", () => {
  it('as send, queues an event before the line opens, and reports one after', async () => {
    const { bus, errors } = setUp();
    const sent = [];
    let [isOpen, hear] = [false, undefined];
    const send = async (message) => (isOpen ? sent.push(message.payload) : JSON.parse('{'));
    connect(bus, { send, listen: (given) => ((hear = given), () => {}) }, { events });
    bus.emit('job', 'early');
    await nextTask();
    isOpen = true;
    hear({ bellwire: 1, kind: 'hello' });
    isOpen = false;
    bus.emit('job', 'lost');
    await nextTask();
    expect([sent, errors]).toMatchObject([['early'], [{ type: 'job', payload: 'lost' }]]);
  });

  it('as what stops a line, is reported, and as listen, throws', async () => {
    const { bus, errors } = setUp();
    const fail = () => Promise.reject(new Error('Broken'));
    connect(bus, { send() {}, listen: () => fail }, { events })();
    expect(() => connect(bus, { send() {}, listen: fail }, { events })).toThrow(
      'listen returned a promise',
    );
    await nextTask();
    expect(messagesOf(errors)).toEqual(['Broken']);
  });
});

it('sends a reactive payload as plain data when a port throws a plain Error for it', () => {
  const [{ bus, errors }, { wire }, sent] = [setUp(), createWire(), []];
  wire.postMessage = (message) => {
    try {
      sent.push(structuredClone(message).payload);
    } catch {
      throw new Error('An object could not be cloned.');
    }
  };
  connect(bus, wire, { events });
  bus.emit('job', reactive({ id: 1 }));
  bus.emit('job', { run() {} });
  expect([sent.at(-1), messagesOf(errors)]).toEqual([
    { id: 1 },
    [expect.stringContaining('cannot be cloned')],
  ]);
});

it("runs the manual's WebSocket code through bad text, a visitor who leaves, and a reconnection", async () => {
  const [inPage, onServer] = blocksUnder('links', 'A WebSocket');
  const run = (code, given) => compileFunction(code, Object.keys(given))(...Object.values(given));
  const server = new WebSocketServer({ host: '127.0.0.1', port: 0 });
  await once(server, 'listening');
  const url = `ws://127.0.0.1:${server.address().port}`;
  const [host, page] = [0, 1].map(() => setUp({ retain: ['cart:total'] }));
  const [added, logged, scope] = [record(host.bus, 'cart:add'), [], new Scope()];
  onTestFinished(() => (scope.dispose(), server.close()));
  run(onServer, {
    server,
    connect,
    bus: host.bus,
    console: { error: ({ name }) => logged.push(name) },
  });

  const visitor = new WebSocket(url);
  await once(visitor, 'open');
  visitor.send('not JSON');
  visitor.close();
  await once(visitor, 'close');

  const connectInScope = (bus, line, options) => connect(bus, line, { ...options, scope });
  run(inPage.replace('wss://shop.example/bus', url), {
    WebSocket,
    connect: connectInScope,
    bus: page.bus,
  });
  page.bus.emit('cart:add', 'early');
  await expect.poll(() => added).toEqual(['early']);
  for (const client of server.clients) client.terminate();
  host.bus.emit('cart:total', 5);
  await expect.poll(() => page.bus.latest('cart:total'), { timeout: 10_000 }).toBe(5);
  expect([logged, host.errors, page.errors]).toEqual([['SyntaxError'], [], []]);
});
