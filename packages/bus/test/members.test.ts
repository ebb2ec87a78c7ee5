import { EventBus } from '@bellwire/bus';
import { describe, expect, it } from 'vitest';
import { nextTask, record, setUp } from './support.js';

describe('on, once and off', () => {
  it('gives a listener the payload and nothing else', () => {
    const { bus, calls } = setUp();
    bus.on('ping', function (...given) {
      calls.push([this, ...given]);
    });
    bus.emit('ping', 1);
    expect(calls).toEqual([[undefined, 1]]);
  });

  it('has an unsubscribe that is safe to call twice, and is disposable', () => {
    const { bus, calls, log } = setUp();
    const off = bus.on('ping', log('first'));
    off();
    bus.on('ping', log('second'));
    off();
    bus.on('ping', log('third'), { priority: 1 })[Symbol.dispose]();
    bus.on('ping', log('fourth'))[Symbol.dispose]();
    bus.emit('ping');
    expect(calls).toEqual(['second']);
  });

  it('takes off the oldest subscription, whatever its priority', () => {
    const { bus, calls, log } = setUp();
    const twice = log('twice');
    bus.on('ping', twice, { priority: -1 });
    bus.on('ping', log('middle'));
    bus.on('ping', twice, { priority: 1 });
    bus.off('ping', twice);
    bus.emit('ping');
    expect(calls).toEqual(['twice', 'middle']);
  });

  it('takes off a once listener', () => {
    const { bus, calls, log } = setUp();
    const listener = log('once');
    bus.once('ping', listener);
    bus.off('ping', listener);
    bus.emit('ping');
    expect(calls).toEqual([]);
  });

  it('refuses off without a function, points to clear, and keeps the listeners', () => {
    const { bus, log } = setUp();
    bus.on('ping', log('kept'));
    expect(() => bus.off('ping', undefined)).toThrow(TypeError);
    expect(() => bus.off('ping')).toThrow(/clear/);
    expect(bus.listenerCount('ping')).toBe(1);
  });

  it('works when taken off the bus', () => {
    const { bus, calls, log } = setUp();
    const { on, once, off, emit } = bus;
    const removed = log('removed');
    on('ping', log('on'));
    on('ping', removed);
    once('ping', log('once'));
    off('ping', removed);
    emit('ping');
    emit('ping');
    expect(calls).toEqual(['on', 'once', 'on']);
  });

  it('lets a subclass override emit', () => {
    class Doubling extends EventBus {
      emit(type, payload) {
        super.emit(type, payload * 2);
      }
    }
    const bus = new Doubling();
    const payloads = record(bus, 'ping');
    bus.emit('ping', 2);
    expect(payloads).toEqual([4]);
  });
});

describe('emitAsync', () => {
  it('calls every listener at once, then waits for them all', async () => {
    const { bus, calls, log } = setUp();
    bus.on('save', () => nextTask().then(log('finished')));
    bus.on('save', log('second'));
    const saving = bus.emitAsync('save');
    expect(calls).toEqual(['second']);
    await saving;
    expect(calls).toEqual(['second', 'finished']);
  });

  it('rejects with all the failures, and keeps them from onError', async () => {
    const { bus, errors } = setUp();
    bus.onAny(() => Promise.reject('any'));
    bus.on('save', () => nextTask().then(() => Promise.reject('late')));
    bus.once('save', () => {
      throw 'thrown';
    });
    const failure = await bus.emitAsync('save').catch((error) => error);
    expect(failure).toBeInstanceOf(AggregateError);
    expect(failure.errors).toEqual(['any', 'late', 'thrown']);
    expect(errors).toEqual([]);
  });

  it("leaves a nested emit's failures to onError", async () => {
    const { bus, errors } = setUp();
    bus.on('outer', () => bus.emit('inner'));
    bus.on('inner', () => JSON.parse('{'));
    await bus.emitAsync('outer');
    expect(errors).toMatchObject([{ type: 'inner' }]);
  });
});

describe('onAny', () => {
  const symbol = Symbol('private');

  it.each([
    ['*', ['cart:add', 'cart:clear', 'auth', symbol]],
    ['cart:*', ['cart:add', 'cart:clear']],
    ['auth', ['auth']],
    [
      ['cart:add', 'cart:a*', symbol],
      ['cart:add', symbol],
    ],
    [[], []],
  ])('hears the names of the filter %o', (filter, expected) => {
    const { bus, calls } = setUp();
    bus.onAny(filter, ({ type }) => calls.push(type));
    for (const type of ['cart:add', 'cart:clear', 'auth', symbol]) bus.emit(type);
    expect(calls).toEqual(expected);
  });

  it('counts only the events that pass its filters', () => {
    const { bus, calls } = setUp();
    bus.onAny('a*', (event) => calls.push(event), {
      once: true,
      filter: ({ payload }) => payload > 1,
    });
    for (const [type, payload] of [
      ['b', 2],
      ['a', 1],
      ['a', 2],
      ['a', 3],
    ]) {
      bus.emit(type, payload);
    }
    expect(calls).toEqual([{ type: 'a', payload: 2 }]);
  });

  it('replays retained payloads only when asked, and each once', () => {
    const { bus, calls, log } = setUp({ retain: ['a', 'b'] });
    bus.emit('a', 1);
    bus.emit('b', 1);
    bus.onAny(log('unasked'))();
    const listener = ({ type, payload }) => {
      calls.push(type + payload);
      if (type === 'a') bus.emit('b', 2);
    };
    bus.onAny(listener, { replay: true });
    expect(calls).toEqual(['a1', 'b2']);
  });
});

