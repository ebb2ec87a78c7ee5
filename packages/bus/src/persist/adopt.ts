// Takes over the plain JSON that an application stored before it used `persist`.
import { admit } from '../links/allow-list.js';
import type { Link } from '../links/link.js';
import { createOrigin } from '../replica/stamp.js';
import { unreadable, type StoredEvent } from './record.js';
import type { GuardedStorage } from './storage.js';

/** Returns the data under an old key as a record, or reports why it cannot be read. */
export function readOldKey(
  link: Link,
  storage: GuardedStorage,
  type: string,
  oldKey: string,
): StoredEvent | undefined {
  let text: string | null | undefined;
  storage.attempt(() => (text = storage.get(oldKey)), type);
  if (typeof text !== 'string') return undefined;
  try {
    const stamp = { origin: createOrigin(), sequence: 1, time: ADOPTED_AT, catchUp: true };
    return { payload: admit(link.allowList, type, JSON.parse(text)), stamp };
  } catch (cause) {
    link.report(unreadable(oldKey, cause, 'It stays where it is'), type, text);
  }
}

/** The old data has no timestamp, so it gets the earliest time that a real value can have. */
export const ADOPTED_AT = 1;
