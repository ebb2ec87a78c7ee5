import type { Name } from '../bus/names.js';
import { describe, isObject } from '../errors/arguments.js';
import type { Dating, Stamp } from './types.js';

/**
 * The format version of stamps and messages. Tabs that run different releases must understand each
 * other: see docs/formats.md.
 */
export const FORMAT_VERSION = 1;

export const createOrigin = (): string => Math.random().toString(36).slice(2);

export function isStamp(value: unknown): value is Stamp {
  return (
    isObject(value) &&
    typeof value.origin === 'string' &&
    Number.isSafeInteger(value.sequence) &&
    (value.sequence as number) > 0 &&
    // Limited to the range of `Date`, so that the bus can always create a later timestamp.
    typeof value.time === 'number' &&
    Math.abs(value.time) <= 8.64e15 &&
    latestTimeOf(value as Dating) <= 8.64e15
  );
}

/** The latest time anywhere in a stamp, or `NaN` if its `includes` is malformed. */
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

/**
 * Rejects a time over a century ahead. A bus's clock advances past every time that it receives, so
 * one bad timestamp would corrupt all later stamps.
 */
export function checkTime(type: Name, stamp: Stamp): void {
  const time = latestTimeOf(stamp);
  if (time > Date.now() + CENTURY) {
    throw new RangeError(
      `Bellwire: the time of ${describe(type)} must be at most 100 years ahead, but got ${time}`,
    );
  }
}

/**
 * Whether `stamp` wins over `other`. Every bus orders a retained name's values the same way: by
 * time, then by origin.
 */
export function outranks(stamp: Stamp, other: Stamp | undefined): boolean {
  return (
    !other || stamp.time > other.time || (stamp.time === other.time && stamp.origin > other.origin)
  );
}
