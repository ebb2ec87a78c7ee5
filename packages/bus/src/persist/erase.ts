import { justAfter, now } from '../bus/now.js';
import { describe } from '../errors/arguments.js';
import { checkOptions } from '../errors/options.js';
import { reportUncaught } from '../errors/report.js';
import { datingOfSet } from '../replica/includes.js';
import { createOrigin, latestTimeOf } from '../replica/stamp.js';
import { checkKey, isUnderKey, keyOf, listPlaces, type Place } from './keys.js';
import { readStamp, toRecord, typeOfRecord } from './record.js';
import { GuardedStorage, type StorageOption } from './storage.js';

export interface EraseOptions {
  /** Which storage to erase from. The default is `'local'`. */
  storage?: StorageOption | undefined;
}

interface OpenKey {
  key: string;
  forget(): void;
}

/**
 * The page's own links, which get no `storage` event. Held by storage, so that a server's buses are
 * collected together with their storages.
 */
const openKeys = /* @__PURE__ */ new WeakMap<object, Set<OpenKey>>();

/** Has `erase` call `open.forget`. Returns a function that ends that. */
export function followErase({ area }: GuardedStorage, open: OpenKey): () => void {
  if (area) openKeys.set(area, (openKeys.get(area) ?? new Set<OpenKey>()).add(open));
  return () => area && openKeys.get(area)!.delete(open);
}

/**
 * Deletes everything that `persist` has stored under a key, in every version, with its backups. It
 * needs no open `persist`. Those that are open forget their values, in this page and in others.
 *
 * @example
 * erase(`desk:${user.id}`); // at sign-out, on a shared computer
 */
export function erase(key: string, options: EraseOptions = {}): void {
  checkKey(key);
  checkOptions(options, 'erase');
  const { storage: option = 'local' } = options;
  const storage = new GuardedStorage(option, `${describe(key)} was not erased`, reportUncaught);
  storage.checkListsKeys('erase');
  storage.attempt(() => deleteStored(storage, key, listPlaces(storage, key)));
  for (const open of [...((storage.area && openKeys.get(storage.area)) ?? [])]) {
    if (open.key === key) open.forget();
  }
}

/**
 * Deletes the names that only other pages list. Backups, and text that cannot be read, outlast a
 * `forget`, because nobody has been able to look at them yet.
 */
export function forgetUnlisted(storage: GuardedStorage, key: string, places: Place[]): void {
  const isData = (place: Place) =>
    place.kind !== 'unreadable' &&
    typeOfRecord(storage.get(keyOf(key, place)) ?? '') === place.type;
  storage.attempt(() => deleteStored(storage, key, places.filter(isData)));
}

/** Replaces each record with a tombstone, and removes the rest. One failure stops no other. */
function deleteStored(storage: GuardedStorage, key: string, places: Place[]): void {
  const records: [storageKey: string, type: string][] = [];
  let time = now();
  for (const place of places) {
    const [storageKey, { type }] = [keyOf(key, place), place];
    storage.attempt(() => {
      if (place.kind !== 'record') return storage.remove(storageKey);
      const text = storage.get(storageKey);
      if (text === null || !isUnderKey(storage, key, place)) return;
      records.push([storageKey, type]);
      time = Math.max(time, justAfter(latestTimeOf(readStamp(type, text) ?? { time: 0 })));
    }, type);
  }
  const stamp = { origin: createOrigin(), sequence: 1, ...datingOfSet(time), isRemoval: true };
  for (const [storageKey, type] of records) {
    storage.attempt(() => storage.setOrRemove(storageKey, toRecord(type, undefined, stamp)), type);
  }
}
