// A storage as the far end of a link. Tabs write to it without a lock, so each reads before it writes,
// and one that finds an older record than its own value writes again.
import { isPattern, type Name } from '../bus/names.js';
import { forget, hasEmitted, watch } from '../bus/route.js';
import { admit } from '../links/allow-list.js';
import { mergerOf } from '../links/hub.js';
import type { Codec } from '../links/json.js';
import type { Link, Transport } from '../links/link.js';
import { retain } from '../links/retain.js';
import { createOrigin, outranks } from '../links/stamp.js';
import type { Stamp } from '../links/types.js';
import { Slot, unreadable, type StoredEvent } from './slot.js';
import type { StorageGuard } from './storage.js';

interface Settings {
  key: string;
  guard: StorageGuard;
  codec: Codec | undefined;
  listed: string[];
  oldKeys: Map<string, string>;
}

export function openTransport(link: Link, settings: Settings): Transport {
  const { key, guard, codec, listed, oldKeys } = settings;
  const { hub, allowList } = link;
  const { core, retainedStamps } = hub;
  const prefix = `${key}:`;
  const slots = new Map<string, Slot>();
  const stops: (() => void)[] = [];
  let isReceivingRemoval = false;

  function slotOf(type: string): Slot {
    if (!slots.has(type)) {
      slots.set(type, new Slot(link, codec, key, type));
      stops.push(watch(retain(core, type), (isForgotten) => isForgotten && storeRemoval(type)));
    }
    return slots.get(type)!;
  }

  /** Gives the bus what is stored. Returns whether the storage could be read. */
  function read(type: string, take = receive): boolean {
    const slot = slotOf(type);
    let event: StoredEvent | undefined;
    const isRead = guard.use((storage) => (event = slot.read(storage)), type);
    if (event) take(type, event);
    return isRead;
  }

  function receive(type: string, { payload, stamp }: StoredEvent): void {
    if (!stamp.isRemoval) return link.receive(type, payload, stamp, true);
    if (!outranks(stamp, retainedStamps.get(type)) || !acceptRemoval(type, stamp)) return;
    isReceivingRemoval = true;
    forget([core.routes[type]!]);
    isReceivingRemoval = false;
  }

  /** Returns whether it stands. It does not if a state has made updates since, which it emits again. */
  function acceptRemoval(type: string, stamp: Stamp): boolean {
    retainedStamps.set(type, stamp);
    hub.pass(stamp);
    mergerOf(core.routes[type])?.merge(undefined, stamp, (value) =>
      hub.emit(type, value, 'persist'),
    );
    return retainedStamps.get(type) === stamp;
  }

  /** Leaves a marker, so that no tab that still has the data takes the storage for a new one. */
  function storeRemoval(type: string): void {
    if (isReceivingRemoval || hasEmitted(core.routes[type]!)) return;
    let isStale = !retainedStamps.get(type)?.isRemoval;
    // The marker has to outrank even a record that this bus has not heard of.
    read(type, (_type, { stamp }) => {
      hub.pass(stamp);
      isStale = true;
    });
    if (isStale) {
      const stamp = hub.stampOwn();
      acceptRemoval(type, {
        ...stamp,
        includes: { since: stamp.time, writers: {} },
        isRemoval: true,
      });
    }
    write(type);
  }

  /** Stores what the bus holds, after taking in what is stored. Returns whether it wrote. */
  function write(type: string): boolean {
    const slot = slotOf(type);
    if (!read(type)) return false;
    const [route, stamp] = [core.routes[type]!, retainedStamps.get(type)];
    if (!stamp || !(stamp.isRemoval || hasEmitted(route)) || !outranks(stamp, slot.stamp))
      return false;
    try {
      const text = slot.toText(route.payload, stamp);
      return guard.write((storage) => slot.write(storage, text, stamp), type);
    } catch (error) {
      link.report(error, type, route.payload);
      return false;
    }
  }

  /** A record that other code has removed, or that this bus cannot read, is left as it is. */
  function synchronize(type: string): void {
    read(type);
    if (slotOf(type).stamp) write(type);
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
    let text: string | null | undefined;
    if (read(type) && slotOf(type).isEmpty)
      guard.use((storage) => (text = storage.getItem(oldKey)), type);
    if (typeof text !== 'string') return;
    try {
      const payload = admit(allowList, type, JSON.parse(text));
      // Dated as early as can be, since nothing says when it was stored.
      receive(type, {
        payload,
        stamp: { origin: createOrigin(), sequence: 1, time: 1, catchUp: true },
      });
      if (write(type)) guard.use((storage) => storage.removeItem(oldKey), type);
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

  oldKeys.forEach(adopt);
  findNames().forEach(write);
  globalThis.addEventListener?.('storage', onStorage);
  globalThis.addEventListener?.('pageshow', onPageShow);

  return {
    target: key,
    send: (type) => isOurs(type) && write(type),
    beforeCarrying: (type) => isOurs(type) && slotOf(type),
    reread: (type) => isOurs(type) && read(type),
    catchUp() {
      for (const { type } of core.retained) if (isOurs(type) && !slots.has(type)) read(type);
    },
    close() {
      globalThis.removeEventListener?.('storage', onStorage);
      globalThis.removeEventListener?.('pageshow', onPageShow);
      for (const stop of stops) stop();
    },
  };
}
