import { latestStampOf } from '../replica/replica.js';
import { createOrigin } from '../replica/stamp.js';
import { upgrade } from './decode.js';
import { unreadable } from './record.js';
import type { Settings } from './settings.js';
import type { KeyStore } from './store.js';

/** The old data has no timestamp, so it gets the earliest time that a real value can have. */
const ADOPTED_AT = 1;

/** Takes over the plain JSON that an application stored before it used `persist`. */
export function adopt(settings: Settings, store: KeyStore, type: string, oldKey: string): void {
  const { link, storage } = settings;
  const slot = store.slotOf(type);
  const isFree = store.load(type) && slot.text === null && !store.versions.hasEarlier(type);
  if (!isFree || (latestStampOf(link.core, type)?.time ?? 0) >= ADOPTED_AT) return;

  let text: string | null | undefined;
  storage.attempt(() => (text = storage.get(oldKey)), type);
  if (typeof text !== 'string') return;
  let payload: unknown;
  try {
    payload = upgrade(settings, type, JSON.parse(text), 0);
  } catch (cause) {
    return link.report(unreadable(oldKey, cause, 'It stays where it is'), type, text);
  }
  slot.adoptedKey = oldKey;
  const stamp = { origin: createOrigin(), sequence: 1, time: ADOPTED_AT, catchUp: true };
  store.take(type, { payload, stamp });
}
