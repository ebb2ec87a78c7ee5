// What becomes of a name's value when one `persist` stops and another starts, as at a change of user.
import type { Route } from '../bus/route.js';
import { warnings } from '../development/warnings.js';
import { replicaOf, storesOf } from '../replica/replica.js';
import { reset } from '../replica/reset.js';
import { tombstonesOf } from '../replica/tombstones.js';

/**
 * Call when a storage first opens a name. A name with no value takes whatever the storage holds,
 * unless it was forgotten under another storage that is still open.
 */
export function enterKey(route: Route): void {
  tombstonesOf(route);
  if (route.status !== 'emitted' && storesOf(route).length === 1) replicaOf(route).reset();
}

/** Call once the storage has been removed from the bus. */
export function leaveKey(routes: Route[], key: string, resetOnStop: boolean): void {
  if (resetOnStop) reset(routes);
  for (const route of routes) {
    const others = storesOf(route);
    if (resetOnStop) others.forEach((store) => store.load(route.type));
    else if (route.status === 'emitted') tombstonesOf(route).formerKey = key;
    // A tombstone must not outrank the next key's record.
    else if (!others.length) replicaOf(route).reset();
  }
}

/** Call when opening a storage has replaced one of its records with the bus's value. */
export function warnIfMoved(route: Route, key: string): void {
  const former = tombstonesOf(route).formerKey ?? key;
  if (former !== key) warnings?.valueHasMoved(route.type, former, key);
}
