// A storage as the far end of a link. Tabs write to it without a lock, so each reads before it writes,
// and one that finds an older record than its own value writes again.
import { isPattern, type Name } from '../bus/names.js';
import { forget, hasEmitted, watch, type Route } from '../bus/route.js';
import type { Watcher } from '../bus/seams.js';
import { admit } from '../links/allow-list.js';
import { mergerOf } from '../links/hub.js';
import type { Codec } from '../links/json.js';
import type { Link, Transport } from '../links/link.js';
import { retain } from '../links/retain.js';
import { createOrigin, outranks } from '../links/stamp.js';
import type { Stamp } from '../links/types.js';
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

/** The routes that are being forgotten because a marker has come. A second storage copies that marker. */
const removedElsewhere = /* @__PURE__ */ new WeakSet<Route>();

/** The marker has to be in place before a subscriber is told, and perhaps updates. */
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
  /** The old keys whose data the bus has taken over. Each goes once that data is safe, or forgotten. */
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

  /** Gives the bus what is stored. Returns whether the storage could be read, and may be written. */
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
    // It was written by a tab that had yet to see the marker.
    if (held?.isRemoval && !outranks(stamp, held)) return;
    if (!stamp.isRemoval) return link.receive(type, payload, stamp, true);
    if (!hub.isNew(type, stamp) || !acceptRemoval(type, stamp)) return;
    const route = core.routes[type]!;
    removedElsewhere.add(route);
    forget([route]);
    removedElsewhere.delete(route);
  }

  /** Returns whether it stands. It does not if a state has made updates since, which it emits again. */
  function acceptRemoval(type: string, stamp: Stamp): boolean {
    if (outranks(stamp, retainedStamps.get(type))) retainedStamps.set(type, stamp);
    hub.pass(stamp);
    mergerOf(core.routes[type])?.merge(undefined, stamp, (value) =>
      hub.emit(type, value, 'persist'),
    );
    return retainedStamps.get(type) === stamp;
  }

  /** Leaves a marker, so that no tab that still has the data takes the storage for a new one. */
  function storeRemoval(type: string): void {
    const route = core.routes[type]!;
    if (hasEmitted(route)) return;
    if (!removedElsewhere.has(route)) {
      // The marker has to outrank even a record that this bus has not heard of.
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

  /** Stores what the bus holds, after taking in what is stored. Returns whether it wrote. */
  function write(type: string): boolean {
    if (!read(type)) return false;
    const [slot, route, stamp] = [slotOf(type), core.routes[type]!, retainedStamps.get(type)];
    const isDue = stamp && (stamp.isRemoval || hasEmitted(route)) && outranks(stamp, slot.stamp);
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

  /** A record that other code has removed, or that this bus cannot read, is left as it is. */
  function synchronize(type: string): void {
    if (read(type) && slotOf(type).stamp) write(type);
  }

  /** The names that it has stored, or could store, as far as it can know them. */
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
    // Dated as early as a real value can be, since nothing says when it was stored.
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
    // A storage of the user's own may keep its records under other keys.
    if (type === false && !guard.isBuiltIn) return onPageShow();
    if (typeof type !== 'string' || !isOurs(type)) return;
    synchronize(type);
    if (isClosed) return;
    // A later write may have replaced this one, and the tab that made it may have closed.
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
      // All are watched before any is read, since a listener of the first may forget the rest.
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
