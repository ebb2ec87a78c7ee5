// Merges updates that race on different buses, so that every update takes effect. These functions
// are pure, apart from the user's updaters that `rebase` calls.
//
// An updated value is dated just after the value that it builds on, so it outranks that value and
// nothing newer. Its stamp lists the updates that it includes. A bus that receives a value without
// its own updates runs them again on that value, and sends the result.
import { justAfter } from '../bus/now.js';
import { includedUntil, includesOf, including, lacksAny } from '../replica/includes.js';
import { latestTimeOf, outranks } from '../replica/stamp.js';
import type { Current, Dating, Includes, Stamp } from '../replica/types.js';
import { MOST_UPDATES, type Update } from './update-log.js';

/** One bus's updates of a state. */
export interface Updates {
  /** The name under which stamps list them. */
  readonly writer: string;
  /** The time up to which values from other buses are known to include them. */
  readonly confirmed: number;
  /** Those that were made after `time`, oldest first. */
  since(time: number): Update[];
}

export interface Rebased {
  value: unknown;
  /** Unset if the incoming value stands as it is. */
  dating: Dating | undefined;
  /** How many of the latest updates the incoming value lacked. */
  missing: number;
  /** Those of them that were run again, with their new dates. */
  redone: Update[];
  /** What their updaters threw. */
  errors: unknown[];
  /** Whether the stamp no longer says if some update is included. */
  isUncertain: boolean;
  confirmed: number;
}

/** Whether an incoming value must be merged even though the current one outranks it. */
export function needsRebase(current: Current, updates: Updates, incoming: Stamp): boolean {
  const theirs = incoming.includes;
  if (!theirs || !current.stamp) return false;
  // A peer that missed a removal keeps updating the old value. Accept its newer updates.
  if (!current.isEmitted) return latestTimeOf(incoming) > latestTimeOf(current.stamp);

  const ours = includesOf(current.stamp);
  const countMissing = () => missingFrom(theirs, current, updates).length;
  // Our value builds on one that has since been replaced or forgotten. Only the bus that wrote a
  // value fixes it, so that the others do not all send the same fix.
  if (theirs.since > ours.since && !theirs.assumed) {
    return (current.isOwn && !incoming.isRemoval) || countMissing() > 0;
  }
  if (!current.isOwn || theirs.since !== ours.since) return false;
  // Their value has updates that ours lacks, and their writer may have closed. We can merge for it
  // if their value lacks only our own updates, since we can run those again.
  return (
    lacksAny(ours, theirs, updates.writer) &&
    !lacksAny(theirs, ours, updates.writer) &&
    countMissing() <= MOST_UPDATES
  );
}

/** Runs the updates that an incoming value lacks on top of it. */
export function rebase(current: Current, updates: Updates, value: unknown, stamp: Stamp): Rebased {
  let includes = includesOf(stamp);
  const { since, writers, floor = since } = includes;
  const missing = missingFrom(includes, current, updates);
  const known = Math.max(since, updates.confirmed, writers[updates.writer] ?? 0);

  let { time } = stamp;
  const errors: unknown[] = [];
  const redone = missing.slice(-MOST_UPDATES).map(({ updater, madeAt }) => {
    try {
      value = updater(value);
    } catch (error) {
      errors.push(error);
    }
    return { updater, madeAt, dated: (time = justAfter(time)) };
  });
  const last = redone.at(-1);
  if (last) includes = including(includes, updates.writer, last.madeAt);

  // A new value must outrank both the incoming and the current one, or peers would ignore it.
  const isNew = last || (current.stamp && outranks(current.stamp, stamp));
  if (current.stamp) time = Math.max(time, justAfter(current.stamp.time));
  return {
    value,
    dating: isNew ? { time, includes } : undefined,
    missing: missing.length,
    redone,
    errors,
    isUncertain: floor > known && updates.since(known).some(({ madeAt }) => madeAt <= floor),
    confirmed: Math.max(known, floor),
  };
}

function missingFrom(includes: Includes, { stamp }: Current, updates: Updates): Update[] {
  const { since, assumed } = includes;
  // An older release strips `includes` when it relays our own values back. So such a value dated
  // less than a millisecond after ours counts as ours, or two buses would rerun updates for ever.
  const isOurs = assumed && stamp && since < stamp.time + 1;
  return updates
    .since(includedUntil(includes, updates.writer))
    .filter(({ dated }) => !(isOurs && dated <= since));
}