describe('bookkeeping', () => {
  it('reads and forgets retained payloads', () => {
    const { bus } = setUp({ retain: ['a', 'b'] });
    for (const type of ['a', 'b', 'plain']) bus.emit(type, type);
    expect(['a', 'b', 'plain'].map((type) => bus.latest(type))).toEqual(['a', 'b', undefined]);
    bus.forget('a');
    expect([bus.hasLatest('a'), bus.hasLatest('b')]).toEqual([false, true]);
    bus.forget();
    expect(record(bus, 'b')).toEqual([]);
  });

  it('counts and clears listeners, and keeps retained payloads', () => {
    const { bus, log } = setUp({ retain: ['a'] });
    bus.emit('a', 1);
    for (const type of ['a', 'a', 'b']) bus.on(type, log(type));
    bus.onAny(log('any'));
    expect([bus.listenerCount('a'), bus.listenerCount(), bus.eventNames()]).toEqual([
      2,
      4,
      ['a', 'b'],
    ]);
    bus.clear('a');
    expect([bus.listenerCount(), bus.eventNames()]).toEqual([2, ['b']]);
    bus.clear();
    expect([bus.listenerCount(), bus.latest('a')]).toEqual([0, 1]);
  });
});

describe('wrong arguments', () => {
  const listener = () => {};

  it.each([
    ['the listener', (bus) => bus.on('a', 'save')],
    ['the listener', (bus) => bus.onAny('a')],
    ['options', (bus) => bus.on('a', listener, true)],
    ['options', (bus) => bus.once('a', listener, 3)],
    ['times', (bus) => bus.on('a', listener, { times: 0 })],
    ['times', (bus) => bus.on('a', listener, { times: 1.5 })],
    ['times', (bus) => bus.on('a', listener, { times: '2' })],
    ['priority', (bus) => bus.on('a', listener, { priority: NaN })],
    ['filter', (bus) => bus.on('a', listener, { filter: 'id' })],
    ['signal', (bus) => bus.on('a', listener, { signal: new AbortController() })],
    ['scope', (bus) => bus.on('a', listener, { scope: {} })],
    ['scope', (bus) => bus.on('a', listener, { scope: new AbortController() })],
    ['schedule', (bus) => bus.on('a', listener, { schedule: 200 })],
    ['retain', () => new EventBus({ retain: 'a' })],
    ['maxDepth', () => new EventBus({ maxDepth: 0 })],
    ['onError', () => new EventBus({ onError: true })],
  ])('names %s, and subscribes nothing (%#)', (what, act) => {
    const { bus } = setUp();
    expect(() => act(bus)).toThrow(TypeError);
    expect(() => act(bus)).toThrow(`${what} must be`);
    expect(bus.listenerCount()).toBe(0);
  });
});

describe('order and options', () => {
  it('replays to onAny in the order of retain, whatever the names look like', () => {
    const symbol = Symbol();
    const { bus, calls } = setUp({ retain: [symbol, 'b', '2', '1'] });
    for (const type of ['1', '2', 'b', symbol]) bus.emit(type);
    bus.onAny(({ type }) => calls.push(type), { replay: true });
    expect(calls).toEqual([symbol, 'b', '2', '1']);
  });

  it('lists names in the order that they got their first listener', () => {
    const { bus, log } = setUp();
    const off = bus.on('a', log());
    bus.on('b', log());
    bus.on('a', log(), { priority: 1 });
    off();
    expect(bus.eventNames()).toEqual(['a', 'b']);
  });

  it('lets a subclass add to the options of once', () => {
    const controller = new AbortController();
    class Owned extends EventBus {
      on(type, listener, options = {}) {
        return super.on(type, listener, Object.assign(options, { signal: controller.signal }));
      }
    }
    const [owned, other] = [new Owned(), new EventBus()];
    owned.once('ping', () => {});
    controller.abort();
    other.once('ping', () => {});
    expect([owned.listenerCount(), other.listenerCount()]).toEqual([0, 1]);
  });
});
