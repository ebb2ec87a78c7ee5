import { EventBus, iterate, partOf, Scope, waitFor } from '@bellwire/bus';
import { connect } from '@bellwire/bus/channel';
import { toMitt } from '@bellwire/bus/mitt';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { record, setUp } from './support.js';

afterEach(() => vi.restoreAllMocks());

const createChannel = () => Object.assign(new EventTarget(), { postMessage: vi.fn() });

describe('an unknown option', () => {
  it.each([
    ['passive', 'once', (bus, options) => bus.on('a', () => {}, options)],
    ['onse', 'once', (bus, options) => bus.on('a', () => {}, options)],
    ['debounce', 'schedule', (bus, options) => bus.once('a', () => {}, options)],
    ['priorty', 'priority', (bus, options) => bus.onAny(() => {}, options)],
    ['retian', 'retain', (_bus, options) => new EventBus(options)],
    ['timeOut', 'timeout', (bus, options) => waitFor(bus, 'a', options)],
    ['bufer', 'buffer', (bus, options) => iterate(bus, 'a', options)],
    [
      'orign',
      'origin',
      (bus, options) => connect(bus, createChannel(), { events: [], ...options }),
    ],
    ['emiter', 'emitter', (bus, options) => toMitt(bus, options)],
  ])('%s warns once, and names %s', (name, expected, act) => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    for (let turn = 0; turn < 3; turn++) act(setUp().bus, { [name]: true });
    expect(warn.mock.calls).toEqual([
      [expect.stringMatching(`"${name}"; expected .*\\b${expected}\\b`)],
    ]);
  });

  it('is not a key of what is no plain object, or one that is undefined', () => {
    const warn = vi.spyOn(console, 'warn');
    class Settings {
      colour = 'red';
    }
    for (const options of [
      { passive: undefined },
      new AbortController(),
      new Settings(),
      Object.create({ inherited: 1 }),
    ]) {
      setUp().bus.on('a', () => {}, options);
    }
    expect(warn).not.toHaveBeenCalled();
  });
});

describe('scope, wherever signal is taken', () => {
  it('ends links on being disposed, and does not pause them', () => {
    const [{ bus }, scope, channel, heard] = [setUp(), new Scope(), createChannel(), []];
    connect(bus, channel, { events: ['*'], scope });
    toMitt(bus, { scope }).on('ping', (payload) => heard.push(payload));
    scope.pause();
    bus.emit('ping', 1);
    scope.dispose();
    bus.emit('ping', 2);
    expect([heard, channel.postMessage.mock.calls.map(([{ payload }]) => payload)]).toEqual([
      [1],
      [undefined, 1],
    ]);
  });

  it('ends waitFor and iterate as an abort does', async () => {
    const [{ bus }, scope] = [setUp(), new Scope()];
    const [waiting, jobs] = [waitFor(bus, 'never', { scope }), iterate(bus, 'job', { scope })];
    scope.pause();
    bus.emit('job', 1);
    scope.dispose();
    bus.emit('job', 2);
    await expect(waiting).rejects.toBe(scope.signal.reason);
    await expect(waitFor(bus, 'never', { scope })).rejects.toBe(scope.signal.reason);
    expect([await jobs.next(), await jobs.next(), bus.listenerCount()]).toEqual([
      { done: false, value: 1 },
      { done: true, value: undefined },
      0,
    ]);
  });
});

describe('initial', () => {
  it('retains a name and holds its default, until an emit or forget', () => {
    const symbol = Symbol();
    const { bus } = setUp({ initial: { cart: [], [symbol]: undefined } });
    expect([
      bus.latest('cart'),
      bus.hasLatest(symbol),
      record(bus, 'cart', { once: true }),
    ]).toEqual([[], true, [[]]]);
    bus.emit('cart', ['milk']);
    expect(record(bus, 'cart')).toEqual([['milk']]);
    bus.forget();
    expect([bus.hasLatest('cart'), bus.hasLatest(symbol)]).toEqual([false, false]);
  });

  it('must be an object', () => {
    expect(() => new EventBus({ initial: 'cart' })).toThrow(/initial must be an object/);
  });
});

it('gives each onAny listener an event of its own to change', () => {
  const { bus, calls, errors } = setUp();
  bus.onAny((event) => (event.type = undefined));
  bus.onAny('cart:*', ({ type }) => calls.push(type), {
    filter: ({ type }) => type === 'cart:add',
  });
  bus.emit('cart:add');
  expect([calls, errors]).toEqual([['cart:add'], []]);
});

describe('iterate', () => {
  it('keeps the order of a long buffer that is filled while it is read', async () => {
    const { bus } = setUp();
    const jobs = iterate(bus, 'job', { buffer: 100_000 });
    for (let job = 0; job < 100_000; job++) bus.emit('job', job);
    let expected = 0;
    for await (const job of jobs) {
      if (job !== expected || ++expected === 100_010) break;
      if (job < 10) bus.emit('job', 100_000 + job);
    }
    expect(expected).toBe(100_010);
  });

  it('ends with the block of an await using', async () => {
    const { bus } = setUp();
    await iterate(bus, 'job')[Symbol.asyncDispose]();
    expect(bus.listenerCount()).toBe(0);
  });
});

it('rejects waitFor with an AbortError for a signal that has no reason, as in React Native', async () => {
  const signal = Object.assign(new EventTarget(), { aborted: true });
  await expect(waitFor(setUp().bus, 'a', { signal })).rejects.toMatchObject({ name: 'AbortError' });
});

it('gives the very same bus from partOf', () => {
  const { bus } = setUp();
  expect(partOf(bus)).toBe(bus);
  expect(() => partOf({})).toThrow(/bus must be an EventBus/);
});
