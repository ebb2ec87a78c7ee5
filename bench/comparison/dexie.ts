import Dexie, { liveQuery } from 'dexie';
export { bus } from './mitt-in-tabs.js';

const database = new Dexie('app');
database.version(1).stores({ todos: '++' });
const todos = database.table<string>('todos');

export const add = (todo: string) => todos.add(todo);
export const subscribe = (listener: (todos: string[]) => void) =>
  liveQuery(() => todos.toArray()).subscribe(listener);
