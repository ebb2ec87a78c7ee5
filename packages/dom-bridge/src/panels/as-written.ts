import { call, member } from '../dom/members.js';
import { attributeOf, documentOf, isElement, matches } from '../dom/nodes.js';
import { findAll, findWithin, parentOf } from '../dom/tree.js';
import { ensure } from '../ensure.js';

/**
 * The tree as its author wrote it. A panel that is moved under a row leaves a comment at home, and
 * target steps go by that, so `next` still leads to the panel and not to the next card. The panel
 * has the comment's text in this attribute, so that the two find each other again in a copy.
 */
const HOME = 'data-bellwire-home';

const commentsByPanel = new WeakMap<Node, Node>();
const panelsByComment = new WeakMap<Node, Element>();
let hasAnyMoved = false;

function pair(panel: Element, comment: Node): void {
  commentsByPanel.set(panel, comment);
  panelsByComment.set(comment, panel);
  hasAnyMoved = true;
}

/** The element itself, unless it has moved and no morph has undone that since. */
function homeOf(element: Element): Node {
  const comment = commentsByPanel.get(element);
  return comment?.parentNode && comment.nodeValue === attributeOf(element, HOME)
    ? comment
    : element;
}

export function markHome(panel: Element): void {
  if (homeOf(panel) !== panel) return;
  const text = `panel ${Math.random().toString(36).slice(2)}`;
  const comment = call(documentOf(panel)!, 'createComment', text);
  call(panel, 'before', comment);
  call(panel, 'setAttribute', HOME, text);
  pair(panel, comment);
}

const SHOW_COMMENT = 128;

/** Pairs the moved panels of a clone or a snapshot with their comments. */
export function findHomes(trees: Node[]): void {
  const strays = trees
    .flatMap((tree) => findWithin(tree, `[${HOME}]`))
    .filter((panel) => !commentsByPanel.has(panel));
  if (!strays.length) return;

  const comments = new Map<string | null, Node[]>();
  for (const tree of trees) {
    const iterator = call(documentOf(tree)!, 'createNodeIterator', tree, SHOW_COMMENT);
    for (let comment; (comment = iterator.nextNode());) {
      if (!panelsByComment.has(comment)) {
        ensure(comments, comment.nodeValue, () => []).push(comment);
      }
    }
  }
  for (const panel of strays) {
    const comment = comments.get(attributeOf(panel, HOME))?.shift();
    if (comment) pair(panel, comment);
  }
}

/** The element that belongs in a node's place, if any. */
function residentOf(node: Node): Element | undefined {
  const element = isElement(node) ? node : panelsByComment.get(node);
  const isThere = element && member(element, 'parentNode') && homeOf(element) === node;
  return isThere ? element : undefined;
}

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
