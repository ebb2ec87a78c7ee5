import { setImmediate } from 'node:timers/promises';
import { checkCalls, fastestSample } from '../timing.js';
import { createListener, takeCalls } from './listeners.js';

export const EMITS = 100_000;

/** Times `sample`, and checks that each one made `calls` calls. */
export function time(sample, items, calls) {
  takeCalls();
  return fastestSample(() => [sample(), checkCalls(takeCalls(), calls)], items);
}

function subscribe(emitter, type, count) {
  for (let added = 0; added < count; added++) emitter.on(type, createListener());
  return emitter;
}

/** As keys of an object they become unique strings, like the literals of a real program. */
export const manyNames = (prefix) =>
  Object.keys(Object.fromEntries(Array.from({ length: 50 }, (_, index) => [`${prefix}:${index}`])));

/** Gives 50 names 1 to 5 listeners each: 3 on average. */
function subscribeToMany(emitter, prefix) {
  const names = manyNames(prefix);
  names.forEach((name, index) => subscribe(emitter, name, 1 + (index % 5)));
  return names;
}

/** Shows the engine many emitters, names and listeners, as an application would have. */
export function warmUp({ create, off }) {
  for (const prefix of ['one', 'two', 'three']) {
    const emitter = create();
    const names = subscribeToMany(emitter, prefix);
    const visitor = createListener();
    for (let turn = 0; turn < 20_000; turn++) {
      const name = names[turn % names.length];
      if (turn % 101 === 0) off(emitter, name, visitor, emitter.on(name, visitor));
      emitter.emit(name, 1);
    }
  }
}

export function heapUsed() {
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

export const cases = {
  emit({ create }, listeners) {
    const emitter = subscribe(create(), 'tick', listeners);
    const sample = () => {
      for (let turn = 0; turn < EMITS; turn++) emitter.emit('tick', 1);
    };
    return time(sample, EMITS, EMITS * listeners);
  },

  manyNames({ create }) {
    const emitter = create();
    const names = subscribeToMany(emitter, 'name');
    const sample = () => {
      for (let turn = 0; turn < EMITS; turn++) emitter.emit(names[turn % 50], 1);
    };
    return time(sample, EMITS, EMITS * 3);
  },

  visit({ create, off }) {
    const emitter = subscribe(create(), 'tick', 5);
    const visitor = createListener();
    const visits = 20_000;
    const sample = () => {
      for (let turn = 0; turn < visits; turn++) {
        const handle = emitter.on('tick', visitor);
        emitter.emit('tick', 1);
        off(emitter, 'tick', visitor, handle);
      }
    };
    return time(sample, visits, visits * 6);
  },

  crowd({ create, off }, size) {
    const listeners = Array.from({ length: size }, createListener);
    const sample = () => {
      const emitter = create();
      const handles = listeners.map((listener) => emitter.on('tick', listener));
      emitter.emit('tick', 1);
      // A stride that shares no factor with the size visits every index once, scattered.
      for (let turn = 0; turn < size; turn++) {
        const index = (turn * 7919) % size;
        off(emitter, 'tick', listeners[index], handles[index]);
      }
      emitter.emit('tick', 1);
    };
    return time(sample, size, size);
  },

  /** The heap that a subscription takes, with whatever `on` returned for unsubscribing. */
  bytes({ create }, size) {
    const listeners = Array.from({ length: size }, createListener);
    const handles = listeners.slice();
    const emitter = create();
    const before = heapUsed();
    listeners.forEach((listener, index) => (handles[index] = emitter.on('tick', listener)));
    const bytes = (heapUsed() - before) / size;
    takeCalls();
    emitter.emit('tick', 1);
    checkCalls(takeCalls(), Math.min(handles.length, listeners.length));
    return bytes;
  },

  /** How many bytes the heap has grown after that many cycles, each with a name of its own. */
  async leak({ create, off }, cycles) {
    const emitter = create();
    const listener = createListener();
    const churn = async (prefix, count) => {
      for (let turn = 0; turn < count; turn++) {
        const name = prefix + turn;
        off(emitter, name, listener, emitter.on(name, listener));
      }
      await setImmediate();
      return heapUsed();
    };
    const before = await churn('warm:', 50_000);
    const growth = (await churn('request:', cycles)) - before;
    emitter.emit('request:0', 1);
    return growth;
  },
};
