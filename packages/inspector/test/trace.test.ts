import { debounce, delay, EventBus, iterate, Scope, waitFor } from '@bellwire/bus';
import { connect } from '@bellwire/bus/channel';
import { toMitt } from '@bellwire/bus/mitt';
import { trace } from '@bellwire/inspector';
import { inspect } from '@bellwire/inspector/panel';
import fc from 'fast-check';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { seeded } from '../../../test/support/property.js';
import { createBus, createModel, programs, run } from '../../bus/test/model.js';
import { lineAt } from './support.js';

afterEach(() => void [vi.useRealTimers(), vi.restoreAllMocks()]);

function setUp(options = {}, traceOptions = {}) {
  const errors = [];
  const bus = new EventBus({ onError: (error) => errors.push(error), ...options });
  return { bus, errors, recording: trace(bus, traceOptions) };
}

const kindsOf = (recording) => recording.problems().map(({ kind }) => kind);
const namesOf = ({ heard }) => heard.map(({ name }) => name);

function createWire() {
  const wire = Object.assign(new EventTarget(), {
    postMessage: (message) => void structuredClone(message),
  });
  const receive = (type, payload, sequence) => {
    const data = { bellwire: 1, kind: 'event', type, payload, origin: 'peer', sequence, time: 1 };
    wire.dispatchEvent(new MessageEvent('message', { data }));
  };
  return { wire, receive };
}

describe('a record', () => {
  it('has the event, its source, its cause and who heard it', () => {
    const { bus, recording } = setUp();
    const save = () => bus.emit('saved');
    bus.on('edit', save);
    bus.emit('edit', 7);

    const [edit, saved] = recording.events;
    expect(edit).toMatchObject({
      type: 'edit',
      payload: 7,
      cause: undefined,
      sent: [],
      source: { kind: 'code' },
    });
    expect(Math.abs(edit.time - Date.now())).toBeLessThan(60_000);
    expect([saved.cause, edit.heard]).toEqual([
      edit,
      [{ name: 'save', site: expect.any(String), milliseconds: expect.any(Number) }],
    ]);
    expect([edit.source.site, saved.source.site, edit.heard[0].site].map(lineAt)).toEqual([
      "bus.emit('edit', 7);",
      "const save = () => bus.emit('saved');",
      "bus.on('edit', save);",
    ]);
  });

  it("has the user's line for every way to subscribe", () => {
    const { bus, recording } = setUp();
    bus.once('a', Boolean);
    bus.once('b', Boolean, { priority: 1 });
    bus.onAny(Boolean);
    waitFor(bus, 'c');
    iterate(bus, 'd');
    expect(
      recording
        .listeners()
        .map(({ type, name, site }) => `${type} ${name} ${lineAt(site)}`)
        .sort(),
    ).toEqual([
      '* Boolean bus.onAny(Boolean);',
      "a Boolean bus.once('a', Boolean);",
      "b Boolean bus.once('b', Boolean, { priority: 1 });",
      "c waitFor waitFor(bus, 'c');",
      "d iterate iterate(bus, 'd');",
    ]);
  });

  it('has only the listeners that ran, also later through a scheduler or a replay', () => {
    vi.useFakeTimers();
    const { bus, recording } = setUp({ retain: ['state'] });
    const scope = new Scope();
    scope.pause();
    bus.on('state', function paused() {}, { scope });
    bus.on('state', function filtered() {}, { filter: (value) => value === 1 });
    bus.on('state', function debounced() {}, { schedule: debounce(5) });
    bus.on('state', function delayed() {}, { schedule: delay(9) });
    bus.emit('state', 1);
    bus.emit('state', 2);
    vi.runAllTimers();
    bus.on('other', () => void bus.on('state', function late() {}));
    bus.emit('other');
    expect(recording.events.map(namesOf)).toEqual([
      ['filtered', 'delayed'],
      ['debounced', 'delayed', 'late'],
      [''],
    ]);
  });

  it('has the links that carried it, and the arrivals that were refused', () => {
    const { bus, recording } = setUp();
    const { wire, receive } = createWire();
    connect(bus, wire, { events: { count: z.number(), any: true } });
    toMitt(bus).emit('from-mitt');
    bus.emit('any', 1);
    bus.emit('any', Math.max);
    receive('count', 1, 1);
    receive('count', 1, 1);
    receive('count', 'one', 2);
    receive('secret', 1, 3);
    expect(
      recording.events.map(({ type, source, sent, refused }) => [type, source.link, sent, refused]),
    ).toEqual([
      ['from-mitt', 'mitt', [], undefined],
      ['any', undefined, ['connect', 'mitt'], undefined],
      ['any', undefined, ['mitt'], undefined],
      ['count', 'connect', ['mitt'], undefined],
      ['count', 'connect', [], expect.stringContaining('expected number')],
      ['secret', 'connect', [], "It is not in the link's events."],
    ]);
  });
});

