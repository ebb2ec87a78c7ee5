import { persist } from 'zustand/middleware';
import { createStore } from 'zustand/vanilla';
export { bus } from './mitt-in-tabs.js';

export const store = createStore(persist(() => ({ todos: [] as string[] }), { name: 'todos' }));
addEventListener('storage', ({ key }) => key === 'todos' && store.persist.rehydrate());

export const add = (todo: string) => store.setState(({ todos }) => ({ todos: [...todos, todo] }));
export function subscribe(listener: (todos: string[]) => void) {
  listener(store.getState().todos);
  return store.subscribe(({ todos }) => listener(todos));
}
