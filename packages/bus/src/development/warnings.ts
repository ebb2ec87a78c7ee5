// Warnings are for likely mistakes that a released program may be making, and that must therefore not
// throw. Production bundles leave them out.
import { OPTION_NAMES, type OptionsOwner } from './option-names.js';

declare const process: { env: { NODE_ENV?: string } };

const warned = /* @__PURE__ */ new Set<string>();

export function warnOnce(mistake: string, expected: string): void {
  // By the mistake alone, since a hook passes its options on to a function that checks them again.
  if (warned.size < warned.add(mistake).size) {
    console.warn(`Bellwire: ${mistake}; expected ${expected}`);
  }
}

function checkRetain(retain: unknown): void {
  for (const type of Array.isArray(retain) ? retain : []) {
    if (typeof type !== 'string' || !type.endsWith('*')) continue;
    warnOnce(
      `retain takes no pattern, so "${type}" is one whole name`,
      'each name in full; state(bus, name, initial) retains one that is made at run time',
    );
  }
}

const checks = {
  checkKeys(options: Record<string, unknown>, owner: OptionsOwner): void {
    if (owner === 'EventBus') checkRetain(options.retain);
    // An event or an `AbortController` can serve as options, and has keys of its own.
    if (Object.getPrototypeOf(Object.getPrototypeOf(options) ?? Object.prototype)) return;
    const names = OPTION_NAMES[owner];
    for (const key in options) {
      // A hook passes on a plain copy of an `AbortController`.
      if (names.includes(key) || key === 'abort' || options[key] === undefined) continue;
      warnOnce(`ignoring the unknown option "${key}"`, `any of: ${names.join(' ')}`);
    }
  },
};

/** Deno would stop the program to ask for permission to read `NODE_ENV`. */
export function throwInDeno(): void {
  if ('Deno' in globalThis) throw new Error();
}

/** Missing in production. */
export let warnings: typeof checks | undefined;

// A production bundler empties this `try`, and then drops the `catch` and all that only these two
// reach. Where there is no bundler and no `process`, the `catch` turns the warnings on.
try {
  /* @__PURE__ */ throwInDeno();
  if (process.env.NODE_ENV !== 'production') warnings = checks;
} catch {
  warnings = checks;
}
