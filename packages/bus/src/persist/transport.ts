// The transport that links a bus to a storage. Tabs write without a lock, so each tab reads before
// it writes, and a tab that finds a record older than its own value writes again.
import { isPattern, type Name } from '../bus/names.js';
import type { Route } from '../bus/route.js';
import type { Watcher } from '../bus/seams.js';
import { forget, watch } from '../bus/value.js';
import { admit } from '../links/allow-list.js';
import { mergerOf } from '../links/hub.js';
import type { Codec } from '../links/json.js';
import type { Link, Transport } from '../links/link.js';
import { retain } from '../links/retain.js';
import { createOrigin, outranks } from '../replica/stamp.js';
import type { Stamp } from '../replica/types.js';
import { addListeners } from '../subscription/page.js';
import { watchOverwrites } from './overwritten.js';
import { Slot, unreadable, type StoredEvent } from './slot.js';
import type { StorageGuard } from './storage.js';

interface Settings {
  key: string;
  guard: StorageGuard;
  codec: Codec | undefined;
  listed: string[];
  oldKeys: Map<string, string>;
}

/**
 * Routes that are being forgotten because a tombstone (the record of a `forget`) was read. A second
 * `persist` link copies that tombstone instead of creating a new one.
 */
const removedElsewhere = /* @__PURE__ */ new WeakSet<Route>();

/**
 * Adds a watcher ahead of the existing ones. The tombstone must be stored before subscribers are
 * notified of a `forget`, because they may update the state.
 */
function watchFirst(route: Route, watcher: Watcher): () => void {
  const later = [...(route.watchers ?? [])];
  route.watchers?.clear();
  const unwatch = watch(route, watcher);
  for (const each of later) watch(route, each);
  return unwatch;
}

