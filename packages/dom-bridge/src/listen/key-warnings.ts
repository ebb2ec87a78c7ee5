import { throwInDeno, warnOnce } from '@bellwire/bus/internal';
import { ALIASES } from './key-names.js';

declare const process: { env: { NODE_ENV?: string } };

const OTHER_NAMES = 'tab backspace home end pageup pagedown shift capslock contextmenu';

/** True if the strings differ by at most one letter added, dropped, changed or transposed. */
function isNear(one: string, other: string): boolean {
  if (one[0] === other[0] && one) return isNear(one.slice(1), other.slice(1));
  const [rest, otherRest] = [one.slice(1), other.slice(1)];
  const swapped = rest.charAt(0) + one.charAt(0) + one.slice(2);
  return rest === other || one === otherRest || rest === otherRest || swapped === other;
}

/**
 * Warns about likely typos. Keyboards have hundreds of rare keys, so an unknown name is reported
 * only if it is close to a common one.
 */
function checkSpelling(key: string): void {
  const names = [...Object.entries(ALIASES).flat(), ...OTHER_NAMES.split(' ')];
  const meant = key.length > 2 && !names.includes(key) && names.find((name) => isNear(key, name));
  if (meant) warnOnce(`no key is called "${key}"`, `"${meant}"`);
}

/** Undefined in production. `development/warnings.ts` in the bus package explains the `try`. */
export let warnIfMisspelt: typeof checkSpelling | undefined;

try {
  /* @__PURE__ */ throwInDeno();
  if (process.env.NODE_ENV !== 'production') warnIfMisspelt = checkSpelling;
} catch {
  warnIfMisspelt = checkSpelling;
}
