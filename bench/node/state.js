// `state` and `persist` beside other stores.
import { checkCalls } from '../timing.js';
import { EMITS, manyNames, time } from './cases.js';
import { createListener } from './listeners.js';

/**
 * Each loads one library, and gives a function that makes a store with `set`, `update` and
 * `subscribe`. With a `storage`, the store is saved there.
 */
const stores = {
  async Bellwire() {
    const { EventBus } = await import('@bellwire/bus');
    const { persist, state } = await import('@bellwire/bus/state');
    const bus = new EventBus();
    return (name, initial, storage) => {
      if (storage) persist(bus, 'app', { events: [name], storage });
      return state(bus, name, initial);
    };
  },

  async zustand() {
    const { createStore } = await import('zustand/vanilla');
    const { createJSONStorage, persist } = await import('zustand/middleware');
    return (name, initial, storage) => {
      const create = () => initial;
      const { setState, subscribe } = createStore(
        storage ? persist(create, { name, storage: createJSONStorage(() => storage) }) : create,
      );
      return { set: setState, update: setState, subscribe };
    };
  },

  async nanostores() {
    const { atom } = await import('nanostores');
    return (_name, initial) => {
      const store = atom(initial);
      const update = (updater) => store.set(updater(store.get()));
      return { set: store.set, update, subscribe: store.listen };
    };
  },
};

/** 50 stores with 1 to 5 subscribers each: 3 on average. */
async function createMany(library) {
  const create = await stores[library]();
  return manyNames('name').map((name, index) => {
    const store = create(name, 2);
    for (let added = 0; added <= index % 5; added++) store.subscribe(createListener());
    return store;
  });
}

// The peers are silent when a value does not change, so values are 1 and 2 in turn. The tally of
// calls adds them up.
const TALLY = EMITS * 3 * 1.5;

const STORED_WRITES = 5000;

function createStorage() {
  const texts = new Map();
  const storage = {
    writes: 0,
    getItem: (key) => texts.get(key) ?? null,
    setItem(key, text) {
      storage.writes++;
      texts.set(key, text);
    },
    removeItem: (key) => texts.delete(key),
  };
  return storage;
}

export const stateCases = {
  async set(library) {
    const all = await createMany(library);
    const sample = () => {
      for (let turn = 0; turn < EMITS; turn++) all[turn % 50].set(1 + (Math.floor(turn / 50) % 2));
    };
    return time(sample, EMITS, TALLY);
  },

  async update(library) {
    const all = await createMany(library);
    const sample = () => {
      for (let turn = 0; turn < EMITS; turn++) all[turn % 50].update((value) => 3 - value);
    };
    return time(sample, EMITS, TALLY);
  },

  async storedWrite(library) {
    const todos = Array.from({ length: 20 }, (_, id) => ({
      id,
      title: `Something to do, number ${id}`,
      done: false,
    }));
    const storage = createStorage();
    const store = (await stores[library]())('todos', { todos }, storage);
    const count = createListener();
    store.subscribe(() => count(1));

    const tick = (id) =>
      store.update(({ todos }) => ({
        todos: todos.map((todo) => (todo.id === id ? { ...todo, done: !todo.done } : todo)),
      }));
    const sample = () => {
      storage.writes = 0;
      for (let turn = 0; turn < STORED_WRITES; turn++) tick(turn % todos.length);
      checkCalls(storage.writes, STORED_WRITES);
    };
    return time(sample, STORED_WRITES, STORED_WRITES);
  },
};