describe('problems', () => {
  it('failed: is listed once, cannot be dismissed, and makes check throw', async () => {
    const { bus, errors, recording } = setUp();
    recording.check();
    bus.on('parse', JSON.parse);
    bus.on('load', () => Promise.reject('rejected'));
    for (const type of ['parse', 'parse', 'load']) bus.emit(type, '{');
    await expect.poll(() => errors).toHaveLength(3);
    recording.problems().forEach(recording.dismiss);

    expect([kindsOf(recording), recording.events[2].heard[0].error]).toEqual([
      ['failed', 'failed'],
      'rejected',
    ]);
    expect(recording.check).toThrow(expect.objectContaining({ name: 'AggregateError', errors }));
    expect(recording.check).toThrow(/"parse" failed. SyntaxError.*trace\.test\.ts/);
  });

  it('failed: includes emitAsync, and a scheduled listener that is older than the trace', async () => {
    const bus = new EventBus({ onError() {} });
    bus.on('later', JSON.parse, { schedule: delay(0), once: true });
    bus.once('now', JSON.parse);
    const recording = trace(bus);
    bus.emit('later', '{');
    await expect(bus.emitAsync('now', '{')).rejects.toThrow(AggregateError);
    await expect.poll(() => kindsOf(recording)).toEqual(['failed', 'failed']);
  });

  it('unheard: offers a near name, and spares what has a listener, a link or retention', () => {
    const { bus, recording } = setUp({ retain: ['kept'] });
    const { wire, receive } = createWire();
    bus.on('cart:add', () => {});
    bus.onAny(() => {});
    bus.onAny('log:*', () => {});
    connect(bus, wire, { events: ['linked'] });
    receive('linked', 1, 1);
    for (const type of ['cart:ad', 'cart:ad', 'kept', 'linked', 'log:info']) bus.emit(type);
    const [problem, ...others] = recording.problems();
    expect([problem.message, others]).toEqual([
      '"cart:ad" was emitted, but nothing listens to it. Did you mean "cart:add"?',
      [],
    ]);
    recording.dismiss(problem);
    expect(recording.problems()).toEqual([]);
  });

  it('pattern: for on and for retain', () => {
    const { bus, recording } = setUp({ retain: ['user:*'] });
    bus.on('cart:*', () => {});
    expect(recording.problems()).toMatchObject([
      { kind: 'pattern', message: expect.stringContaining('retain was given "user:*"') },
      { kind: 'pattern', message: expect.stringContaining('use onAny') },
    ]);
  });

  it('repeated: for one function twice, or twenty at one site', () => {
    const { bus, recording } = setUp();
    for (let count = 0; count < 30; count++) {
      bus.on('gone', () => {})();
      waitFor(bus, 'waited');
    }
    for (const id of [1, 2]) bus.on('filtered', Boolean, { filter: (given) => given === id });
    const addMore = (count) => Array.from({ length: count }, () => bus.on('crowd', () => {}));
    addMore(19);
    expect(recording.problems()).toEqual([]);
    addMore(2);
    for (let count = 0; count < 3; count++) bus.on('twice', Boolean);
    expect(
      recording.problems().map(({ kind, message }) => `${kind} ${message.slice(0, 12)}`),
    ).toEqual(['repeated One line has', 'repeated One function']);
  });

  it('mutated: for the very object that a name holds', () => {
    const { bus, recording } = setUp({ initial: { cart: [], count: 1 } });
    bus.emit('count', 1);
    bus.emit('cart', [...bus.latest('cart')]);
    expect(recording.problems()).toEqual([]);
    bus.emit('cart', bus.latest('cart'));
    expect(recording.problems()).toMatchObject([
      { kind: 'mutated', message: expect.stringContaining('Emit a copy') },
    ]);
  });
});

