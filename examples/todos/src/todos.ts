import { EventBus } from '@bellwire/bus';
import { persist, state, type PersistStatus } from '@bellwire/bus/state';

export interface Todo {
  id: string;
  title: string;
  done: boolean;
}

const bus = new EventBus<{ todos: Todo[]; saving: PersistStatus }>();

export const todos = state(bus, 'todos', []);
export const saving = state(bus, 'saving', 'saved');
persist(bus, 'todo-app', { events: ['todos'], onStatus: saving.set, onError: console.warn });

// When two tabs write at once, an updater runs again on the other tab's list. So the id is made
// outside the updater, and `done` is set to a value instead of being flipped.

export function add(title: string) {
  const todo = { id: crypto.randomUUID(), title, done: false };
  todos.update((list) => [...list, todo]);
}

export function edit(id: string, changes: Partial<Omit<Todo, 'id'>>) {
  todos.update((list) => list.map((todo) => (todo.id === id ? { ...todo, ...changes } : todo)));
}

export function remove(id: string) {
  todos.update((list) => list.filter((todo) => todo.id !== id));
}

export function markAll(done: boolean) {
  todos.update((list) => list.map((todo) => ({ ...todo, done })));
}

export function clearCompleted() {
  todos.update((list) => list.filter((todo) => !todo.done));
}
