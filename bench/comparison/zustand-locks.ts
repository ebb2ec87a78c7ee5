import { add as addNow, store } from './zustand.js';
export { bus, subscribe } from './zustand.js';

export const add = (todo: string) =>
  navigator.locks.request('todos', async () => {
    await store.persist.rehydrate();
    addNow(todo);
  });
