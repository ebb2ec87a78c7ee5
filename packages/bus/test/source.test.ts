import { Scope, source } from '@bellwire/bus';
import { connect } from '@bellwire/bus/channel';
import { request } from '@bellwire/bus/request';
import { persist, state } from '@bellwire/bus/state';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { createWire, record, setUp } from './support.js';
import { createStorage } from './tabs.js';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

const wait = (milliseconds = 0) => vi.advanceTimersByTimeAsync(milliseconds);
const ignore = () => {};

/** Creates a source that logs each start and stop. `take` returns and clears the log. */
function setUpSource(filter = 'doc:*', options = {}) {
  const { bus, errors, calls } = setUp();
  const start = (type) => {
    calls.push(`start ${type}`);
    return () => calls.push(`stop ${type}`);
  };
  return { bus, errors, stop: source(bus, filter, start, options), take: () => calls.splice(0) };
}

describe('a source', () => {
  it('runs for each name from a microtask after its first listener until a second after its last', async () => {
    const { bus, take } = setUpSource();
    const stops = ['doc:1', 'doc:1', 'doc:2', 'other'].map((type) => bus.on(type, ignore));
    expect(take()).toEqual([]);
    await wait();
    stops[0]();
    await wait(5000);
    stops[1]();
    await wait(999);
    expect(take()).toEqual(['start doc:1', 'start doc:2']);
    await wait(1);
    expect(take()).toEqual(['stop doc:1']);
  });

  it('starts once for a listener that comes and goes and comes, and never for one that has gone', async () => {
    const { bus, take } = setUpSource('doc:*', { linger: 50 });
    bus.on('doc:gone', ignore)();
    bus.on('doc:1', ignore)();
    const stop = bus.on('doc:1', ignore);
    await wait();
    stop();
    await wait(49);
    bus.on('doc:1', ignore);
    await wait(5000);
    expect(take()).toEqual(['start doc:1']);
  });

  it('starts for listeners that were there before it', async () => {
    const [{ bus }, start] = [setUp(), vi.fn()];
    bus.on('doc:1', ignore);
    source(bus, 'doc:*', start);
    await wait();
    expect(start.mock.calls).toEqual([['doc:1', { signal: expect.any(AbortSignal) }]]);
  });

  it.each([
    ['doc:*', 'doc:*', []],
    ['doc:*', ['doc:1', 'other'], ['doc:1']],
    [['doc:1', 'other'], 'doc:*', ['doc:1']],
    ['doc:1', '*', []],
  ])('for %j, with onAny(%j), starts %j', async (filter, heard, names) => {
    const { bus, take } = setUpSource(filter);
    const stop = bus.onAny(heard, ignore);
    await wait();
    stop();
    await wait(1000);
    expect(take()).toEqual(names.flatMap((name) => [`start ${name}`, `stop ${name}`]));
  });

  it('goes on when an id replaces its onAny listener', async () => {
    const { bus, take } = setUpSource();
    for (let turn = 0; turn < 2; turn++) {
      bus.onAny('doc:1', ignore, { id: 'view' });
      await wait(5000);
    }
    expect(take()).toEqual(['start doc:1']);
  });

  it('is not started by a request, whose listener only waits for answers', async () => {
    const { bus, take } = setUpSource();
    request(bus, 'doc:get', 1, { timeout: 500 }).catch(ignore);
    await wait(500);
    expect(take()).toEqual([]);
  });

  it('stops everything at once when it is stopped itself, and leaves no timer', async () => {
    const scope = new Scope();
    const { bus, take } = setUpSource('doc:*', { scope });
    const [stop] = ['doc:1', 'doc:2'].map((type) => bus.on(type, ignore));
    await wait();
    stop();
    bus.on('doc:3', ignore);
    scope.dispose();
    expect([take().slice(2), vi.getTimerCount()]).toEqual([['stop doc:1', 'stop doc:2'], 0]);
    bus.on('doc:4', ignore);
    await wait();
    expect(take()).toEqual([]);
  });

  it('aborts its signal on stopping, and runs a clean-up that comes after that', async () => {
    const [{ bus, errors }, cleanUp] = [setUp(), vi.fn()];
    const late = (_type, { signal }) =>
      new Promise((resolve) => (signal.onabort = () => resolve(cleanUp)));
    const aborted = (_type, { signal }) =>
      new Promise((_, reject) => (signal.onabort = () => reject(signal.reason)));
    for (const start of [late, aborted]) source(bus, 'doc', start);
    const stop = bus.on('doc', ignore);
    await wait();
    stop();
    await wait(1000);
    expect([cleanUp.mock.calls.length, errors]).toEqual([1, []]);
  });

  it.each([
    ['throws', () => JSON.parse('{')],
    ['rejects', async () => JSON.parse('{')],
  ])('reports a start that %s, and the next listener tries again', async (_name, fail) => {
    const { bus, errors } = setUp();
    const start = vi.fn(() => fail).mockImplementationOnce(fail);
    const stop = source(bus, 'doc', start);
    const stops = [bus.on('doc', ignore), bus.on('doc', ignore)];
    await wait();
    stops[0]();
    await wait();
    expect([start.mock.calls.length, errors]).toEqual([
      1,
      [{ error: expect.any(SyntaxError), type: 'doc', payload: undefined }],
    ]);
    bus.on('doc', ignore);
    await wait();
    stop();
    await wait();
    // The second error comes from the clean-up function.
    expect([start.mock.calls.length, errors.length]).toEqual([2, 2]);
  });

  it.each([
    [7, ignore, {}, /event name must be/],
    ['doc', undefined, {}, /start must be a function/],
    ['doc', ignore, { linger: -1 }, /linger must be 0 to/],
  ])('throws for %j, %o and %o', (filter, start, options, expected) => {
    expect(() => source(setUp().bus, filter, start, options)).toThrow(expected);
  });
});

