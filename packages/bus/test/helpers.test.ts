import { iterate, waitFor } from '@bellwire/bus';
import { getEventListeners } from 'node:events';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { setUp } from './support.js';

afterEach(() => vi.useRealTimers());

describe('waitFor', () => {
  it('gives the next payload that passes, and leaves nothing behind', async () => {
    vi.useFakeTimers();
    const { bus } = setUp();
    const { signal } = new AbortController();
    const waiting = waitFor(bus, 'number', { filter: (number) => number > 1, timeout: 50, signal });
    for (const number of [1, 2, 3]) bus.emit('number', number);
    expect(await waiting).toBe(2);
    expect([bus.listenerCount(), vi.getTimerCount(), getEventListeners(signal, 'abort')]).toEqual([
      0,
      0,
      [],
    ]);
  });

  it('takes a retained payload unless replay is off', async () => {
    const { bus } = setUp({ retain: ['state'] });
    bus.emit('state', 'old');
    const both = Promise.all([waitFor(bus, 'state'), waitFor(bus, 'state', { replay: false })]);
    bus.emit('state', 'new');
    expect(await both).toEqual(['old', 'new']);
  });

  it('rejects with a TimeoutError', async () => {
    const { bus } = setUp();
    await expect(waitFor(bus, 'never', { timeout: 1 })).rejects.toMatchObject({
      name: 'TimeoutError',
      message: expect.stringContaining('"never"'),
    });
    expect(bus.listenerCount()).toBe(0);
  });

  it("rejects with the signal's reason, before or after the call", async () => {
    const { bus } = setUp({ retain: ['state'] });
    bus.emit('state', 1);
    const controller = new AbortController();
    const waiting = waitFor(bus, 'never', { signal: controller.signal });
    controller.abort('left');
    await expect(waiting).rejects.toBe('left');
    await expect(waitFor(bus, 'state', { signal: controller.signal })).rejects.toBe('left');
    expect(bus.listenerCount()).toBe(0);
  });

  it('throws at the call for a wrong argument', () => {
    const { bus } = setUp();
    expect(() => waitFor({}, 'a')).toThrow(/bus must be/);
    expect(() => waitFor(bus, undefined)).toThrow(TypeError);
    expect(() => waitFor(bus, 'a', { timeout: -1 })).toThrow(/timeout must be/);
  });
});

describe('iterate', () => {
  it('subscribes at once, starts with a retained payload, and unsubscribes on break', async () => {
    const { bus, calls } = setUp({ retain: ['number'] });
    bus.emit('number', 1);
    const numbers = iterate(bus, 'number');
    bus.emit('number', 2);
    setTimeout(() => bus.emit('number', 3));
    for await (const number of numbers) if (calls.push(number) === 3) break;
    expect([calls, bus.listenerCount()]).toEqual([[1, 2, 3], 0]);
  });

  it('gives a slow reader what was buffered, then a RangeError', async () => {
    const { bus, calls } = setUp();
    const numbers = iterate(bus, 'number', { buffer: 2 });
    for (const number of [1, 2, 3, 4]) bus.emit('number', number);
    const read = async () => {
      for await (const number of numbers) calls.push(number);
    };
    await expect(read()).rejects.toThrow(RangeError);
    expect([calls, bus.listenerCount(), (await numbers.next()).done]).toEqual([[1, 2], 0, true]);
  });

  it('answers waiting readers in order, and ends them on abort', async () => {
    const { bus } = setUp();
    const controller = new AbortController();
    const numbers = iterate(bus, 'number', { signal: controller.signal });
    const reads = Promise.all([numbers.next(), numbers.next()]);
    bus.emit('number', 1);
    controller.abort();
    expect(await reads).toEqual([{ done: false, value: 1 }, { done: true }]);
    expect((await iterate(bus, 'number', { signal: controller.signal }).next()).done).toBe(true);
  });
});

it('reads the options of waitFor and iterate when they are called', async () => {
  const { bus } = setUp();
  const options = { signal: new AbortController().signal };
  const waits = [waitFor(bus, 'ping', options), iterate(bus, 'ping', options).next()];
  options.signal = AbortSignal.abort();
  bus.emit('ping', 1);
  expect(await Promise.all(waits)).toEqual([1, { done: false, value: 1 }]);
});
