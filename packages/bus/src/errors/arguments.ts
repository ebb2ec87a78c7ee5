/** Formats a value for an error message. Never throws, whatever the value. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return `"${value}"`;
  if (typeof value === 'function') return 'a function';
  return isObject(value) ? 'an object' : String(value);
}

export function isObject(value: unknown): value is Record<PropertyKey, unknown> {
  return typeof value === 'object' && value !== null;
}

/** Throws the `TypeError` for a wrong argument: what it was, and what was expected. */
export function wrongArgument(what: string, expected: string, value: unknown): never {
  throw new TypeError(`Bellwire: ${what} must be ${expected}, but got ${describe(value)}`);
}

export function checkFunction(what: string, value: unknown): void {
  if (typeof value !== 'function') wrongArgument(what, 'a function', value);
}

export function checkCount(what: string, value: number): void {
  if (!(value >= 1 && Math.floor(value) === value)) {
    wrongArgument(what, 'a whole number above 0', value);
  }
}

/** The longest `setTimeout` delay, in milliseconds. A longer one overflows and fires at once. */
const LONGEST_TIMER = 2_147_483_647;

export function checkDuration(what: string, value: unknown): void {
  if (!(typeof value === 'number' && value >= 0 && value <= LONGEST_TIMER)) {
    wrongArgument(what, `0 to ${LONGEST_TIMER} milliseconds`, value);
  }
}

/** Throws if a user's function has returned a promise, whose own outcome is then of no use. */
export function checkSynchronous(what: string, result: unknown): void {
  if (!isObject(result) || typeof result.then !== 'function') return;
  Promise.resolve(result).catch(() => {});
  throw new TypeError(`Bellwire: ${what} returned a promise; expected it to be synchronous`);
}
