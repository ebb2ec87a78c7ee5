import { delay, hold, iterate, Scope, waitFor } from '@bellwire/bus';
import { connect } from '@bellwire/bus/channel';
import { request, respond } from '@bellwire/bus/request';
import { state } from '@bellwire/bus/state';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { createWire, join, nextTask, record, setUp } from './support.js';

afterEach(() => vi.useRealTimers());

const emitAll = (bus, ...events) => events.forEach((event) => bus.emit(...event.split(' ')));
const dropsOf = (errors) =>
  errors.map(({ error, type, payload }) => `${error.name} ${type} ${payload}`);

describe('a held event', () => {
  it('waits for a listener, and is heard once, in order across names and holds', async () => {
    const { bus, calls } = setUp();
    hold(bus, 'chart:*');
    hold(bus, ['map']);
    emitAll(bus, 'chart:open 1', 'map 2', 'other lost', 'chart:zoom 3', 'chart:open 4');
    for (const type of ['map', 'chart:zoom', 'chart:open', 'other']) {
      bus.on(type, (each) => calls.push(each));
    }
    bus.emit('map', '5');
    expect(calls).toEqual([]);
    await Promise.resolve();
    bus.emit('map', '6');
    expect(calls.join()).toBe('1,2,3,4,5,6');

    const later = record(bus, 'map');
    await nextTask();
    expect(later).toEqual([]);
  });

  it('keeps no other name waiting', async () => {
    const { bus } = setUp();
    hold(bus, '*');
    bus.emit('never');
    const heard = record(bus, 'ping');
    bus.emit('ping', 1);
    expect(heard).toEqual([1]);
  });

  it('goes to a once listener alone, while the rest wait', async () => {
    const { bus } = setUp();
    hold(bus, 'job');
    emitAll(bus, 'job 1', 'job 2', 'job 3');
    expect([await waitFor(bus, 'job'), (await iterate(bus, 'job').next()).value]).toEqual([
      '1',
      '2',
    ]);
  });

  it('goes to a scheduled once listener alone too', async () => {
    const { bus } = setUp();
    hold(bus, 'job');
    emitAll(bus, 'job 1', 'job 2');
    const first = await new Promise((resolve) => bus.once('job', resolve, { schedule: delay(1) }));
    expect([first, await waitFor(bus, 'job')]).toEqual(['1', '2']);
  });

  it('becomes the value if its module retains the name, unless there is a newer one', async () => {
    const { bus, errors } = setUp();
    hold(bus, '*');
    emitAll(bus, 'theme light', 'theme dark', 'size old');
    const [theme, size] = ['theme', 'size'].map((type) => state(bus, type, 'default'));
    for (const { subscribe } of [theme, size]) subscribe(() => {});
    size.set('new');
    await nextTask();
    expect([theme.get(), size.get(), dropsOf(errors)]).toEqual(['dark', 'new', ['Error size old']]);
  });

  it('waits on past a filter that refuses it, which is asked once each time', async () => {
    const { bus } = setUp();
    hold(bus, 'open');
    const filter = vi.fn((id) => id === 'mine');
    const mine = record(bus, 'open', { filter });
    emitAll(bus, 'open yours', 'open mine');
    expect([mine, filter.mock.calls.length]).toEqual([['mine'], 2]);
    const rest = record(bus, 'open');
    await nextTask();
    expect([mine, rest]).toEqual([['mine'], ['yours']]);
  });

  it('waits while its listener is paused', async () => {
    const [{ bus }, scope] = [setUp(), new Scope()];
    hold(bus, 'job');
    const heard = record(bus, 'job', { scope });
    scope.pause();
    bus.emit('job', 1);
    scope.resume();
    bus.emit('job', 2);
    await nextTask();
    expect(heard).toEqual([1, 2]);
  });

  it('is taken by onAny with a filter, but neither taken nor heard twice by a logger', async () => {
    const { bus, calls } = setUp();
    hold(bus, 'chart:*');
    bus.onAny(({ payload }) => calls.push(`log ${payload}`));
    bus.emit('chart:open', 1);
    bus.onAny('*', ({ payload }) => calls.push(`late log ${payload}`));
    await nextTask();
    bus.onAny('chart:*', ({ payload }) => calls.push(`chart ${payload}`));
    await nextTask();
    expect(calls).toEqual(['log 1', 'chart 1']);
  });

  it('crosses a link at once, and once, and waits on the far side too', async () => {
    const [one, other, { wire, sent }] = [setUp(), setUp(), createWire()];
    for (const { bus } of [one, other]) hold(bus, 'job');
    connect(one.bus, wire, { events: ['job'] });
    join(one.bus, other.bus);
    one.bus.emit('job', 1);
    expect(sent).toHaveLength(2);
    one.bus.emit('done');
    await waitFor(other.bus, 'done');
    const heard = [one, other].map(({ bus }) => record(bus, 'job'));
    await nextTask();
    expect([heard, sent.length]).toEqual([[[1], [1]], 2]);
  });

  it("gives a listener's failure to onError, and emitAsync still waits for listeners that are there", async () => {
    const { bus, errors } = setUp();
    hold(bus, 'parse');
    await bus.emitAsync('parse', '{');
    bus.on('parse', async (text) => JSON.parse(text));
    await nextTask();
    await expect(bus.emitAsync('parse', '[')).rejects.toThrow(AggregateError);
    expect(dropsOf(errors)).toEqual(['SyntaxError parse {']);
  });

  it('ends a cycle through the queue with one error', async () => {
    const { bus, errors } = setUp({ maxDepth: 10 });
    hold(bus, 'ping');
    bus.emit('ping', 1);
    const again = (count) => {
      bus.emit('ping', count + 1);
      bus.once('ping', again);
    };
    bus.once('ping', again);
    await nextTask();
    expect(dropsOf(errors)).toEqual(['RangeError ping 11']);
  });

  it('is not one of a retained name, which is replayed as ever', async () => {
    const [{ bus }, load] = [setUp({ retain: ['theme'] }), vi.fn()];
    hold(bus, '*', { load });
    emitAll(bus, 'theme light', 'theme dark');
    const heard = record(bus, 'theme');
    await nextTask();
    expect([heard, load.mock.calls.length]).toEqual([['dark'], 1]);
  });

  it.each([
    ['one listener', (bus, hear) => bus.on('job', hear)],
    [
      'a new once listener for each',
      async (bus, hear) => {
        for (let job = 0; job < 100_000; job++) {
          hear(await new Promise((resolve) => bus.once('job', resolve)));
        }
      },
    ],
  ])('is released with 99,999 others, in order, to %s', async (_name, listen) => {
    const { bus, errors } = setUp();
    hold(bus, 'job', { buffer: 100_000 });
    hold(bus, 'done');
    for (let job = 0; job < 100_000; job++) bus.emit('job', job);
    bus.emit('done');
    let next = 0;
    await listen(bus, (job) => job === next && next++);
    await nextTask();
    expect([next, errors]).toEqual([100_000, []]);
  });
});