export function openTransport(link: Link, settings: Settings): Transport {
  const { key, guard, codec, listed, oldKeys } = settings;
  const { hub, allowList } = link;
  const { core, retainedStamps } = hub;
  const prefix = `${key}:`;
  const slots = new Map<string, Slot>();
  const stops: (() => void)[] = [];
  const overwrites = watchOverwrites(link);
  /**
   * The `adopt` keys whose data is now on the bus. Each is removed once the data has been saved
   * under its new key, or forgotten.
   */
  const adopted = new Map<string, string>();
  let isClosed = false;

  function slotOf(type: string): Slot {
    if (!slots.has(type)) {
      slots.set(type, new Slot(link, codec, key, type));
      stops.push(
        watchFirst(retain(core, type), (isForgotten) => isForgotten && storeRemoval(type)),
      );
    }
    return slots.get(type)!;
  }

  /**
   * Loads the stored record into the bus. Returns true if the storage could be read and the link is
   * still open, so that writing is safe.
   */
  function read(type: string, take = receive): boolean {
    if (isClosed) return false;
    const slot = slotOf(type);
    let event: StoredEvent | undefined;
    const isRead = guard.use((storage) => (event = slot.read(storage)), type);
    if (event) take(type, event);
    return isRead && !isClosed;
  }

  function receive(type: string, { payload, stamp }: StoredEvent): void {
    const held = retainedStamps.get(type);
    // Ignore a stale record, written by a tab that had not yet seen the tombstone.
    if (held?.isRemoval && !outranks(stamp, held)) return;
    if (!stamp.isRemoval) return link.receive(type, payload, stamp, true);
    if (!hub.isNew(type, stamp) || !acceptRemoval(type, stamp)) return;
    const route = core.routes[type]!;
    removedElsewhere.add(route);
    forget([route]);
    removedElsewhere.delete(route);
  }

  /**
   * Applies a tombstone, and returns whether the name should be forgotten. It should not if a state
   * has made updates since the removal: the state reapplies and emits those.
   */
  function acceptRemoval(type: string, stamp: Stamp): boolean {
    if (outranks(stamp, retainedStamps.get(type))) retainedStamps.set(type, stamp);
    hub.pass(stamp);
    mergerOf(core.routes[type])?.merge(undefined, stamp, (value) =>
      hub.emit(type, value, 'persist'),
    );
    return retainedStamps.get(type) === stamp;
  }

  /**
   * Writes a tombstone, so that a tab that still has the data does not mistake the storage for an
   * empty one and save the data again.
   */
  function storeRemoval(type: string): void {
    const route = core.routes[type]!;
    if (route.status === 'emitted') return;
    if (!removedElsewhere.has(route)) {
      // The tombstone must outrank even a stored record that this bus has not seen yet.
      read(type, (_type, { stamp }) => hub.pass(stamp));
      const stamp = hub.stampOwn();
      acceptRemoval(type, {
        ...stamp,
        includes: { since: stamp.time, writers: {} },
        isRemoval: true,
      });
    }
    write(type);
    removeOldKey(type);
  }

  function removeOldKey(type: string): void {
    const oldKey = adopted.get(type);
    if (adopted.delete(type)) guard.use((storage) => storage.removeItem(oldKey!), type);
  }

  /**
   * Reads the stored record, then saves the bus's value if it is newer. Returns whether it wrote.
   */
  function write(type: string): boolean {
    if (!read(type)) return false;
    const [slot, route, stamp] = [slotOf(type), core.routes[type]!, retainedStamps.get(type)];
    const isDue =
      stamp && (stamp.isRemoval || route.status === 'emitted') && outranks(stamp, slot.stamp);
    if (!isDue || stamp === slot.unwritable) return false;
    try {
      const text = slot.toText(route.payload, stamp);
      overwrites.note(type, slot.stamp, slot.text);
      if (!guard.write((storage) => slot.write(storage, text, stamp), type)) return false;
    } catch (error) {
      slot.unwritable = stamp;
      link.report(error, type, route.payload);
      return false;
    }
    removeOldKey(type);
    return true;
  }

  /**
   * Syncs a name in both directions. A record that other code has removed, or that this bus cannot
   * read, is left alone.
   */
  function synchronize(type: string): void {
    if (read(type) && slotOf(type).stamp) write(type);
  }

  /** The allowed names known so far: listed by name, retained on the bus, or found in storage. */
  function findNames(): Set<string> {
    const found: Name[] = [...core.retained].map(({ type }) => type);
    if (listed.some(isPattern)) {
      guard.use((storage) => {
        for (let index = 0; index < storage.length!; index++) {
          const stored = storage.key?.(index);
          if (stored?.startsWith(prefix)) found.push(stored.slice(prefix.length));
        }
      });
    }
    return new Set([...listed.filter((each) => !isPattern(each)), ...found.filter(isOurs)]);
  }

  const isOurs = (type: Name): type is string => typeof type === 'string' && allowList.allows(type);

  function adopt(oldKey: string, type: string): void {
    // The old data has no timestamp, so it gets the earliest time that a real value can have.
    const stamp = { origin: createOrigin(), sequence: 1, time: 1, catchUp: true };
    if (!read(type) || slotOf(type).text !== null || !outranks(stamp, retainedStamps.get(type))) {
      return;
    }
    let text: string | null | undefined;
    guard.use((storage) => (text = storage.getItem(oldKey)), type);
    if (typeof text !== 'string') return;
    try {
      const payload = admit(allowList, type, JSON.parse(text));
      adopted.set(type, oldKey);
      receive(type, { payload, stamp });
    } catch (cause) {
      link.report(unreadable(oldKey, cause, 'It stays where it is'), type, text);
    }
  }

  function onStorage({ key: changed, newValue, storageArea }: StorageEvent): void {
    const type = changed?.startsWith(prefix) && changed.slice(prefix.length);
    // A custom storage may keep its records under different keys, so resync every name.
    if (type === false && !guard.isBuiltIn) return onPageShow();
    if (typeof type !== 'string' || !isOurs(type)) return;
    synchronize(type);
    if (isClosed) return;
    // Also apply the event's own value: a later write may have overwritten it, and the tab that
    // wrote it may have closed.
    let event: StoredEvent | undefined;
    guard.use(
      (storage) => storage === storageArea && (event = slotOf(type).readReplaced(newValue)),
    );
    if (!event) return;
    receive(type, event);
    synchronize(type);
  }

  const onPageShow = () => findNames().forEach(synchronize);

  return {
    target: key,
    start() {
      // Watch every name before reading any, because a listener for the first may forget the rest.
      const names = findNames();
      names.forEach(slotOf);
      stops.push(addListeners(globalThis, { storage: onStorage, pageshow: onPageShow }));
      oldKeys.forEach(adopt);
      for (const type of [...names, ...adopted.keys()]) write(type);
    },
    send: (type) => isOurs(type) && write(type),
    beforeCarrying: (type) => isOurs(type) && slotOf(type),
    reread: (type) => isOurs(type) && read(type),
    catchUp() {
      for (const { type } of core.retained) if (isOurs(type) && !slots.has(type)) read(type);
    },
    close() {
      isClosed = true;
      overwrites.stop();
      for (const stop of stops) stop();
    },
  };
}
