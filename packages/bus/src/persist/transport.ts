// Links a bus to a storage: it reads, writes and listens, and each name's replica decides what wins.
// Tabs write without a lock, so each tab reads before it writes, and a tab that finds a record older
// than its own value writes again.
import { isPattern, type Name } from '../bus/names.js';
import type { Store } from '../bus/seams.js';
import { forget } from '../bus/value.js';
import type { Codec } from '../links/json.js';
import type { Link, Transport } from '../links/link.js';
import { retain } from '../links/retain.js';
import { latestStampOf } from '../replica/replica.js';
import { reset } from '../replica/reset.js';
import { latestTimeOf, outranks } from '../replica/stamp.js';
import { tombstonesOf } from '../replica/tombstones.js';
import { addListeners } from '../subscription/page.js';
import { ADOPTED_AT, readOldKey } from './adopt.js';
import { enterKey, leaveKey, warnIfMoved } from './change-of-key.js';
import { followErase, forgetUnlisted } from './erase.js';
import { isUnderKey, listPlaces, placeOf, type Place } from './keys.js';
import { watchOverwrites } from './overwritten.js';
import { toRecord, type StoredEvent } from './record.js';
import { Slot } from './slot.js';
import type { GuardedStorage } from './storage.js';

interface Settings {
  key: string;
  storage: GuardedStorage;
  codec: Codec | undefined;
  listed: string[];
  oldKeys: Map<string, string>;
  resetOnStop: boolean;
}

