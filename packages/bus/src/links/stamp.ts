import type { Name } from '../bus/names.js';
import { describe, isObject } from '../errors/arguments.js';
import type { Dating, Stamp } from './types.js';

/** The version of the stamp and of channel messages. Old tabs talk to new ones: see docs/links.md. */
export const FORMAT_VERSION = 1;

export const createOrigin = (): string => Math.random().toString(36).slice(2);

export function isStamp(value: unknown): value is Stamp {
  return (
    isObject(value) &&
    typeof value.origin === 'string' &&
    Number.isSafeInteger(value.sequence) &&
    (value.sequence as number) > 0 &&
    // Only a time that a `Date` can hold: the bus's own stamps must be able to pass it.
    typeof value.time === 'number' &&
    Math.abs(value.time) <= 8.64e15 &&
    latestTimeOf(value as Dating) <= 8.64e15
  );
}

/** The latest time that a stamp speaks of. It is `NaN` if its `includes` is malformed. */
export const latestTimeOf = ({ time, includes }: Dating): number =>
  includes
    ? Math.max(
        time,
        includes.since,
        includes.floor ?? time,
        ...Object.values(includes.writers ?? [NaN]),
      )
    : time;

const CENTURY = 3_155_760_000_000;

/** A bus's stamps pass every time that it has heard, so one wild time would spoil all that follow. */
export function checkTime(type: Name, stamp: Stamp): void {
  const time = latestTimeOf(stamp);
  if (time > Date.now() + CENTURY) {
    throw new RangeError(
      `Bellwire: the time of ${describe(type)} must be at most 100 years ahead, but got ${time}`,
    );
  }
}

/** The order that every bus agrees on for a retained name: by time, then by origin. */
export function outranks(stamp: Stamp, other: Stamp | undefined): boolean {
  return (
    !other || stamp.time > other.time || (stamp.time === other.time && stamp.origin > other.origin)
  );
}
