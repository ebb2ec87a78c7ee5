import { isObject } from '../errors/arguments.js';

/** Copies plain objects, arrays, maps, sets and dates, however deeply they are nested. */
export function copyOf(value: unknown, copies = new Map<unknown, unknown>()): unknown {
  if (!isObject(value) || copies.has(value)) return copies.get(value) ?? value;
  const prototype = Object.getPrototypeOf(value) as object | null;
  const start = <Copy>(copy: Copy) => (copies.set(value, copy), copy);

  if (prototype === Date.prototype) return start(new Date(+value));
  if (prototype === Set.prototype) {
    const set = start(new Set());
    for (const item of value as unknown as typeof set) set.add(copyOf(item, copies));
    return set;
  }
  if (prototype === Map.prototype) {
    const map = start(new Map());
    for (const [key, item] of value as unknown as typeof map) map.set(key, copyOf(item, copies));
    return map;
  }
  // An instance of a class is shared: nothing here can know how to copy it.
  if (!Array.isArray(value) && prototype && Object.getPrototypeOf(prototype)) return value;
  const copy = start(
    (Array.isArray(value)
      ? [...value]
      : Object.setPrototypeOf({ ...value }, prototype)) as typeof value,
  );
  for (const key of Reflect.ownKeys(copy)) copy[key] = copyOf(copy[key], copies);
  return copy;
}