describe('tracing changes nothing', () => {
  it('in random nested programs', () => {
    const createTraced = (onError) => {
      const bus = createBus(onError);
      // Restart the trace on every `forget`, so that it also stops and starts in the middle of
      // emits.
      let recording = trace(bus);
      const { forget } = bus;
      bus.forget = (type) => [recording.stop(), (recording = trace(bus)), forget.call(bus, type)];
      return bus;
    };
    fc.assert(
      fc.property(programs, (program) => {
        expect(run(createTraced, program)).toEqual(run(createModel, program));
      }),
      seeded(500),
    );
  }, 60_000);

  it('for an emit that was taken off the bus earlier, or a lazy thenable', async () => {
    const bus = new EventBus();
    const { emit } = bus;
    const then = vi.fn((resolve) => resolve());
    bus.on('ping', () => ({ then }));
    const recording = trace(bus);
    emit('ping');
    await bus.emitAsync('ping');
    expect([
      recording.events.length,
      then.mock.calls.length,
      recording.listeners()[0].site,
    ]).toEqual([2, 2, undefined]);
  });
});

describe('stopping', () => {
  it.each([
    ['stop', (bus) => [trace(bus)].map((recording) => [recording, recording.stop])[0]],
    ['using', (bus) => [trace(bus)].map((recording) => [recording, recording[Symbol.dispose]])[0]],
    ['a scope', (bus, scope = new Scope()) => [trace(bus, { scope }), () => scope.dispose()]],
    [
      'a signal',
      (bus, scope = new Scope()) => [trace(bus, { signal: scope.signal }), () => scope.dispose()],
    ],
  ])('by %s keeps the records, and leaves another trace running', (_how, start) => {
    const { bus, recording: other } = setUp();
    const [recording, stop] = start(bus);
    bus.emit('before');
    stop();
    bus.emit('after');
    expect([recording.events.length, other.events.length]).toEqual([1, 2]);
  });

  it('leaves nothing behind on the bus', async () => {
    const bus = new EventBus({ retain: ['state'] });
    bus.on('state', () => {});
    bus.on('state', () => {}, { times: 9 });
    const traceOnce = () => {
      const recording = trace(bus);
      bus.on('state', () => {});
      bus.emit('state', 1);
      recording.stop();
      return new WeakRef(recording.events[0]);
    };
    const record = traceOnce();
    await new Promise((resolve) => setTimeout(resolve));
    gc();
    expect([record.deref(), bus.listenerCount()]).toEqual([undefined, 3]);
  });
});

it('keeps memory level over a million emits', () => {
  const { bus, recording } = setUp({}, { limit: 100 });
  // Turn off stack traces for speed. They take most of the time, and only records keep them.
  const { stackTraceLimit } = Error;
  const prepare = Error.prepareStackTrace;
  Object.assign(Error, { stackTraceLimit: 0, prepareStackTrace: undefined });
  bus.on('outer', (turn) => bus.emit(`unheard:${turn}`));
  const heapAfter = (from, to) => {
    for (let turn = from; turn < to; turn++) bus.emit('outer', turn);
    gc();
    return process.memoryUsage().heapUsed;
  };
  const growth = -heapAfter(0, 10_000) + heapAfter(10_000, 510_000);
  Object.assign(Error, { stackTraceLimit, prepareStackTrace: prepare });
  expect([recording.events.length, recording.problems().length]).toEqual([100, 100]);
  expect(growth).toBeLessThan(2_000_000);
}, 120_000);

it('logs each event as a group, and each problem as a warning', () => {
  const [group, warn] = ['groupCollapsed', 'warn', 'log', 'groupEnd'].map((name) =>
    vi.spyOn(console, name).mockImplementation(() => {}),
  );
  setUp({}, { log: true }).bus.emit('%c');
  expect([group.mock.calls, warn.mock.calls[0].slice(0, 2)]).toEqual([
    [['Bellwire: %s', '%c']],
    ['Bellwire: %s', expect.stringContaining('"%c" was emitted')],
  ]);
});

it.each([
  [/bus must be an EventBus/, () => trace({})],
  [/limit must be/, () => trace(new EventBus(), { limit: 0 })],
  [/needs a page/, () => inspect(new EventBus())],
])('throws a TypeError like %o', (message, act) => {
  expect(act).toThrow(TypeError);
  expect(act).toThrow(message);
});

it('resolves a site outside a browser to the place that the engine reported', async () => {
  const bus = new EventBus({ onError() {} });
  const recording = trace(bus);
  bus.on('ping', () => {});
  bus.emit('ping');
  const [record] = recording.events;

  const { file, line, column, isMapped } = await recording.resolve(record);
  expect([`${file}:${line}:${column}`, isMapped]).toEqual([record.source.site, false]);
  expect(await recording.resolveError(record.heard[0])).toBeUndefined();
  expect(() => recording.resolve(record.source.site)).toThrow('not its site');
  expect(() => recording.resolveError(new Error('Boom'))).toThrow("an item of a record's heard");
});
