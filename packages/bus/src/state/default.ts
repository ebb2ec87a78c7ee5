import { copyOf } from '../helpers/copy.js';
import { keepUnchanged } from './keep-unchanged.js';

/**
 * Returns a function that gives a default as it is now, even if it is mutated later, as Svelte's
 * `bind:value` does. A default that has not been mutated stays the same object.
 */
export function preserveDefault(initial: unknown): () => unknown {
  const original = copyOf(initial);
  return () => (initial = keepUnchanged(initial, copyOf(original)));
}
