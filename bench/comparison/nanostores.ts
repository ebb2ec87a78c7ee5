import { persistentJSON } from '@nanostores/persistent';
export { bus } from './mitt-in-tabs.js';

const todos = persistentJSON<string[]>('todos', []);

export const add = (todo: string) => todos.set([...todos.get(), todo]);
export const subscribe = (listener: (todos: readonly string[]) => void) =>
  todos.subscribe(listener);
