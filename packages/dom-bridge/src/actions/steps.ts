import { call, member } from '../dom/members.js';
import { matches } from '../dom/nodes.js';
import { closest, findAll, parentOf } from '../dom/tree.js';

/** Finds a selector's matches in the root. */
export type Search = (selector: string) => Element[];

export interface Step {
  argument?: 'selector' | 'optional selector' | 'index';
  /** A selector that was left out arrives as `*`. */
  take(elements: Element[], argument: string, search: Search): Element[];
}

type Move = (element: Element) => Element | null;

const next: Move = (element) => member(element, 'nextElementSibling');
const previous: Move = (element) => member(element, 'previousElementSibling');
const childrenOf = (element: Element | null) =>
  element ? Array.from(member(element, 'children')) : [];

const keep = (elements: (Element | null | undefined)[], selector: string) =>
  elements.filter((element): element is Element => !!element && matches(element, selector));

const FOLLOWING = 4;

/** Gathers from each element, without repeats, in document order. */
function gather(elements: Element[], from: (element: Element) => Element[]): Element[] {
  const found = [...new Set(elements.flatMap(from))];
  if (elements.length < 2) return found;
  return found.sort((one, other) =>
    call(one, 'compareDocumentPosition', other) & FOLLOWING ? -1 : 1,
  );
}

/** All that repeating a move reaches from each element, short of `until`, in document order. */
function walk(elements: Element[], move: Move, until?: string): Element[] {
  const reached = new Set<Element>();
  return gather(elements, (start) => {
    const path = [];
    for (let at = move(start); at && !reached.has(at); at = move(at)) {
      if (until && matches(at, until)) break;
      reached.add(at);
      path.push(at);
    }
    return move === next ? path : path.reverse();
  });
}

function descendantsUntil(element: Element, until: string): Element[] {
  return childrenOf(element).flatMap((child) =>
    matches(child, until) ? [] : [child, ...descendantsUntil(child, until)],
  );
}

const around = (from: (element: Element) => (Element | null)[]): Step => ({
  argument: 'optional selector',
  take: (elements, selector) => gather(elements, (element) => keep(from(element), selector)),
});

const required = (take: Step['take']): Step => ({ argument: 'selector', take });
const optional = (take: Step['take']): Step => ({ argument: 'optional selector', take });

export const STEPS: Record<string, Step> = {
  self: { take: (elements) => elements },
  all: required((_elements, selector, search) => search(selector)),
  closest: required((elements, selector) =>
    gather(elements, (element) => keep([closest(element, selector)], '*')),
  ),
  find: required((elements, selector) => gather(elements, (element) => findAll(element, selector))),
  'find-until': required((elements, until) =>
    gather(elements, (element) => descendantsUntil(element, until)),
  ),
  parent: around((element) => [parentOf(element)]),
  children: around(childrenOf),
  siblings: around((element) => childrenOf(parentOf(element)).filter((other) => other !== element)),
  next: around((element) => [next(element)]),
  prev: around((element) => [previous(element)]),
  'next-all': optional((elements, selector) => keep(walk(elements, next), selector)),
  'next-until': required((elements, until) => walk(elements, next, until)),

  // Nearest first.
  parents: optional((elements, selector) => keep(walk(elements, parentOf), selector).reverse()),
  'parents-until': required((elements, until) => walk(elements, parentOf, until).reverse()),
  'prev-all': optional((elements, selector) => keep(walk(elements, previous), selector).reverse()),
  'prev-until': required((elements, until) => walk(elements, previous, until).reverse()),

  // These keep the order that they are given.
  first: { take: (elements) => elements.slice(0, 1) },
  last: { take: (elements) => elements.slice(-1) },
  eq: { argument: 'index', take: (elements, index) => keep([elements.at(+index)], '*') },
  filter: required(keep),
  not: required((elements, selector) => elements.filter((element) => !matches(element, selector))),
};
