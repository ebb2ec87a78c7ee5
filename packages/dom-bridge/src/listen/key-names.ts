import { warnOnce } from '@bellwire/bus/internal';

export const ALIASES: Record<string, string> = {
  esc: 'escape',
  return: 'enter',
  space: ' ',
  spacebar: ' ',
  del: 'delete',
  ins: 'insert',
  plus: '+',
  comma: ',',
  up: 'arrowup',
  down: 'arrowdown',
  left: 'arrowleft',
  right: 'arrowright',
  ctrl: 'control',
  option: 'alt',
  cmd: 'meta',
  command: 'meta',
};

const OTHER_NAMES = 'tab backspace home end pageup pagedown shift capslock contextmenu';

/** Whether one letter added, dropped, changed or swapped with the next makes one text the other. */
function isNear(one: string, other: string): boolean {
  if (one[0] === other[0] && one) return isNear(one.slice(1), other.slice(1));
  const [rest, otherRest] = [one.slice(1), other.slice(1)];
  const swapped = rest.charAt(0) + one.charAt(0) + one.slice(2);
  return rest === other || one === otherRest || rest === otherRest || swapped === other;
}

/** Keyboards have hundreds of rare keys, so only a near miss of a common one is taken for a mistake. */
export function warnIfMisspelt(key: string): void {
  const names = [...Object.entries(ALIASES).flat(), ...OTHER_NAMES.split(' ')];
  const meant = key.length > 2 && !names.includes(key) && names.find((name) => isNear(key, name));
  if (meant) warnOnce(`no key is called "${key}"`, `"${meant}"`);
}
