import { isObject } from '../errors/arguments.js';

/**
 * A copy of a value with no proxies in it, which structured clone refuses: Vue, Svelte and MobX
 * wrap their state in them. What is no object, array, map or set is left for the clone to judge.
 */
export function toPlainData(value: unknown, copies = new Map<unknown, unknown>()): unknown {
  if (!isObject(value)) return value;
  if (copies.has(value)) return copies.get(value);
  const copyOf = (item: unknown) => toPlainData(item, copies);
  const start = <Copy>(copy: Copy) => (copies.set(value, copy), copy);
  const kind = Object.prototype.toString.call(value).slice('[object '.length, -1);

  if (kind === 'Map') {
    const map = start(new Map());
    for (const [key, item] of value as unknown as typeof map) map.set(copyOf(key), copyOf(item));
    return map;
  }
  if (kind === 'Set') {
    const set = start(new Set());
    for (const item of value as unknown as typeof set) set.add(copyOf(item));
    return set;
  }
  if (kind !== 'Object' && kind !== 'Array') return value;
  // With no prototype, `__proto__` is a key like any other.
  const copy = start(Array.isArray(value) ? new Array(value.length) : Object.create(null));
  for (const [key, item] of Object.entries(value)) copy[key] = copyOf(item);
  return copy;
}
