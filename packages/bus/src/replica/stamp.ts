import type { Name } from '../bus/names.js';
import { describe, isObject } from '../errors/arguments.js';
import type { Dating, Stamp } from './types.js';

/**
 * The format version of stamps and messages. Tabs that run different releases must understand each
 * other: see docs/formats.md.
 */
export const FORMAT_VERSION = 1;

export const createOrigin = (): string => Math.random().toString(36).slice(2);

/** Limited to the range of `Date`, so that the bus can always create a later timestamp. */
export const isTime = (value: unknown): value is number =>
  typeof value === 'number' && Math.abs(value) <= 8.64e15;

/** Well above the number that any release lists. Each update copies the list. */
const MOST_LISTED = 1000;

function isIncludes(value: unknown): boolean {
  if (!isObject(value) || !isObject(value.writers)) return false;
  const times = Object.values(value.writers);
  return (
    isTime(value.since) &&
    isTime(value.floor ?? 0) &&
    times.length <= MOST_LISTED &&
    times.every(isTime)
  );
}

export function isStamp(value: unknown): value is Stamp {
  return (
    isObject(value) &&
    typeof value.origin === 'string' &&
    Number.isSafeInteger(value.sequence) &&
    (value.sequence as number) > 0 &&
    isTime(value.time) &&
    (value.includes === undefined || value.includes === null || isIncludes(value.includes))
  );
}

/** The latest time anywhere in a stamp. */
export function latestTimeOf({ time, includes }: Dating): number {
  if (!includes) return time;
  const { since, floor, writers } = includes;
  let latest = Math.max(time, since, floor ?? time);
  for (const writer in writers) latest = Math.max(latest, writers[writer]!);
  return latest;
}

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

export const isSameStamp = (one: Stamp, other: Stamp | undefined): boolean =>
  one.origin === other?.origin && one.sequence === other.sequence && one.time === other.time;
