// What a page hears of its storage: other tabs' writes, and its own leaving and return.
import { reset } from '../replica/reset.js';
import { addListeners } from '../subscription/page.js';
import { isUnderKey, placeOf, type Place } from './keys.js';
import { peekStamp } from './record.js';
import type { Settings } from './settings.js';
import type { KeyStore } from './store.js';

export function followStorage(settings: Settings, store: KeyStore): () => void {
  const { key, storage, version } = settings;

  function synchronizeAll(): void {
    for (const type of store.findNames()) store.synchronize(type);
  }

  function isOthers(place: Place): boolean {
    let isUnder: boolean | undefined;
    storage.attempt(() => (isUnder = isUnderKey(storage, key, place)), place.type);
    return isUnder === false;
  }

  function onStorage({ key: changed, newValue, storageArea }: StorageEvent): void {
    const place = changed && placeOf(key, changed);
    // A custom storage may keep its records under different keys, so resync every name.
    if (!place) return void (changed && !storage.isBuiltIn && synchronizeAll());
    const { kind, type } = place;
    store.notice(place);
    if (place.version > version) return store.status?.compare(store.scan());
    if (!store.covers(type) || isOthers(place)) return;
    if (kind === 'copy') store.load(type);
    if (kind !== 'record') return;

    // The event's own value counts too: a later write may have overwritten it, and the tab that
    // wrote it may have closed.
    const written = storage.area === storageArea ? newValue : null;
    if (place.version < version) {
      const stamp = peekStamp(written ?? '');
      if (stamp?.isRemoval && stamp.time > 0) store.take(type, { payload: undefined, stamp });
      return store.synchronize(type);
    }
    store.synchronize(type);
    const event = !store.isClosed && store.slotOf(type).readReplaced(written);
    if (!event) return;
    store.take(type, event);
    store.synchronize(type);
  }

  /** A prerendered page works on a copy of the session storage, which is dropped at activation. */
  function onActivated(): void {
    const isGone = (type: string, slot = store.slots.get(type)) =>
      store.load(type) && slot?.hasLoaded && !slot.stamp;
    reset(store.routes().filter(({ type }) => isGone(type as string)));
    for (const type of store.findNames()) store.save(type);
  }

  function pagehide(): void {
    store.retryUnsaved();
    // The event of an `erase` may still be on its way, and no copy should outlive that.
    for (const [type, slot] of store.slots) if (slot.hasWritten) store.load(type);
    store.copies.setHidden(true);
  }

  function pageshow(): void {
    store.copies.setHidden(false);
    synchronizeAll();
  }

  const stops = [
    addListeners(globalThis, { storage: onStorage, pagehide, pageshow }),
    addListeners(globalThis.document ?? {}, { prerenderingchange: onActivated }),
  ];
  return () => stops.forEach((stop) => stop());
}
