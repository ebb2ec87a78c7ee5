import { call } from '../dom/members.js';
import { matches } from '../dom/nodes.js';
import { asWritten } from '../panels/as-written.js';

/** Finds a selector's matches in the root. */
export type Search = (selector: string) => Element[];

export interface Step {
  argument?: 'selector' | 'optional selector' | 'index';
  /** A selector that was left out arrives as `*`. */
  take(elements: Element[], argument: string, search: Search): Element[];
}

type Move = (element: Element) => Element | null;

const { parent, children, next, previous, descendants, closest, find } = asWritten;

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

function siblingsOf(elements: Element[]): Element[] {
  // Two elements of one parent are each other's siblings, so each parent is looked at once.
  const onlyChildren = new Map<Element | null, Element | undefined>();
  for (const element of elements) {
    onlyChildren.set(parent(element), onlyChildren.has(parent(element)) ? undefined : element);
  }
  return gather(
    [...onlyChildren.keys()].filter((each) => !!each),
    (each) => children(each).filter((child) => child !== onlyChildren.get(each)),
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
  find: required((elements, selector) => gather(elements, (element) => find(element, selector))),
  'find-until': required((elements, until) =>
    gather(elements, (element) => descendants(element, until)),
  ),
  parent: around((element) => [parent(element)]),
  children: around(children),
  siblings: optional((elements, selector) => keep(siblingsOf(elements), selector)),
  next: around((element) => [next(element)]),
  prev: around((element) => [previous(element)]),
  'next-all': optional((elements, selector) => keep(walk(elements, next), selector)),
  'next-until': required((elements, until) => walk(elements, next, until)),

  // Nearest first.
  parents: optional((elements, selector) => keep(walk(elements, parent), selector).reverse()),
  'parents-until': required((elements, until) => walk(elements, parent, until).reverse()),
  'prev-all': optional((elements, selector) => keep(walk(elements, previous), selector).reverse()),
  'prev-until': required((elements, until) => walk(elements, previous, until).reverse()),

  // These keep the order that they are given.
  first: { take: (elements) => elements.slice(0, 1) },
  last: { take: (elements) => elements.slice(-1) },
  eq: { argument: 'index', take: (elements, index) => keep([elements.at(+index)], '*') },
  filter: required(keep),
  not: required((elements, selector) => elements.filter((element) => !matches(element, selector))),
};
