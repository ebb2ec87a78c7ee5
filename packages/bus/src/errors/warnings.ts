import { isObject, wrongArgument } from './arguments.js';

const warned = /* @__PURE__ */ new Set<string>();

/** For a likely mistake that a released program may be making, and that must therefore not throw. */
export function warnOnce(mistake: string, expected: string): void {
  // By the mistake alone, since a hook passes its options on to a function that checks them again.
  if (warned.size < warned.add(mistake).size) {
    console.warn(`Bellwire: ${mistake}; expected ${expected}`);
  }
}

/** What the main functions take. Each accepts them all, since one object may serve several. */
const ANY_OPTION =
  'signal scope once times schedule id filter priority replay retain initial onError maxDepth timeout buffer events origin emitter direction prefix bubbles composed cancelable delegate except key repeat outside capture passive preventDefault stopPropagation root bus sanitize enabled';

let known: Set<string> | undefined;

/** Throws unless it is an object. Warns of a plain object's unknown keys, and names the `expected`. */
export function checkOptions(options: unknown, expected: string): void {
  if (!isObject(options)) wrongArgument('options', 'an object', options);
  for (const key in options) {
    if ((known ??= new Set(ANY_OPTION.split(' '))).has(key)) continue;
    if (expected.split(' ').includes(key)) continue;
    // An event or an `AbortController` can serve as options, and has keys of its own.
    if (Object.getPrototypeOf(Object.getPrototypeOf(options) ?? Object.prototype)) return;
    warnOnce(`ignoring the unknown option "${key}"`, `any of: ${expected}`);
  }
}
