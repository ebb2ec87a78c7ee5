// The bus as applications use it: 50 names with 1 to 5 listeners each, and one feature on.
import { createRequire } from 'node:module';
import { checkCalls } from '../timing.js';
import { EMITS, heapUsed, manyNames, time } from './cases.js';
import { createListener, takeCalls } from './listeners.js';

const NAMES = manyNames('name');
const bellwire = () => import('@bellwire/bus');
const createMitt = async () => (await import('mitt')).default();

/** Subscribes to the 50 names, and times emits of each in turn. */
function timeNames(emitter, { options, extraCalls = 0 } = {}) {
  NAMES.forEach((name, index) => {
    for (let added = 0; added <= index % 5; added++) emitter.on(name, createListener(), options);
  });
  const sample = () => {
    for (let turn = 0; turn < EMITS; turn++) emitter.emit(NAMES[turn % 50], 1);
  };
  return time(sample, EMITS, EMITS * (3 + extraCalls));
}

function timeOnce(emitter) {
  const listeners = NAMES.map(createListener);
  const sample = () => {
    for (let turn = 0; turn < EMITS; turn++) {
      emitter.once(NAMES[turn % 50], listeners[turn % 50]);
      emitter.emit(NAMES[turn % 50], 1);
    }
  };
  return time(sample, EMITS, EMITS);
}

/** An atom is silent when it is set to the value that it has, so each turn has a new one. */
function timeValues(subscribe, set) {
  NAMES.forEach((_name, index) => {
    for (let added = 0; added <= index % 5; added++) subscribe(index, createListener());
  });
  const sample = () => {
    for (let turn = 0; turn < EMITS; turn++) set(turn % 50, 1 + (Math.floor(turn / 50) % 2));
  };
  // The tally adds up payloads, which are 1 and 2 in turn.
  return time(sample, EMITS, EMITS * 3 * 1.5);
}

export const features = {
  bystanders: {
    async Bellwire() {
      const { EventBus } = await bellwire();
      const { connect } = await import('@bellwire/bus/channel');
      const { bridge } = await import('@bellwire/dom-bridge');
      const bus = new EventBus({ retain: ['user'] });
      bridge(bus, new EventTarget(), { events: ['toast'] });
      const disconnect = connect(bus, new MessageChannel().port1, { events: ['cart:*'] });
      bus.onAny('log:*', createListener());
      const figure = timeNames(bus);
      disconnect();
      return figure;
    },
    nanoevents: async () => timeNames((await import('nanoevents')).createNanoEvents()),
  },

  wildcard: {
    async Bellwire() {
      const bus = new (await bellwire()).EventBus();
      const count = createListener();
      bus.onAny(({ payload }) => count(payload));
      return timeNames(bus, { extraCalls: 1 });
    },
    async mitt() {
      const emitter = await createMitt();
      const count = createListener();
      emitter.on('*', (_type, payload) => count(payload));
      return timeNames(emitter, { extraCalls: 1 });
    },
  },

  retained: {
    async Bellwire() {
      const bus = new (await bellwire()).EventBus({ retain: NAMES });
      return timeValues(
        (index, listener) => bus.on(NAMES[index], listener),
        (index, value) => bus.emit(NAMES[index], value),
      );
    },
    async nanostores() {
      const { atom } = await import('nanostores');
      const atoms = NAMES.map(() => atom(0));
      return timeValues(
        (index, listener) => atoms[index].listen(listener),
        (index, value) => atoms[index].set(value),
      );
    },
  },

  scope: {
    async Bellwire() {
      const { EventBus, Scope } = await bellwire();
      return timeNames(new EventBus(), { options: { scope: new Scope() } });
    },
    mitt: async () => timeNames(await createMitt()),
  },

  signal: {
    async Bellwire() {
      const { signal } = new AbortController();
      return timeNames(new (await bellwire()).EventBus(), { options: { signal } });
    },
    mitt: async () => timeNames(await createMitt()),
  },

  once: {
    Bellwire: async () => timeOnce(new (await bellwire()).EventBus()),
    eventemitter3: () => timeOnce(new (createRequire(import.meta.url)('eventemitter3'))()),
  },

  tracing: {
    untraced: async () => timeNames(new (await bellwire()).EventBus()),
    async traced() {
      const bus = new (await bellwire()).EventBus();
      (await import('@bellwire/inspector')).trace(bus);
      return timeNames(bus);
    },
  },

  bytesWithSignal: {
    async Bellwire(size) {
      const bus = new (await bellwire()).EventBus();
      const { signal } = new AbortController();
      const listeners = Array.from({ length: size }, createListener);
      const handles = listeners.slice();
      const before = heapUsed();
      listeners.forEach(
        (listener, index) => (handles[index] = bus.on('tick', listener, { signal })),
      );
      const bytes = (heapUsed() - before) / size;
      takeCalls();
      bus.emit('tick', 1);
      checkCalls(takeCalls(), Math.min(handles.length, listeners.length));
      return bytes;
    },
  },
};
