import { get, update } from 'idb-keyval';
export { bus } from './mitt-in-tabs.js';

const changes = new BroadcastChannel('todos');

export async function add(todo: string) {
  await update<string[]>('todos', (list = []) => [...list, todo]);
  changes.postMessage(null);
}
export function subscribe(listener: (todos: string[]) => void) {
  const channel = new BroadcastChannel('todos');
  const read = async () => listener((await get<string[]>('todos')) ?? []);
  channel.onmessage = read;
  void read();
  return () => channel.close();
}
