import { isObject } from '../errors/arguments.js';

/**
 * Structural sharing: returns a value equal to `next` that reuses every unchanged object from
 * `previous`. Links deliver deep copies, and frameworks compare by identity, so everything would
 * otherwise re-render. Neither argument is mutated.
 */
export function keepUnchanged(previous: unknown, next: unknown): unknown {
  try {
    return keep(previous, next);
  } catch {
    // A circular reference has overflowed the stack.
    return next;
  }
}

/** The constructor's name. `keep` looks inside only the built-in kinds, never other classes. */
function kindOf(value: unknown): string | undefined {
  const prototype = isObject(value) && Object.getPrototypeOf(value);
  // Use the name, not `instanceof`, because the value may come from another realm.
  return prototype === null ? 'Object' : prototype?.constructor?.name;
}

type Entries = [key: unknown, value: unknown][];

function keep(previous: unknown, next: unknown): unknown {
  const kind = previous !== next && kindOf(next);
  if (!kind || kind !== kindOf(previous)) return next;
  if (kind === 'Date') return Number(previous) === Number(next) ? previous : next;
  if (kind === 'Array') return keepItems(previous as unknown[], next as unknown[]);
  if (kind === 'Set') {
    const old = [...(previous as Set<unknown>)];
    return keepItems(old, [...(next as Set<unknown>)]) === old ? previous : next;
  }
  if (kind !== 'Map' && kind !== 'Object') return next;

  const entriesOf = (value: unknown): Entries =>
    kind === 'Map' ? [...(value as Map<unknown, unknown>)] : Object.entries(value as object);
  const [before, after] = [entriesOf(previous), entriesOf(next)];
  const old = new Map(before);
  const kept: Entries = after.map(([key, item]) => [key, keep(old.get(key), item)]);
  if (isSame(kept.flat(), before.flat())) return previous;
  if (isSame(kept.flat(), after.flat())) return next;
  return kind === 'Map' ? new Map(kept) : Object.fromEntries(kept);
}

const isSame = (one: unknown[], other: unknown[]) =>
  one.length === other.length && one.every((item, index) => Object.is(item, other[index]));

/**
 * Reuses unchanged items. One whose index has shifted, as after an insert, is found by its JSON.
 */
function keepItems(previous: unknown[], next: unknown[]): unknown[] {
  let byJson: Map<string, unknown> | undefined;
  const kept = next.map((item, index) => {
    const inPlace = keep(previous[index], item);
    if (inPlace === previous[index] || !isObject(item)) return inPlace;
    byJson ??= new Map(previous.map((each) => [toKey(each), each]));
    const moved = byJson.get(toKey(item));
    return keep(moved, item) === moved ? moved : inPlace;
  });
  return isSame(kept, previous) ? previous : isSame(kept, next) ? next : kept;
}

const toKey = (item: unknown) =>
  JSON.stringify(item, (_key, value: unknown) => (typeof value === 'bigint' ? `${value}` : value));