describe('what is dropped', () => {
  it('is each event that does not fit, by default past 1,000', async () => {
    const { bus, errors } = setUp();
    hold(bus, 'job');
    for (let job = 0; job < 1002; job++) bus.emit('job', job);
    const heard = record(bus, 'job');
    await nextTask();
    expect([heard.length, dropsOf(errors)]).toEqual([
      1000,
      ['RangeError job 1000', 'RangeError job 1001'],
    ]);
    expect(errors[0].error.message).toMatch(/"job" was dropped.*buffer/);
  });

  it('is none that a second hold has room for', () => {
    const { bus, errors } = setUp();
    for (const filter of ['*', 'job']) hold(bus, filter, { buffer: 1 });
    emitAll(bus, 'job 1', 'job 2', 'job 3');
    expect(dropsOf(errors)).toEqual(['RangeError job 3']);
  });

  it('cannot make an onError that emits into the full buffer go on for ever', () => {
    const onError = vi.fn(() => bus.emit('failure'));
    const { bus, errors } = setUp({ maxDepth: 5 });
    hold(bus, '*', { buffer: 1, onError });
    emitAll(bus, 'job 1', 'job 2');
    expect([onError.mock.calls.length, errors.length]).toEqual([5, 1]);
  });

  it('is each event that still waits when its hold stops', async () => {
    const [{ bus, errors }, scope, onError] = [setUp(), new Scope(), vi.fn()];
    hold(bus, 'job', { scope, onError });
    bus.emit('job', 1);
    scope.dispose();
    bus.emit('job', 2);
    const heard = record(bus, 'job');
    await nextTask();
    expect([heard, errors, onError.mock.calls]).toEqual([
      [],
      [],
      [
        [
          expect.objectContaining({ message: expect.stringContaining('stopped') }),
          { type: 'job', payload: 1 },
        ],
      ],
    ]);
  });

  it('is none that has its listener already, or that another hold covers', async () => {
    const { bus, errors } = setUp();
    const stop = hold(bus, '*');
    hold(bus, 'later');
    emitAll(bus, 'now 1', 'later 2');
    const now = record(bus, 'now');
    stop();
    await nextTask();
    const later = record(bus, 'later');
    await nextTask();
    expect([now, later, errors]).toEqual([['1'], ['2'], []]);
  });
});

