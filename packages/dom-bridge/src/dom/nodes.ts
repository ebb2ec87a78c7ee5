import { wrongArgument } from '@bellwire/bus/internal';
import { call, member } from './members.js';

// These tests avoid `instanceof`, which fails for objects from an iframe or from jsdom.

export function isEventTarget(value: unknown): value is EventTarget {
  return !!value && typeof member(value as EventTarget, 'addEventListener') === 'function';
}

// Those that every event runs read the member directly first, which is several times faster.

export function isElement(value: unknown): value is Element {
  const nodeType = (value as Node | undefined)?.nodeType;
  return (typeof nodeType === 'object' ? member(value as Node, 'nodeType') : nodeType) === 1;
}

/** Throws for a wrong target, with a hint for the usual cause: a query that found nothing. */
export function wrongTarget(what: string, expected: string, value: unknown): never {
  const hint = value === null || value === undefined ? ' (the element was not found)' : '';
  return wrongArgument(what, expected + hint, value);
}

/** The document of a node or window. Other targets have none. */
export function documentOf(target: EventTarget): Document | undefined {
  const node = target as Node;
  if (member(node, 'nodeType') === 9) return node as Document;
  return member(node, 'ownerDocument') ?? (target as Window).document;
}

/** The globals that belong to a target, since jsdom takes only its own events and forms. */
export function realmOf(target: EventTarget): typeof globalThis {
  const document = documentOf(target);
  return (document && member(document, 'defaultView')) ?? globalThis;
}

export function isSelector(document: Document, selector: string): boolean {
  try {
    call(document, 'createElement', 'div').matches(selector);
    return true;
  } catch {
    return false;
  }
}

export function matches(element: Element, selector: string): boolean {
  return typeof element.matches === 'function'
    ? element.matches(selector)
    : call(element, 'matches', selector);
}

/** For a selector that older browsers throw on. What is no element matches nothing. */
export function matchesIfKnown(node: unknown, selector: string): boolean {
  try {
    return isElement(node) && matches(node, selector);
  } catch {
    return false;
  }
}

export function attributeOf(element: Element, name: string): string | null {
  return typeof element.getAttribute === 'function'
    ? element.getAttribute(name)
    : call(element, 'getAttribute', name);
}

export function toElement(given: unknown): Element {
  return isElement(given) ? given : wrongTarget('element', 'an Element', given);
}
