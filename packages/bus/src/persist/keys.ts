// The storage keys that `persist` uses under one application key. See docs/formats.md.
import { wrongArgument } from '../errors/arguments.js';
import { typeOfRecord } from './record.js';
import type { GuardedStorage } from './storage.js';

/** What one storage key holds. */
export interface Place {
  kind: 'record' | 'unreadable' | 'migrated' | 'copy';
  version: number;
  type: string;
  /** Tells the copies of one name apart. */
  id?: string | undefined;
}

export function checkKey(key: unknown): asserts key is string {
  if (typeof key !== 'string' || !key) wrongArgument('key', 'a name such as "todo-app"', key);
}

export function keyOf(key: string, { kind, version, type, id }: Place): string {
  const parts = [key, version && `version.${version}`, kind !== 'record' && kind, id];
  return `${parts.filter(Boolean).join('.')}:${type}`;
}

const AFTER_KEY =
  /^(?:\.version\.([1-9]\d*))?(?:\.(unreadable|migrated|copy)(?:\.([\w-]+))?)?:(.*)$/s;

export function placeOf(key: string, stored: string): Place | undefined {
  const match = stored.startsWith(key) && AFTER_KEY.exec(stored.slice(key.length));
  if (!match) return undefined;
  const [, version = 0, kind = 'record', id, type] = match;
  return { kind: kind as Place['kind'], version: Number(version), type: type!, id };
}

/**
 * `desk:7:list` may be the name `7:list` under `desk`, or `list` under `desk:7`, so the name inside
 * the record decides. Returns `undefined` if that cannot be read.
 */
export function isUnderKey(
  storage: GuardedStorage,
  key: string,
  place: Place,
): boolean | undefined {
  const { kind, version, type } = place;
  if (kind !== 'record' || version || !type.includes(':')) return true;
  const inside = typeOfRecord(storage.get(keyOf(key, place)) ?? '');
  if (inside === type) return true;
  return inside !== undefined && type.endsWith(`:${inside}`) ? false : undefined;
}

/** Everything under a key, except what clearly belongs to a longer key. */
export const listPlaces = (storage: GuardedStorage, key: string): Place[] =>
  storage
    .keys()
    .flatMap((stored) => placeOf(key, stored) ?? [])
    .filter((place) => isUnderKey(storage, key, place) !== false);