describe('with retain', () => {
  const setUpRetaining = () => {
    const { bus } = setUp();
    source(bus, 'doc:*', (type) => bus.emit(type, `text of ${type}`), { retain: true, linger: 0 });
    return bus;
  };

  it('gives a second listener the value at once, and drops it on stopping', async () => {
    const [bus, scope] = [setUpRetaining(), new Scope()];
    const first = record(bus, 'doc:1', { scope });
    await wait();
    expect([first, record(bus, 'doc:1', { scope })]).toEqual(Array(2).fill(['text of doc:1']));
    scope.dispose();
    await wait();
    bus.emit('doc:1', 'a late snapshot');
    expect(bus.hasLatest('doc:1')).toBe(false);
  });

  it('leaves a name retained that a state relies on', async () => {
    const bus = setUpRetaining();
    const stop = bus.on('doc:1', ignore);
    await wait();
    const doc = state(bus, 'doc:1', 'none');
    stop();
    await wait();
    const dropped = doc.get();
    doc.set('edited');
    expect([dropped, doc.get()]).toEqual(['none', 'edited']);
  });

  it('warns, and deletes nothing, if the name is persisted', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(ignore);
    const [bus, storage] = [setUpRetaining(), createStorage()];
    persist(bus, 'app', { events: ['doc:*'], storage });
    const stop = bus.on('doc:1', ignore);
    await wait();
    stop();
    await wait();
    expect([bus.latest('doc:1'), JSON.parse(storage.getItem('app:doc:1')).payload]).toEqual(
      Array(2).fill('text of doc:1'),
    );
    expect(warn.mock.calls).toEqual([[expect.stringMatching(/"doc:1".*persisted.*retain/)]]);
    warn.mockRestore();
  });

  it('leaves no memory behind for names that come and go, also on a linked bus', async () => {
    vi.useRealTimers();
    const [bus, { wire }] = [setUpRetaining(), createWire()];
    connect(bus, Object.assign(wire, { postMessage: ignore }), { events: ['*'] });
    const heapAfter = async (prefix, batches) => {
      for (let batch = 0; batch < batches; batch++) {
        for (let id = 0; id < 1000; id++) bus.once(`doc:${prefix}${batch}-${id}`, ignore);
        await new Promise((resolve) => setImmediate(() => setTimeout(resolve, 2)));
      }
      globalThis.gc();
      return process.memoryUsage().heapUsed;
    };
    const before = await heapAfter('warm', 3);
    expect((await heapAfter('', 30)) - before).toBeLessThan(1_500_000);
  });
});