export function openTransport(link: Link, settings: Settings): Transport {
  const { key, storage, codec, listed, oldKeys } = settings;
  const { core, allowList } = link;
  const slots = new Map<string, Slot>();
  const overwrites = watchOverwrites(link);
  /** The `adopt` keys whose data is on the bus. Each is removed once that is saved, or forgotten. */
  const adopted = new Map<string, string>();
  let stops: (() => void)[];
  let isClosed = false;

  const covers = (type: Name): type is string => typeof type === 'string' && allowList.allows(type);

  function slotOf(type: string): Slot {
    if (!slots.has(type)) {
      slots.set(type, new Slot(link, storage, codec, key, type));
      enterKey(retain(core, type));
    }
    return slots.get(type)!;
  }

  const take = (type: string, event: StoredEvent | undefined) =>
    event && tombstonesOf(core.routes[type]!).load(event.payload, event.stamp, link.attached);

  /**
   * Loads the stored record into the bus. Returns true if the storage could be read and the link is
   * still open, so that writing is safe.
   */
  function load(type: string): boolean {
    if (isClosed) return false;
    const slot = slotOf(type);
    let event: StoredEvent | undefined;
    const isRead = storage.attempt(() => (event = slot.read()), type);
    take(type, event);
    return isRead && !isClosed;
  }

  /** Loads the stored record, then writes the bus's value if it is newer. Returns whether it did. */
  function save(type: string): boolean {
    const isWritten = load(type) && write(type);
    if (adopted.has(type) && (isWritten || latestStampOf(core, type)?.isRemoval)) {
      storage.attempt(() => storage.remove(adopted.get(type)!), type);
      adopted.delete(type);
    }
    return isWritten;
  }

  function write(type: string): boolean {
    const slot = slotOf(type);
    const { status, payload } = core.routes[type]!;
    const stamp = latestStampOf(core, type);
    const isDue = stamp && (stamp.isRemoval || status === 'emitted') && outranks(stamp, slot.stamp);
    if (!isDue || stamp === slot.unwritable) return false;
    try {
      const text = toRecord(type, payload, stamp, codec);
      overwrites.note(type, slot.stamp, slot.text);
      return storage.attempt(() => slot.write(text, stamp), type);
    } catch (error) {
      slot.unwritable = stamp;
      link.report(error, type, payload);
      return false;
    }
  }

  /** Saves a value that was on the bus before this storage opened. */
  function takeOver(type: string): void {
    const slot = slotOf(type);
    save(type);
    if (slot.hasReplaced) warnIfMoved(core.routes[type]!, key);
  }

  /** A record that other code has removed, or that this bus cannot read, is left alone. */
  function synchronize(type: string): void {
    if (load(type) && slotOf(type).stamp) save(type);
  }

  /** Lists what the storage holds under the key, in every version. */
  function scan(): Place[] {
    let places: Place[] = [];
    storage.attempt(() => (places = listPlaces(storage, key)));
    return places;
  }

  const coveredRoutes = () => [...core.retained].filter(({ type }) => covers(type));

  /** The allowed names known so far: listed by name, retained on the bus, or found in storage. */
  function findNames(): Set<string> {
    const stored = scan().filter(({ kind, version }) => kind === 'record' && !version);
    const found = [...core.retained, ...stored].map(({ type }) => type).filter(covers);
    return new Set([...listed.filter((each) => !isPattern(each)), ...found]);
  }

  function beforeForget(only: Name[]): void {
    const places = scan().filter(({ type }) => !only.length || type === only[0]);
    if (!storage.listsKeys && typeof only[0] === 'string') {
      places.push({ kind: 'record', version: 0, type: only[0] });
    }
    for (const { kind, type } of places) if (kind === 'record') store.open(type);
    forgetUnlisted(
      storage,
      key,
      places.filter(({ type }) => !covers(type)),
    );
  }

  function adopt(oldKey: string, type: string): void {
    const isFree = load(type) && slotOf(type).text === null;
    if (!isFree || (latestStampOf(core, type)?.time ?? 0) >= ADOPTED_AT) return;
    const event = readOldKey(link, storage, type, oldKey);
    if (event) adopted.set(type, oldKey);
    take(type, event);
  }

  function onStorage({ key: changed, newValue, storageArea }: StorageEvent): void {
    const place = changed && placeOf(key, changed);
    // A custom storage may keep its records under different keys, so resync every name.
    if (!place) return void (changed && !storage.isBuiltIn && synchronizeAll());
    const { kind, version, type } = place;
    if (kind !== 'record' || version || !covers(type)) return;
    let isOthers = false;
    storage.attempt(() => (isOthers = isUnderKey(storage, key, place) === false), type);
    if (isOthers) return;
    synchronize(type);
    if (isClosed) return;
    // Also apply the event's own value: a later write may have overwritten it, and the tab that
    // wrote it may have closed.
    const event = storage.area === storageArea && slotOf(type).readReplaced(newValue);
    if (!event) return;
    take(type, event);
    synchronize(type);
  }

  const synchronizeAll = () => findNames().forEach(synchronize);

  /** A prerendered page works on a copy of the session storage, which is dropped at activation. */
  function onActivated(): void {
    const gone = [...slots].filter(([type, slot]) => load(type) && slot.hasLoaded && !slot.stamp);
    reset(gone.map(([type]) => core.routes[type]!));
    findNames().forEach(save);
  }

  const store: Store = {
    covers,
    open: (type) => covers(type) && slotOf(type),
    load,
    save,
    beforeForget,
    timeOf(type: string) {
      const slot = slotOf(type);
      storage.attempt(() => slot.read(), type);
      return slot.stamp ? latestTimeOf(slot.stamp) : 0;
    },
  };

  return {
    target: key,
    start() {
      core.stores = [...(core.stores ?? []), store];
      // Retain every name before reading any, because a listener for the first may forget the rest.
      const names = findNames();
      names.forEach(slotOf);
      stops = [
        addListeners(globalThis, { storage: onStorage, pageshow: synchronizeAll }),
        addListeners(globalThis.document ?? {}, { prerenderingchange: onActivated }),
        followErase(storage, { key, forget: () => forget(coveredRoutes()) }),
      ];
      oldKeys.forEach(adopt);
      [...names, ...adopted.keys()].forEach(takeOver);
    },
    send: (type) => covers(type) && save(type),
    catchUp: (types) => types.filter(covers).forEach(load),
    close() {
      isClosed = true;
      core.stores = core.stores!.filter((other) => other !== store);
      overwrites.stop();
      stops.forEach((stop) => stop());
      leaveKey(coveredRoutes(), key, settings.resetOnStop);
    },
  };
}
