// Reading and writing the part of a stamp that says which updates a value includes.
import type { Dating, Includes } from './types.js';

/**
 * Returns a stamp's `includes`. A plain emit has none, and older releases drop the field when they
 * relay an event, so the value is then assumed to be a `set` made at the stamp's time.
 */
export const includesOf = ({ includes, time }: Dating): Includes =>
  includes ?? { since: time, writers: {}, assumed: true };

/** The time up to which a writer's updates are included, or were replaced. */
export const includedUntil = ({ writers, floor, since }: Includes, writer: string): number =>
  writers[writer] ?? floor ?? since;

/** Whether `other` includes an update that `one` lacks, ignoring those of the writer `aside`. */
export function lacksAny(one: Includes, { writers }: Includes, aside?: string): boolean {
  for (const writer in writers) {
    if (writer !== aside && includedUntil(one, writer) < writers[writer]!) return true;
  }
  return false;
}

/** Each page load is a new writer, so the list of writers needs a cap. */
const USUAL_WRITERS = 32;
/** Writers that updated this recently may still be racing, so the higher cap applies to them. */
const RACE_MILLISECONDS = 60_000;
const MOST_WRITERS = 256;

/** Records a writer's latest update. Writers evicted by the cap are summarised in one `floor`. */
export function including(includes: Includes, writer: string, time: number): Includes {
  // Only the known fields are copied, because one from a peer may be impossible to store.
  const added: Includes = { since: includes.since, writers: { ...includes.writers } };
  added.writers[writer] = time;
  if (includes.floor !== undefined) added.floor = includes.floor;
  if (includes.assumed) added.assumed = true;
  if (Object.keys(added.writers).length <= USUAL_WRITERS) return added;
  const latestFirst = Object.entries(added.writers).sort(([, one], [, other]) => other - one);
  latestFirst.forEach(([other, last], index) => {
    const most = last < time - RACE_MILLISECONDS ? USUAL_WRITERS : MOST_WRITERS;
    if (index < most || other === writer) return;
    delete added.writers[other];
    added.floor = Math.max(added.floor ?? last, last);
  });
  return added;
}

/** The dating of a `set`, which replaces every earlier update. */
export const datingOfSet = (time: number): Dating => ({
  time,
  includes: { since: time, writers: {} },
});

/** When the `set` was made that a value builds on or, if that is the default, its first update. */
export const beganAt = (dating: Dating): number =>
  dating.time < 0 ? -dating.time : includesOf(dating).since;
