// Warnings are for likely mistakes that a released program may be making, and that must therefore not
// throw. Production bundles leave them out.
import { OPTION_NAMES, SHAREABLE_OPTIONS, type OptionsOwner } from './option-names.js';

declare const process: { env: { NODE_ENV?: string } };

const warned = /* @__PURE__ */ new Set<string>();

export function warnOnce(mistake: string, expected: string): void {
  // By the mistake alone, since a hook passes its options on to a function that checks them again.
  if (warned.size < warned.add(mistake).size) {
    console.warn(`Bellwire: ${mistake}; expected ${expected}`);
  }
}

let shareable: Set<string> | undefined;

const checks = {
  checkKeys(options: object, owner: OptionsOwner): void {
    shareable ??= new Set(Object.values(SHAREABLE_OPTIONS).flat());
    for (const key in options) {
      if (shareable.has(key) || OPTION_NAMES[owner].includes(key)) continue;
      // An event or an `AbortController` can serve as options, and has keys of its own.
      if (Object.getPrototypeOf(Object.getPrototypeOf(options) ?? Object.prototype)) return;
      warnOnce(`ignoring the unknown option "${key}"`, `any of: ${OPTION_NAMES[owner].join(' ')}`);
    }
  },

  checkRetained(type: string | symbol): void {
    if (typeof type !== 'string' || !type.endsWith('*')) return;
    warnOnce(
      `retain takes no pattern, so "${type}" is one whole name`,
      'each name in full; state(bus, name, initial) retains one that is made at run time',
    );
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
