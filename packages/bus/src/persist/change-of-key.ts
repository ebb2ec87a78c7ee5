// What becomes of a name's value when one `persist` stops and another starts, as at a change of user.
import type { Name } from '../bus/names.js';
import type { Route } from '../bus/route.js';
import { drop } from '../bus/value.js';
import { warnings } from '../development/warnings.js';
import { describe } from '../errors/arguments.js';
import { replicaOf, storesOf } from '../replica/replica.js';
import { reset } from '../replica/reset.js';
import { tombstonesOf } from '../replica/tombstones.js';
import type { Settings } from './settings.js';

/**
 * Call when a storage first opens a name. A name with no value takes whatever the storage holds,
 * unless it was forgotten under another storage that is still open.
 */
export function enterKey(route: Route): void {
  const [{ former }, replica] = [tombstonesOf(route), replicaOf(route)];
  if (storesOf(route).length > 1) return;
  // A store with two-way sync sets the default that it has just heard, which is nobody's value.
  if (former?.isReset && replica.merger?.isInitial(route.payload)) drop(route);
  if (route.status !== 'emitted') replica.reset();
}

/** Call once the storage has been removed from the bus. */
export function leaveKey(
  { key, link, resetOnStop }: Settings,
  routes: Route[],
  unsaved: ReadonlySet<Name>,
): void {
  const discarded = routes
    .filter(({ type, status }) => resetOnStop && unsaved.has(type) && status === 'emitted')
    .map(({ type, payload }) => [type, payload] as const);
  if (resetOnStop) reset(routes);
  for (const route of routes) {
    const others = storesOf(route);
    tombstonesOf(route).former = { key, isReset: route.status !== 'emitted' };
    if (resetOnStop) others.forEach((store) => store.load(route.type));
    // A tombstone must not outrank the next key's record.
    else if (route.status !== 'emitted' && !others.length) replicaOf(route).reset();
  }
  for (const [type, lost] of discarded) {
    const message = `Bellwire: ${describe(type)} was reset, although it had not been saved under ${describe(key)}`;
    link.report(Object.assign(new Error(message), { lost }), type, lost);
  }
}

/** Runs a name's first save under a key, and warns if another key's user may have lost a record. */
export function takeOver(route: Route, key: string, saveAndReplace: () => boolean): void {
  const { former } = tombstonesOf(route);
  // Updates of the default have a negative time, and are merged into the record.
  const isMerged = former?.isReset && (replicaOf(route).stamp?.time ?? -1) < 0;
  if (saveAndReplace() && former && former.key !== key && !isMerged) {
    warnings?.valueHasMoved(route.type, former.key, key);
  }
}
