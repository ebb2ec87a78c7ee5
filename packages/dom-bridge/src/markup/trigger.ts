import { animationFrame, debounce, delay, throttle, type Scheduler } from '@bellwire/bus';
import { call } from '../dom/members.js';
import { isSelector } from '../dom/nodes.js';
import { tagOf } from '../dom/tree.js';
import { createKeyTest, type KeyTest } from '../listen/keys.js';
import { isField, isTickable } from './form-fields.js';
import { demand, fail, lookUp, readWords, splitArguments, toText, unquote } from './syntax.js';

/** Where a rule listens for DOM events, if not on its own element. */
export type Elsewhere = 'window' | 'document' | 'outside';

interface Modifiers {
  prevent?: true;
  stop?: true;
  passive?: true;
  self?: true;
  plain?: true;
  after?: true;
  skipsRepeats?: true;
  skipsEchoes?: true;
  times?: number;
  elsewhere?: Elsewhere;
  isKey?: KeyTest;
  except?: string;
  state?: string;
  schedule?: Scheduler;
}

export interface Trigger extends Modifiers {
  /** DOM event types. Undefined means the element's default event: see `usualEventOf`. */
  types: string[] | undefined;
  /** The names written as `@name`. */
  busNames: string[];
  isOnReady: boolean;
}

/**
 * A function's `length` matters: a modifier with parameters requires an argument, and the rest
 * reject one.
 */
const MODIFIERS: Record<string, (argument: string, document: Document) => Modifiers> = {
  prevent: () => ({ prevent: true }),
  stop: () => ({ stop: true }),
  passive: () => ({ passive: true }),
  self: () => ({ self: true }),
  plain: () => ({ plain: true }),
  after: () => ({ after: true }),
  'no-repeat': () => ({ skipsRepeats: true }),
  'no-echo': () => ({ skipsEchoes: true }),
  once: () => ({ times: 1 }),
  times: (count) => ({ times: readCount(count) }),
  outside: () => ({ elsewhere: 'outside' }),
  window: () => ({ elsewhere: 'window' }),
  document: () => ({ elsewhere: 'document' }),
  key: (keys) => ({ isKey: createKeyTest(splitArguments(keys).map(toText)) }),
  except: (selector, document) => ({ except: readSelector(selector, document) }),
  state: (state) => ({ state: toText(state).toLowerCase() }),
  delay: (duration) => ({ schedule: delay(readDuration(duration)) }),
  debounce: (duration) => ({ schedule: debounce(readDuration(duration)) }),
  throttle: (duration) => ({ schedule: throttle(readDuration(duration)) }),
  frame: () => ({ schedule: animationFrame() }),
};

/** These are read as event names at the start of a rule, since a page may have such events. */
const NEEDS_EVENT_NAME = /^(after|no-echo|plain)$/i;

const isModifierAtStart = (word: string) =>
  !!lookUp(MODIFIERS, word) && !NEEDS_EVENT_NAME.test(word);

export function parseTrigger(text: string, document: Document): Trigger {
  const words = [...readWords(text)];
  const names = new Set<string>();
  let next = 0;
  if (words[0] && !isModifierAtStart(words[0].name) && words[0].argument === undefined) {
    do {
      const word = words[next++];
      if (!word || /^[,@]$/.test(word.name) || word.argument !== undefined) {
        fail('expected an event name');
      }
      names.add(spellEventName(word.name, document));
    } while (words[next]?.name === ',' && next++);
  }

  const modifiers: Modifiers = {};
  for (const { name, argument } of words.slice(next)) {
    const read = demand(MODIFIERS, name, 'modifier');
    if (!read.length !== !argument) {
      fail(`expected ${read.length ? 'an' : 'no'} argument for ${name}`);
    }
    const modifier = read(argument!, document);
    if (Object.keys(modifier).some((key) => key in modifiers)) {
      fail(`expected one modifier of its kind, but ${name} is the second`);
    }
    Object.assign(modifiers, modifier);
  }
  if (modifiers.prevent && modifiers.passive) fail('expected prevent or passive, but not both');

  // The default events have no `key`, and most have no `newState`, so these modifiers imply an
  // event type that does.
  const implied =
    modifiers.isKey || modifiers.skipsRepeats
      ? ['keydown']
      : modifiers.state
        ? ['toggle']
        : undefined;
  const all = [...names];
  return {
    ...modifiers,
    types: all.length ? all.filter((name) => name !== 'ready' && name[0] !== '@') : implied,
    busNames: all.filter((name) => name[0] === '@').map((name) => name.slice(1)),
    isOnReady: names.has('ready'),
  };
}

export const readSelector = (argument: string, document: Document): string =>
  checkSelector(unquote(argument), document);

export function checkSelector(selector: string, document: Document): string {
  return isSelector(document, selector)
    ? selector
    : fail(`expected a CSS selector, but got "${selector}"`);
}

function readCount(text: string): number {
  return /^\d+$/.test(text) && +text > 0
    ? +text
    : fail(`expected a whole number above 0, but got "${text}"`);
}

function readDuration(text: string): number {
  const [, amount, unit] =
    /^(\d+(?:\.\d+)?|\.\d+)\s*(m?s)?$/.exec(text.toLowerCase()) ??
    fail(`expected a duration such as 200, 200ms or 0.2s, but got "${text}"`);
  return Number(unit === 's' ? `${amount}e3` : amount);
}

/** Every type that `usualEventOf` can return. Each root listens to these from the start. */
export const USUAL_EVENTS = ['click', 'submit', 'change', 'input', 'toggle', 'close'];

export function usualEventOf(element: Element): string {
  const tag = tagOf(element);
  if (isField(element)) {
    return tag === 'select' || isTickable(element) || element.type === 'file' ? 'change' : 'input';
  }
  return tag === 'form'
    ? 'submit'
    : tag === 'details'
      ? 'toggle'
      : tag === 'dialog'
        ? 'close'
        : 'click';
}

/** Bellwire's `ready`, and the native events that have no `on…` property in some browsers. */
const WITHOUT_PROPERTY =
  /^(ready|focus(in|out)|(composition|touch|animation|transition)(start|end|update|move|cancel|run|iteration))$/;

/**
 * Lower-cases native event names, which are case-insensitive here. Custom names keep their case.
 */
function spellEventName(name: string, document: Document): string {
  const lowerCase = name.toLowerCase();
  if (lowerCase === name) return name;
  // A body element has the window's `on…` properties as well as an element's.
  const isKnown = [call(document, 'createElement', 'body'), Object.getPrototypeOf(document)].some(
    (owner) => `on${lowerCase}` in owner,
  );
  return isKnown || WITHOUT_PROPERTY.test(lowerCase) ? lowerCase : name;
}
