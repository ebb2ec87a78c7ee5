import { EventBus, Scope } from '@bellwire/bus';
import { toMitt } from '@bellwire/bus/mitt';
import { getEventListeners } from 'node:events';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { nextTask, record, setUp } from './support.js';

afterEach(() => vi.unstubAllGlobals());

describe('1. emit is synchronous and ordered', () => {
  it('serves links, then onAny, then named listeners', () => {
    const { bus, calls, log } = setUp();
    bus.on('ping', log('named'), { priority: 9 });
    bus.onAny(log('any'));
    toMitt(bus).on('ping', log('link'));
    bus.emit('ping');
    expect(calls).toEqual(['link', 'any', 'named']);
  });

  it('finishes a nested emit before the outer one goes on', () => {
    const { bus, calls, log } = setUp();
    bus.on('outer', () => bus.emit('inner'));
    bus.on('outer', log('outer'));
    bus.on('inner', log('inner'));
    bus.emit('outer');
    expect(calls).toEqual(['inner', 'outer']);
  });
});

describe('2. changes during an emit', () => {
  it('skips a listener that an earlier one removed', () => {
    const { bus, calls, log } = setUp();
    const offFirst = bus.on('ping', () => [offFirst(), offSecond()]);
    const offSecond = bus.on('ping', log('second'));
    bus.on('ping', log('third'));
    bus.emit('ping');
    expect(calls).toEqual(['third']);
  });

  it('skips a listener that was added, even by onAny or at a lower priority', () => {
    const { bus, calls, log } = setUp();
    bus.onAny(() => bus.on('ping', log('from any')), { once: true });
    bus.once('ping', () => bus.on('ping', log('from named'), { priority: -1 }));
    bus.emit('ping');
    expect(calls).toEqual([]);
    bus.emit('ping');
    expect(calls).toEqual(['from any', 'from named']);
  });
});

it('3. one function subscribed twice is two subscriptions', () => {
  const { bus, calls, log } = setUp();
  const listener = log('call');
  bus.on('ping', listener);
  bus.on('ping', listener);
  bus.emit('ping');
  bus.off('ping', listener);
  bus.emit('ping');
  expect(calls).toHaveLength(3);
});

it('4. a once listener runs once, even if it emits its own event', () => {
  const { bus, calls } = setUp();
  bus.once('ping', (count) => {
    calls.push(count);
    bus.emit('ping', count + 1);
  });
  bus.emit('ping', 1);
  expect(calls).toEqual([1]);
});

describe('5. a failing listener stops nothing', () => {
  const fail = (error) => () => {
    throw error;
  };

  it('gives onError what was thrown and what was rejected', async () => {
    const { bus, calls, errors, log } = setUp();
    bus.on('ping', fail('thrown'));
    bus.on('ping', () => Promise.reject('rejected'));
    bus.on('ping', log('filtered'), { filter: fail('from filter') });
    bus.on('ping', log('last'));
    bus.emit('ping', 7);
    await nextTask();
    expect(calls).toEqual(['last']);
    expect(errors).toEqual(
      ['thrown', 'from filter', 'rejected'].map((error) => ({ error, type: 'ping', payload: 7 })),
    );
  });

  it.each([
    ['by default', undefined, ['listener']],
    ['when onError throws too', fail('onError'), ['listener', 'onError']],
  ])('reports the error as uncaught %s', (_name, onError, expected) => {
    const uncaught = [];
    vi.stubGlobal('reportError', (error) => uncaught.push(error));
    const bus = new EventBus({ onError });
    bus.on('ping', fail('listener'));
    bus.emit('ping');
    expect(uncaught).toEqual(expected);
  });
});

describe('6. a cycle ends at maxDepth', () => {
  it('ends the whole cascade with one RangeError, and works afterwards', () => {
    const { bus, calls, errors } = setUp({ maxDepth: 10 });
    for (const name of ['first', 'second', 'third']) {
      bus.on('echo', () => [calls.push(name), bus.emit('echo')]);
    }
    bus.emit('echo');
    expect(calls).toEqual(Array(10).fill('first'));
    expect(errors).toEqual([{ error: expect.any(RangeError), type: 'echo', payload: undefined }]);
    expect(errors[0].error.message).toContain('"echo"');

    const payloads = record(bus, 'after');
    bus.emit('after', 1);
    expect(payloads).toEqual([1]);
  });

  it('allows nesting of exactly 100 by default', () => {
    const { bus, errors } = setUp();
    bus.on('count', (left) => left > 1 && bus.emit('count', left - 1));
    bus.emit('count', 100);
    expect(errors).toHaveLength(0);
    bus.emit('count', 101);
    expect(errors).toHaveLength(1);
  });

  it('ends a cycle of replays', () => {
    const { bus, errors } = setUp({ retain: ['state'] });
    bus.emit('state', 1);
    const again = () => [bus.once('state', again), bus.once('state', again)];
    bus.once('state', again);
    expect(errors).toMatchObject([{ error: expect.any(RangeError), type: 'state' }]);
  });

  it('lets onError emit, even into the same cycle', () => {
    const errors = [];
    const bus = new EventBus({
      onError: (error) => [errors.push(error), bus.emit('log', 1), bus.emit('echo')],
    });
    const logged = record(bus, 'log');
    bus.on('echo', () => bus.emit('echo'));
    bus.emit('echo');
    expect([errors.length, logged]).toEqual([1, [1]]);
  });
});

