import { useSyncExternalStore } from 'react';
import type { Todo } from './todos.js';

export const FILTERS = [
  { name: 'All', hash: '#/', matches: () => true },
  { name: 'Active', hash: '#/active', matches: (todo: Todo) => !todo.done },
  { name: 'Completed', hash: '#/completed', matches: (todo: Todo) => todo.done },
] as const;

function onHashChange(listener: () => void) {
  addEventListener('hashchange', listener);
  return () => removeEventListener('hashchange', listener);
}

/** The filter is kept in the URL and not on the bus, so that each tab has its own. */
export function useFilter() {
  const hash = useSyncExternalStore(onHashChange, () => location.hash);
  return FILTERS.find((filter) => filter.hash === hash) ?? FILTERS[0];
}
