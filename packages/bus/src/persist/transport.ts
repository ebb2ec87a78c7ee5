import { forget } from '../bus/value.js';
import type { Transport } from '../links/link.js';
import { adopt } from './adopt.js';
import { leaveKey, takeOver } from './change-of-key.js';
import { followErase } from './erase.js';
import { followStorage } from './page-events.js';
import type { Settings } from './settings.js';
import { KeyStore } from './store.js';

/** Links a bus to what a storage holds under one key. */
export function openTransport(settings: Settings): Transport {
  const { key, storage, oldKeys } = settings;
  const { core } = settings.link;
  const store = new KeyStore(settings);
  let stops: (() => void)[];

  return {
    target: key,
    start() {
      core.stores = [...(core.stores ?? []), store];
      // Retain every name before reading any, because a listener for the first may forget the rest.
      const names = new Set([...store.findNames(), ...oldKeys.keys()]);
      for (const type of names) store.open(type);
      stops = [
        followStorage(settings, store),
        followErase(storage, { key, forget: () => forget(store.routes()) }),
      ];
      for (const [type, oldKey] of oldKeys) adopt(settings, store, type, oldKey);
      for (const type of names) {
        takeOver(core.routes[type]!, key, () => (store.save(type), store.slotOf(type).hasReplaced));
      }
      store.status?.start();
    },
    send: (type) => store.covers(type) && store.save(type),
    catchUp(types) {
      for (const type of types) if (store.covers(type)) store.load(type);
    },
    close() {
      store.retryUnsaved();
      store.isClosed = true;
      core.stores = core.stores!.filter((other) => other !== store);
      store.status?.stop();
      store.copies.stop();
      stops.forEach((stop) => stop());
      leaveKey(settings, store.routes(), store.unsaved);
    },
  };
}