describe('7. every name is ordinary', () => {
  it.each(['constructor', '__proto__', 'toString', '', '*', '0', Symbol('name')])('%o', (name) => {
    const { bus, errors } = setUp({ retain: [name] });
    const others = record(bus, 'other');
    bus.emit(name, 1);
    const payloads = record(bus, name);
    bus.emit(name, 2);
    bus.emit('other', 3);
    expect([payloads, others, errors]).toEqual([[1, 2], [3], []]);
    expect(bus.eventNames()).toContain(name);
  });

  it.each([
    'on',
    'once',
    'off',
    'emit',
    'emitAsync',
    'onAny',
    'latest',
    'hasLatest',
    'forget',
    'clear',
    'listenerCount',
  ])('%s refuses a name that is no string or symbol', (member) => {
    const { bus, log } = setUp();
    bus.on('undefined', log('kept'));
    for (const name of [undefined, null, 1, {}]) {
      expect(() => bus[member](name, () => {})).toThrow(/event name must be a string or a symbol/);
    }
    expect(bus.listenerCount()).toBe(1);
  });
});

describe('8. a retained payload is state', () => {
  it.each([{ name: 'Ada' }, null, undefined])(
    'gives %o once to a module that subscribes later',
    (user) => {
      const { bus } = setUp({ retain: ['auth:user'] });
      bus.emit('auth:user', 'earlier');
      bus.emit('auth:user', user);
      expect(record(bus, 'auth:user')).toEqual([user]);
      expect(record(bus, 'auth:user', { replay: false })).toEqual([]);
    },
  );

  it('is stored before any listener runs, and reaches one added meanwhile once', () => {
    const { bus, calls } = setUp({ retain: ['state'] });
    bus.onAny(() => calls.push(bus.latest('state'), record(bus, 'state')));
    bus.emit('state', 1);
    expect(calls).toEqual([1, [1]]);
  });

  it('ends delivery of the older payload on a nested emit, but not on forget', () => {
    const { bus } = setUp({ retain: ['state'] });
    bus.on('state', (value) => (value === 1 ? bus.emit('state', 2) : bus.forget()));
    const payloads = record(bus, 'state');
    bus.emit('state', 1);
    expect(payloads).toEqual([2]);
  });
});

describe('9. nothing finished holds memory', () => {
  const heapAfter = (work) => {
    work();
    gc();
    return process.memoryUsage().heapUsed;
  };

  it('does not grow over a million names, each used once', () => {
    const { bus } = setUp();
    const before = heapAfter(() => {});
    const after = heapAfter(() => {
      for (let id = 0; id < 1_000_000; id++) {
        const off = bus.on(`request:${id}`, () => off());
        bus.emit(`request:${id}`);
      }
    });
    expect(bus.eventNames()).toEqual([]);
    expect(after - before).toBeLessThan(5_000_000);
  }, 30_000);

  it('hears a name again whose route was dropped right after its last emit', () => {
    const { bus, calls, log } = setUp();
    const stops = Array.from({ length: 1000 }, (_, id) => bus.on(`other:${id}`, () => {}));
    bus.once('ping', log('first'));
    bus.emit('ping');
    for (const stop of stops) stop();
    bus.on('ping', log('second'));
    bus.emit('ping');
    expect(calls).toEqual(['first', 'second']);
  });

  it('frees listeners while their signal, scope and a spent unsubscribe live on', async () => {
    const { bus } = setUp();
    const options = { signal: new AbortController().signal, scope: new Scope(), id: 'id' };
    const subscribe = (given) => {
      const listener = () => {};
      return { listener: new WeakRef(listener), off: bus.on('ping', listener, given) };
    };
    const [kept, next] = [subscribe(), subscribe()];
    const finished = [kept.listener, next.listener, subscribe({ ...options, once: true }).listener];
    bus.emit('ping');
    bus.clear();
    await nextTask();
    gc();
    expect(finished.map((reference) => reference.deref())).toEqual([
      undefined,
      undefined,
      undefined,
    ]);
    expect(kept.off).not.toThrow();
    expect(getEventListeners(options.signal, 'abort')).toEqual([]);
  });

  it('puts one hook on a signal, however many listeners share it', () => {
    const { bus, log } = setUp();
    const { signal } = new AbortController();
    for (let count = 0; count < 50; count++) bus.on('ping', log(count), { signal });
    expect(getEventListeners(signal, 'abort')).toHaveLength(1);
  });
});

describe('9. what is worked out for a name is not kept for ever', () => {
  it('does not grow over names that only onAny and a link hear', () => {
    const { bus } = setUp();
    let heard = 0;
    bus.onAny('request:*', () => void heard++);
    toMitt(bus);
    gc();
    const before = process.memoryUsage().heapUsed;
    for (let id = 0; id < 200_000; id++) bus.emit(`request:${id}`);
    gc();
    expect(process.memoryUsage().heapUsed - before).toBeLessThan(3_000_000);
    bus.emit('request:0');
    expect(heard).toBe(200_001);
  });

  it('holds no chain of removed listeners through an unsubscribe that is kept', () => {
    const { bus } = setUp();
    const kept = bus.on('ping', () => {});
    let off = kept;
    bus.on('step', () => [off, (off = bus.on('ping', () => {}))][0]());
    gc();
    const before = process.memoryUsage().heapUsed;
    for (let turn = 0; turn < 200_000; turn++) bus.emit('step');
    gc();
    expect(process.memoryUsage().heapUsed - before).toBeLessThan(3_000_000);
    kept();
    expect(bus.listenerCount('ping')).toBe(1);
  });

  it('keeps the listeners of a name that had none for a while', () => {
    const { bus } = setUp();
    bus.on('kept', () => {})();
    const payloads = record(bus, 'kept');
    for (let id = 0; id < 2000; id++) bus.on(`request:${id}`, () => {})();
    bus.emit('kept', 1);
    expect([payloads, bus.eventNames()]).toEqual([[1], ['kept']]);
  });
});
