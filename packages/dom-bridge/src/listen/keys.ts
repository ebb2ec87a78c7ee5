import { wrongArgument } from '@bellwire/bus/internal';
import { ALIASES } from './key-names.js';
import { warnIfMisspelt } from './key-warnings.js';

const MODIFIERS = ['control', 'alt', 'shift', 'meta'];

export type KeyTest = (event: Event) => boolean;

/** Compiles shortcuts such as `'mod+k'` into an event predicate. Throws for an invalid shortcut. */
export function createKeyTest(shortcuts: readonly string[]): KeyTest {
  const tests = shortcuts.map(readShortcut);
  return (event) => {
    const pressed = event as KeyboardEvent;
    // Skip autofill's key events, which have no `key`, and IME composition, whose last event Safari
    // marks only with `keyCode` 229. A click has no `key` either, but can match on modifiers.
    const hasInput = pressed.key || 'button' in event;
    if (!hasInput || pressed.isComposing || pressed.keyCode === 229) return false;
    return tests.some((test) => test(pressed));
  };
}

function readShortcut(shortcut: string): (event: KeyboardEvent) => boolean {
  const isApple = /Mac|iP/.test(globalThis.navigator?.platform);
  // Split on `+`, except for a trailing `+`, which is the key itself.
  const parts = typeof shortcut === 'string' ? shortcut.toLowerCase().split(/\+(?!$)/) : [''];
  const names = parts.map((part) => {
    const name = part.trim() || part;
    if (name === 'mod') return isApple ? 'meta' : 'control';
    return Object.hasOwn(ALIASES, name) ? ALIASES[name]! : name;
  });
  const key = names.pop()!;
  if (!/^(.|[a-z\d]+)$/u.test(key) || names.some((name) => !MODIFIERS.includes(name))) {
    wrongArgument('key', 'a key after any of ctrl+, alt+, shift+, meta+ and mod+', shortcut);
  }
  warnIfMisspelt?.(key);
  const isSymbol = /^[^\p{L}\d ]$/u.test(key);

  return (event) => {
    const held = [event.ctrlKey, event.altKey, event.shiftKey, event.metaKey];
    if (!event.key) {
      const isExact = (modifier: string, index: number) =>
        held[index] === [...names, key].includes(modifier);
      return MODIFIERS.includes(key) && MODIFIERS.every(isExact);
    }

    const shifted = shiftedUnderCommand(event);
    const typed = shifted === key ? key : event.key.toLowerCase();
    // Windows reports AltGr as Control plus Alt. Apple keyboards use Option instead of AltGr.
    const hasAltGraph = !isApple && event.getModifierState?.('AltGraph');
    if (typed !== key && (hasAltGraph || !isInPlaceOf(key, typed, event))) return false;

    const typesSymbols = [hasAltGraph, hasAltGraph || isApple, !shifted || shifted === key, false];
    return MODIFIERS.every((modifier, index) =>
      names.includes(modifier)
        ? held[index]
        : !held[index] || modifier === key || (isSymbol && typesSymbols[index]),
    );
  };
}

/** Each of a US keyboard's symbol keys: its `code`, what it types, and what it types with Shift. */
const US_KEYS =
  'Backquote`~ Digit11! Digit22@ Digit33# Digit44$ Digit55% Digit66^ Digit77& Digit88* Digit99( Digit00) Minus-_ Equal=+ BracketLeft[{ BracketRight]} Backslash\\| Semicolon;: Quote\'" Comma,< Period.> Slash/?';

/**
 * Returns the shifted symbol on a US layout, since macOS leaves Shift out of `event.key` while
 * Command is held.
 */
function shiftedUnderCommand({ metaKey, shiftKey, code, key }: KeyboardEvent): string | undefined {
  if (!metaKey || !shiftKey) return undefined;
  return US_KEYS.split(' ')
    .find((entry) => entry.slice(0, -1) === code + key)
    ?.at(-1);
}

/** True if the physical key matches, but a modifier or the layout changed what it types. */
function isInPlaceOf(key: string, typed: string, { code, altKey }: KeyboardEvent): boolean {
  // WebKitGTK reports Shift+Tab as "Unidentified". A non-printing key's `code` is its name.
  if (typed === 'unidentified' && code?.toLowerCase() === key) return true;
  if (/^[a-z\d]$/.test(typed)) return false;
  // Dvorak and AZERTY put punctuation where QWERTY has letters. It must not match those letters.
  const isPunctuation = /^[ -~]$/.test(typed) && !altKey;
  return code === `Digit${key}` || (code === `Key${key.toUpperCase()}` && !isPunctuation);
}
