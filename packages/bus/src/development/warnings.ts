// Development warnings for likely mistakes. These cannot be errors, because throwing would break
// existing programs. Production bundles leave them out.
import { OPTION_NAMES, type OptionsOwner } from './option-names.js';

declare const process: { env: { NODE_ENV?: string } };

const warned = /* @__PURE__ */ new Set<string>();

export function warnOnce(mistake: string, expected: string): void {
  // Deduplicate by `mistake` only, because a React hook passes its options to a function that
  // checks them again with a different `expected`.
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
    // Skip class instances: an event or `AbortController` is valid as options but has other keys.
    if (Object.getPrototypeOf(Object.getPrototypeOf(options) ?? Object.prototype)) return;
    const names = OPTION_NAMES[owner];
    for (const key in options) {
      // `abort` is allowed because a React hook passes on a plain copy of an `AbortController`.
      if (names.includes(key) || key === 'abort' || options[key] === undefined) continue;
      warnOnce(`ignoring the unknown option "${key}"`, `any of: ${names.join(' ')}`);
    }
  },

  checkForgotten(type: unknown, isKnown: boolean): void {
    if (isKnown || typeof type !== 'string' || !type.endsWith('*')) return;
    warnOnce(
      `forget takes no pattern, so "${type}" is one whole name`,
      'each name in full, or no argument to forget them all',
    );
  },

  emittedToResponder(type: string | symbol, isUnheard: boolean): void {
    if (!isUnheard) return;
    const name = String(type);
    warnOnce(
      `"${name}" was emitted, but it only has a responder, which ignores that`,
      `request(${name}) in data-emit, or a call of request`,
    );
  },

  valueHasMoved(type: string | symbol, from: string, to: string): void {
    warnOnce(
      `the value that "${String(type)}" had after the key "${from}" has replaced the one stored under "${to}"`,
      'the option resetOnStop, and no set between two keys that belong to different users',
    );
  },

  sourceIsPersisted(type: string | symbol): void {
    warnOnce(
      `the value of "${String(type)}" stays after its source has stopped, because the name is persisted`,
      'either persist, or the option retain, but not both',
    );
  },
};

/** Call before reading `NODE_ENV`: in Deno, that read would block on a permission prompt. */
export function throwInDeno(): void {
  if ('Deno' in globalThis) throw new Error();
}

/** `undefined` in production. */
export let warnings: typeof checks | undefined;

// Written for tree-shaking: a production bundler empties this `try`, then drops the `catch` and all
// the code that only they use. With no bundler and no `process`, the `catch` turns warnings on.
try {
  /* @__PURE__ */ throwInDeno();
  if (process.env.NODE_ENV !== 'production') warnings = checks;
} catch {
  warnings = checks;
}
