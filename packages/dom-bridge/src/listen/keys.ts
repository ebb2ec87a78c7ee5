import { wrongArgument } from '@bellwire/bus/internal';

const ALIASES: Record<string, string> = {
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

const MODIFIERS = ['control', 'alt', 'shift', 'meta'];

export type KeyTest = (event: Event) => boolean;

/** Turns shortcuts such as `'mod+k'` into a test of an event. Throws for one that it cannot read. */
export function createKeyTest(shortcuts: readonly string[]): KeyTest {
  const tests = shortcuts.map(readShortcut);
  return (event) => {
    const pressed = event as KeyboardEvent;
    // Autofill sends key events with no key, and Safari ends a composition with only `keyCode` 229.
    if (!pressed.key || pressed.isComposing || pressed.keyCode === 229) return false;
    return tests.some((test) => test(pressed));
  };
}

function readShortcut(shortcut: string): (event: KeyboardEvent) => boolean {
  const isApple = /Mac|iP/.test(globalThis.navigator?.platform);
  // A `+` separates, unless it is the key itself.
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
  const isSymbol = /^[^\p{L}\d ]$/u.test(key);

  return (event) => {
    const typed = event.key.toLowerCase();
    // Windows reports AltGr as Control and Alt; on Apple, Option does its work.
    const hasAltGraph = !isApple && event.getModifierState?.('AltGraph');
    if (typed !== key && (hasAltGraph || !isInPlaceOf(key, typed, event))) return false;

    const held = [event.ctrlKey, event.altKey, event.shiftKey, event.metaKey];
    const typesSymbols = [hasAltGraph, hasAltGraph || isApple, true, false];
    return MODIFIERS.every((modifier, index) =>
      names.includes(modifier)
        ? held[index]
        : !held[index] || modifier === key || (isSymbol && typesSymbols[index]),
    );
  };
}

/** Whether a modifier or the layout turned that key into something else. */
function isInPlaceOf(key: string, typed: string, { code, altKey }: KeyboardEvent): boolean {
  // WebKitGTK has no name for Shift+Tab. A key that types nothing has its name as its `code`.
  if (typed === 'unidentified' && code?.toLowerCase() === key) return true;
  if (/^[a-z\d]$/.test(typed)) return false;
  // Dvorak and AZERTY put punctuation where QWERTY has letters, and that is a key of its own.
  const isPunctuation = /^[ -~]$/.test(typed) && !altKey;
  return code === `Digit${key}` || (code === `Key${key.toUpperCase()}` && !isPunctuation);
}
