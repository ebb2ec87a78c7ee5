/** A field, because engines allocate each fraction that is assigned to a variable. */
const previous = { time: 0 };

/** A time just above the given one, by far less than a millisecond. */
export const justAfter = (time: number): number => time + (Math.abs(time) || 1) * Number.EPSILON;

/** `Date.now()`, with a fraction that keeps this thread's emits in order within a millisecond. */
export function now(): number {
  const time = Date.now();
  return (previous.time = Math.floor(previous.time) === time ? justAfter(previous.time) : time);
}
