// Reading and writing the part of a stamp that says which updates a value includes.
import type { Includes, Stamp } from './types.js';

/** A plain emit's stamp says nothing, and neither does one that an earlier release has passed on. */
export const includesOf = ({ includes, time }: Stamp): Includes =>
  includes ?? { since: time, writers: {}, assumed: true };

/** The time up to which a writer's updates are included, or were replaced. */
export const includedUntil = ({ writers, floor, since }: Includes, writer: string): number =>
  writers[writer] ?? floor ?? since;

/** Whether `one` lacks an update of `other`, leaving those of one writer `aside`. */
export const lacksAny = (one: Includes, other: Includes, aside?: string): boolean =>
  Object.entries(other.writers).some(
    ([writer, time]) => writer !== aside && includedUntil(one, writer) < time,
  );

/** Each page load is a new writer, so the list has to be cut. */
const USUAL_WRITERS = 32;
/** More are listed while they may still be racing: those whose last update is this recent. */
const RACE_MILLISECONDS = 60_000;
const MOST_WRITERS = 256;

/** Adds a writer's latest update. The writers that have to make way share one `floor`. */
export function including(includes: Includes, writer: string, time: number): Includes {
  const added = { ...includes, writers: { ...includes.writers, [writer]: time } };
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
