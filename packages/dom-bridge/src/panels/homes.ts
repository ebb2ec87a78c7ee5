import { call, member } from '../dom/members.js';
import { documentOf, isElement, matches } from '../dom/nodes.js';
import { findAll, parentOf } from '../dom/tree.js';

/**
 * The tree as its author wrote it. A panel that is moved under a row leaves a marker at home, and
 * target steps go by that, so `next` still leads to the panel and not to the next card.
 */
const markersByPanel = new WeakMap<Node, Node>();
const panelsByMarker = new WeakMap<Node, Element>();
let hasAnyMoved = false;

export function markHome(panel: Element): void {
  if (markersByPanel.has(panel)) return;
  const marker = call(documentOf(panel)!, 'createComment', 'panel');
  call(panel, 'before', marker);
  markersByPanel.set(panel, marker);
  panelsByMarker.set(marker, panel);
  hasAnyMoved = true;
}

/** The element that belongs in a node's place, if any. */
function residentOf(node: Node): Element | undefined {
  if (isElement(node)) return markersByPanel.has(node) ? undefined : node;
  const panel = panelsByMarker.get(node);
  return panel && parentOf(panel) ? panel : undefined;
}

const homeOf = (element: Element) => markersByPanel.get(element) ?? element;

function sibling(element: Element, side: 'nextSibling' | 'previousSibling'): Element | null {
  let node = member(homeOf(element), side);
  while (node && !residentOf(node)) node = member(node, side);
  return node && residentOf(node)!;
}

export const asWritten = {
  parent: (element: Element): Element | null => parentOf(homeOf(element)),
  next: (element: Element): Element | null => sibling(element, 'nextSibling'),
  previous: (element: Element): Element | null => sibling(element, 'previousSibling'),

  children: (element: Element): Element[] =>
    Array.from(member(element, 'childNodes'), residentOf).filter((each) => !!each),

  /** All below an element, leaving out each match of `until` and its subtree. */
  descendants: (element: Element, until?: string): Element[] =>
    asWritten
      .children(element)
      .flatMap((child) =>
        until && matches(child, until) ? [] : [child, ...asWritten.descendants(child, until)],
      ),

  closest(element: Element | null, selector: string): Element | null {
    while (element && !matches(element, selector)) element = asWritten.parent(element);
    return element;
  },

  find(element: Element, selector: string): Element[] {
    const found = findAll(element, selector);
    if (!hasAnyMoved) return found;
    // `found` still counts, since only a search understands `:scope`.
    const inPlace = new Set(found);
    return asWritten
      .descendants(element)
      .filter((each) => inPlace.has(each) || matches(each, selector));
  },
};
