// Finds likely mistakes in the page's markup that Bellwire has to tolerate at run time.
import { nearest } from '../near.js';
import type { Problem } from '../trace/types.js';

/**
 * The key of a function on each bound root that reads an element's rules. `@bellwire/dom-bridge`
 * sets it in markup/binder.ts.
 */
const READ_RULES = Symbol.for('bellwire.rules');

/**
 * The key of a global counter that shows when the data behind `missingFields` has changed.
 * `@bellwire/dom-bridge` increments it in actions/missing-fields.ts.
 */
const FIELD_CHANGES = Symbol.for('bellwire.fieldChanges');

export const countFieldChanges = () => (globalThis as { [FIELD_CHANGES]?: number })[FIELD_CHANGES];

interface RuleFacts {
  text: string;
  /** The error, if the rule could not be parsed. */
  problem?: unknown;
  types?: string[] | undefined;
  /** The bus event names in the rule that no binding allows. */
  unallowed?: string[];
  /** Undefined if the rule has no target of its own. */
  targets?: Element[] | undefined;
  /** Each path, such as `user.name`, that no payload has had, with the keys seen in its place. */
  missingFields?: [string, Set<string>][];
}

type ReadRules = (element: Element, attribute: string) => RuleFacts[] | undefined;

const BINDERS = { 'data-emit': 'bindHtml', 'data-do': 'bindActions' };

const ATTRIBUTES = [
  'emit',
  'do',
  'payload',
  'bellwire-ignore',
  'panel-group',
  'panel-dismiss',
  'panel-except',
  'panel-slug',
  'panel-class',
  'panel-scroll',
  'panel-scroll-media',
  'panel-place',
  'panel-state',
];
const REAL_WORDS =
  /^(edit|exit|omit|remit|payloads|panel-(close|glass|status|stage|style|date|rate|space))$/;

/** Many short words are one typo from `do`, so they are reported only if the value is rule-like. */
const LIKE_AN_ACTION = /->|^\s*(toggle|show|hide|(add|remove|set)-\w+)\b\s*\S/;

const MODIFIERS = 'prevent stop passive self once outside window document frame no-repeat'.split(
  ' ',
);
const EVENTS_WITHOUT_PROPERTY = [
  'ready',
  'focusin',
  'focusout',
  'touchstart',
  'touchend',
  'touchmove',
];

let knownWords: string[] | undefined;

function findKnownWords(): string[] {
  const words = [...MODIFIERS, ...EVENTS_WITHOUT_PROPERTY];
  for (const owner of [window, document]) {
    for (const key in owner) if (key.startsWith('on')) words.push(key.slice(2));
  }
  return words;
}

function checkAttributeName(element: Element, attribute: string): string | undefined {
  const word = attribute.slice('data-'.length);
  if (!attribute.startsWith('data-') || ATTRIBUTES.includes(word) || REAL_WORDS.test(word)) return;
  const prefix = /^([a-z]+)-./.exec(word)?.[1];
  if (prefix && nearest(prefix, ['payload'], 1) && !REAL_WORDS.test(prefix)) {
    return `${attribute} does nothing. Did you mean ${attribute.replace(prefix, 'payload')}?`;
  }
  const near = nearest(word, ATTRIBUTES, word.length > 11 ? 2 : 1);
  if (
    !near ||
    (near === 'do' &&
      !LIKE_AN_ACTION.test(Element.prototype.getAttribute.call(element, attribute)!))
  ) {
    return;
  }
  return `${attribute} does nothing. Did you mean data-${near}?`;
}

function readRules(element: Element, attribute: string): RuleFacts[] | undefined {
  // Read `parentNode` through the prototype, because a form's named fields can shadow its
  // properties (DOM clobbering).
  for (
    let node: Node | null = element;
    node;
    node = Reflect.get(Node.prototype, 'parentNode', node)
  ) {
    const rules = (node as { [READ_RULES]?: ReadRules })[READ_RULES]?.(element, attribute);
    if (rules) return rules;
  }
}

function findMeantPath(path: string, keys: Set<string>): string | undefined {
  const field = path.split('.').pop()!;
  // Pairs such as `x` and `y`, or `line1` and `line2`, are similar but are not typos.
  const withoutDigits = (word: string) => word.replace(/\d/g, '');
  const candidates = [...keys].filter((key) => withoutDigits(key) !== withoutDigits(field));
  const near = nearest(field, candidates, field.length < 3 ? 0 : undefined);
  return near && path.slice(0, -field.length) + near;
}

function* checkRules(element: Element, attribute: string, binder: string): Generator<string> {
  const rules = readRules(element, attribute);
  if (!rules) yield `No binding covers this ${attribute}. Call ${binder} on a root that holds it.`;

  for (const { text, problem, types = [], unallowed = [], targets, missingFields = [] } of rules ??
    []) {
    const rule = `${attribute}="${text}"`;
    if (problem) yield `${rule} cannot be read: ${(problem as Error).message}.`;
    for (const name of unallowed) yield `${rule}: "${name}" is not in the events of ${binder}.`;
    if (targets?.length === 0) yield `${rule}: its target matches nothing.`;
    for (const [path, keys] of missingFields) {
      const meant = findMeantPath(path, keys);
      if (meant) yield `${rule} reads $${path}, which no payload has had. Did you mean $${meant}?`;
    }
    knownWords ??= findKnownWords();
    for (const type of types) {
      const near = type.length > 3 && !knownWords.includes(type) && nearest(type, knownWords, 1);
      if (near) yield `${rule} waits for an event called "${type}". Did you mean "${near}"?`;
    }
  }
}

function* elementsIn(root: ParentNode): Generator<Element> {
  const selector = ':not([data-bellwire-ignore], [data-bellwire-ignore] *, bellwire-inspector)';
  for (const element of root.querySelectorAll(selector)) {
    yield element;
    if (element.shadowRoot?.host === element) yield* elementsIn(element.shadowRoot);
  }
}

/**
 * Returns a function that scans the page for markup problems. A problem that persists between scans
 * keeps the same object, so that it stays dismissed.
 */
export function createMarkupCheck(): () => Problem[] {
  const known = new Map<string, Problem>();
  return () => {
    // Deduplicate by message, so a mistake repeated in every row of a list is reported once.
    const found = new Map<string, Element>();
    for (const element of elementsIn(document)) {
      for (const attribute of Element.prototype.getAttributeNames.call(element)) {
        const messages = Object.hasOwn(BINDERS, attribute)
          ? checkRules(element, attribute, BINDERS[attribute as keyof typeof BINDERS])
          : [checkAttributeName(element, attribute) ?? []].flat();
        for (const message of messages) if (!found.has(message)) found.set(message, element);
      }
    }
    for (const message of known.keys()) if (!found.has(message)) known.delete(message);
    for (const [message, element] of found) {
      known.set(
        message,
        Object.assign(known.get(message) ?? { kind: 'markup' as const, message }, { element }),
      );
    }
    return [...known.values()];
  };
}