describe('load', () => {
  it('runs once, at the first event that is held', async () => {
    const { bus, calls, log } = setUp();
    const load = vi.fn(async () => bus.on('chart:open', log('open')));
    hold(bus, 'chart:*', { load });
    bus.on('chart:heard', () => {});
    bus.emit('chart:heard');
    expect(load).not.toHaveBeenCalled();
    emitAll(bus, 'chart:open', 'chart:open');
    await nextTask();
    bus.emit('chart:other');
    expect([calls, load.mock.calls.length]).toEqual([['open', 'open'], 1]);
  });

  it.each([
    ['throws', () => JSON.parse('{')],
    ['rejects', async () => JSON.parse('{')],
  ])('is reported if it %s, and the next event tries again', async (_name, fail) => {
    const { bus, errors, calls } = setUp();
    const load = vi.fn(() => bus.on('job', (job) => calls.push(job))).mockImplementationOnce(fail);
    hold(bus, 'job', { load });
    bus.emit('job', 1);
    await nextTask();
    bus.emit('job', 2);
    await nextTask();
    expect([calls, dropsOf(errors)]).toEqual([[1, 2], ['SyntaxError job 1']]);
  });

  it('is started by a request, which is answered once and never held', async () => {
    const { bus, errors } = setUp();
    const answer = vi.fn((number) => number * 2);
    const load = () => nextTask().then(() => respond(bus, 'double', answer));
    const stop = hold(bus, 'double', { load });
    expect(await request(bus, 'double', 21)).toBe(42);
    stop();
    expect([answer.mock.calls.length, errors]).toEqual([1, []]);
  });

  it("is tried again for a new request, but not for a waiting one's probes", async () => {
    vi.useFakeTimers();
    const [{ bus }, load] = [setUp(), vi.fn(() => JSON.parse('{'))];
    hold(bus, 'double', { load });
    for (const count of [1, 2]) {
      const failure = request(bus, 'double', 21, { timeout: 1000 }).catch(({ name }) => name);
      await vi.advanceTimersByTimeAsync(1000);
      expect([await failure, load.mock.calls.length]).toEqual(['TimeoutError', count]);
    }
  });
});

it.each([
  [7, {}, /event name must be/],
  ['job', { load: './chart.js' }, /load must be a function/],
  ['job', { buffer: 0 }, /buffer must be a whole number/],
  ['job', { onError: true }, /onError must be a function/],
])('throws for the filter %j with %o', (filter, options, expected) => {
  expect(() => hold(setUp().bus, filter, options)).toThrow(expected);
});
