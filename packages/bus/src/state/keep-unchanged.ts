import { isObject } from '../errors/arguments.js';
import { fingerprintOf } from './fingerprint.js';

/**
 * Structural sharing: returns a value equal to `next` that reuses every unchanged object from
 * `previous`. Links deliver deep copies, and frameworks compare by identity, so everything would
 * otherwise re-render. Neither argument is mutated, and each object in `next` is visited once.
 */
export function keepUnchanged(previous: unknown, next: unknown): unknown {
  try {
    return keep(previous, next, new Map());
  } catch {
    // The value cannot be rebuilt, or is nested too deeply for the stack. It is right as it came.
    return next;
  }
}

/** The result for each object visited, so that two references to one object stay that way. */
type Results = Map<object, unknown>;
type Fields = Record<string, unknown>;
type AnyMap = Map<unknown, unknown>;
type Keyed = AnyMap | Set<unknown>;

const IN_PROGRESS = null;

/** The constructor's name. `keep` looks inside only the built-in kinds, never other classes. */
function kindOf(value: unknown): string | undefined {
  const prototype = isObject(value) && Object.getPrototypeOf(value);
  if (prototype === Object.prototype || prototype === null) return 'Object';
  // Use the name, not `instanceof`, because the value may come from another realm.
  return prototype?.constructor?.name;
}

function keep(previous: unknown, next: unknown, results: Results): unknown {
  if (!isObject(next) || previous === next) return next;
  let result = results.get(next);
  if (result === IN_PROGRESS) throw new RangeError('The value has a cycle');
  if (result !== undefined) return result;

  results.set(next, IN_PROGRESS);
  const kind = kindOf(next);
  // A part with no counterpart is still visited, because it may refer to a part that has one.
  const old = (kindOf(previous) === kind ? previous : undefined) as never;
  if (kind === 'Object') result = keepFields(old, next, results);
  else if (kind === 'Array') result = keepItems(old, next as never, results);
  else if (kind === 'Set') result = keepSet(old, next as never, results);
  else if (kind === 'Map') result = keepMap(old, next as never, results);
  else result = kind === 'Date' && Number(old) === Number(next) ? old : next;
  results.set(next, result);
  return result;
}

/** Uses `findIndex`, because `every` skips the holes of a sparse array. */
const isSame = (one: unknown[], other: unknown[]) =>
  one.length === other.length && one.findIndex((item, at) => !Object.is(item, other[at])) < 0;

function keepFields(previous: Fields | undefined, next: Fields, results: Results): Fields {
  const keys = Object.keys(next);
  const oldOf = (key: string) =>
    previous && Object.hasOwn(previous, key) ? previous[key] : undefined;
  const kept = keys.map((key) => keep(oldOf(key), next[key], results));
  const holds = (fields: Fields) => keys.every((key, at) => Object.is(fields[key], kept[at]));
  if (previous && isSame(keys, Object.keys(previous)) && holds(previous)) return previous;
  return holds(next) ? next : Object.fromEntries(keys.map((key, at) => [key, kept[at]]));
}

/** An item whose index has shifted, as after an insert, is found by its fingerprint. */
function keepItems(previous: unknown[] | undefined, next: unknown[], results: Results): unknown[] {
  let byFingerprint: Map<number, unknown> | undefined;
  function counterpartOf(item: unknown, index: number): unknown {
    const inPlace = previous?.[index];
    if (!previous || !isObject(item) || item === inPlace) return inPlace;
    const fingerprint = fingerprintOf(item);
    if (fingerprint === fingerprintOf(inPlace)) return inPlace;
    byFingerprint ??= new Map(Array.from(previous, (each) => [fingerprintOf(each), each]));
    return byFingerprint.get(fingerprint) ?? inPlace;
  }
  const kept = next.map((item, index) => keep(counterpartOf(item, index), item, results));
  return [previous, next].find((items) => items && isSame(kept, items)) ?? kept;
}

/** A set's items and a map's keys must stay distinct, even if some of them are equal. */
function keepKeys(previous: Keyed | undefined, next: Keyed, results: Results): unknown[] {
  const kept = keepItems(previous && [...previous.keys()], [...next.keys()], results);
  if (new Set(kept).size < kept.length) throw new RangeError('Two keys would become one');
  return kept;
}

function keepSet(previous: Set<unknown> | undefined, next: Set<unknown>, results: Results) {
  const kept = keepKeys(previous, next, results);
  return [previous, next].find((set) => set && isSame(kept, [...set])) ?? new Set(kept);
}

function keepMap(previous: AnyMap | undefined, next: AnyMap, results: Results): AnyMap {
  const values = [...next.values()];
  const kept = keepKeys(previous, next, results).map((key, index): [unknown, unknown] => [
    key,
    keep(previous?.get(key), values[index], results),
  ]);
  const holds = (map?: AnyMap) => map && isSame(kept.flat(), [...map].flat());
  return [previous, next].find(holds) ?? new Map(kept);
}
