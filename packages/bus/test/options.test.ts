import { animationFrame, debounce, delay, Scope, throttle } from '@bellwire/bus';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { record, setUp } from './support.js';

describe('listener options', () => {
  it('signal: unsubscribes on abort, and an aborted one subscribes and replaces nothing', () => {
    const { bus } = setUp({ retain: ['state'] });
    const controller = new AbortController();
    controller.signal.addEventListener('abort', () => bus.emit('state', 'during'));
    const early = record(bus, 'state', { signal: controller.signal });
    const kept = record(bus, 'state', { id: 'same' });
    controller.abort();
    const late = record(bus, 'state', { signal: controller.signal, id: 'same' });
    bus.emit('state', 'after');
    expect([early, late, kept]).toEqual([[], [], ['during', 'after']]);
    expect(bus.listenerCount()).toBe(1);
  });

  it('scope: misses events while paused, without counting them, and ends on dispose', () => {
    const { bus } = setUp();
    const scope = new Scope();
    const payloads = record(bus, 'ping', { scope, times: 2 });
    scope.pause();
    expect(scope.paused).toBe(true);
    bus.emit('ping', 1);
    bus.emit('ping', 2);
    scope.resume();
    bus.emit('ping', 3);
    scope.dispose();
    record(bus, 'ping', { scope });
    expect([payloads, bus.listenerCount(), scope.signal.aborted]).toEqual([[3], 0, true]);
  });

  it('id: replaces within one name, and the old unsubscribe leaves the new listener', () => {
    const { bus, calls, log } = setUp();
    const offOld = bus.on('a', log('old'), { id: 0 });
    bus.on('b', log('other name'), { id: 0 });
    bus.on('a', log('newer'), { id: 0 });
    offOld();
    bus.on('a', log('newest'), { id: 0 });
    bus.emit('a');
    bus.emit('b');
    expect(calls).toEqual(['newest', 'other name']);
  });

  it('filter and times: only calls count', () => {
    const { bus } = setUp();
    const payloads = record(bus, 'number', { filter: (number) => number % 2, times: 2 });
    for (const number of [2, 1, 4, 3, 5]) bus.emit('number', number);
    expect([payloads, bus.listenerCount()]).toEqual([[1, 3], 0]);
  });

  it('priority: higher first, ties in the order subscribed', () => {
    const { bus, calls, log } = setUp();
    [0, 5, -1, 5, 0, Infinity].forEach((priority, index) =>
      bus.on('ping', log(index), { priority }),
    );
    bus.emit('ping');
    expect(calls).toEqual([5, 1, 3, 0, 4, 2]);
  });
});

describe('schedulers', () => {
  beforeEach(() => vi.useFakeTimers({ now: 0 }));
  afterEach(() => vi.useRealTimers());

  /** Emits the time at 0, 30, 60 and 300 ms, and gives each call as `payload@time`. */
  function run(options) {
    const { bus, calls } = setUp();
    bus.on('tick', (time) => calls.push(`${time}@${Date.now()}`), options);
    for (const pause of [30, 30, 240, 1000]) {
      bus.emit('tick', Date.now());
      vi.advanceTimersByTime(pause);
    }
    return calls.join(' ');
  }

  it.each([
    ['delay', delay(100), '0@100 30@130 60@160 300@400'],
    ['debounce', debounce(100), '60@160 300@400'],
    ['throttle', throttle(100), '0@0 60@100 300@300'],
    ['animationFrame, where there are no frames', animationFrame(), '0@16 30@46 60@76 300@316'],
  ])('%s', (_name, schedule, expected) => {
    expect(run({ schedule })).toBe(expected);
  });

  it('takes none of maxDepth', () => {
    const { bus, errors } = setUp({ maxDepth: 1 });
    const payloads = record(bus, 'later');
    bus.on('ping', () => bus.emit('later', 1), { schedule: delay(1) });
    bus.emit('ping');
    vi.runAllTimers();
    expect([payloads, errors]).toEqual([[1], []]);
  });

  it('counts calls rather than events', () => {
    expect(run({ schedule: debounce(100), once: true })).toBe('60@160');
  });

  it.each([delay(10), debounce(10), throttle(10), animationFrame()])(
    'gives each listener its own timer, which unsubscribing cancels (%#)',
    (schedule) => {
      const { bus, calls } = setUp();
      const kept = record(bus, 'ping', { schedule });
      const off = bus.on('ping', (payload) => calls.push(payload), { schedule });
      bus.emit('ping', 1);
      bus.emit('ping', 2);
      off();
      expect(calls).not.toContain(2);
      vi.runAllTimers();
      expect([kept.at(-1), calls.includes(2)]).toEqual([2, false]);
      bus.emit('ping', 3);
      bus.clear();
      expect(vi.getTimerCount()).toBe(0);
    },
  );

  it('gives a scheduled failure to onError, with its event', () => {
    const { bus, errors } = setUp();
    bus.on('ping', JSON.parse, { schedule: delay(1) });
    bus.onAny(JSON.parse, { schedule: delay(1) });
    bus.emit('ping', '{');
    vi.runAllTimers();
    expect(errors).toEqual(
      Array(2).fill({ error: expect.any(SyntaxError), type: 'ping', payload: '{' }),
    );
  });

  it.each([-1, NaN, '200', undefined, 2 ** 31])('refuses the duration %o', (duration) => {
    for (const scheduler of [delay, debounce, throttle]) {
      expect(() => scheduler(duration)).toThrow(TypeError);
    }
  });
});
