import { call, member } from './members.js';
import { realmOf } from './nodes.js';
import { treeOf } from './tree.js';

/** The focused element of a node's document or shadow root. */
export const activeElementNear = (node: Node): Element | null =>
  member(treeOf(node) as Document, 'activeElement') ?? null;

/** Asks a document for an element, and then each open shadow root that the answer has. */
export function innermostOf(
  tree: DocumentOrShadowRoot,
  ask: (tree: DocumentOrShadowRoot) => Element | null | undefined,
): Element | undefined {
  const found = ask(tree);
  const inner = found && member(found, 'shadowRoot');
  return (inner && inner !== tree && innermostOf(inner, ask)) || found || undefined;
}

/**
 * Focuses an element and brings it into view. Left to themselves, Firefox and WebKit scroll to a
 * field some time later, and so undo any scrolling that comes after the focus.
 */
export function focusAndReveal(element: Element): void {
  call(element as HTMLElement, 'focus', { preventScroll: true });
  if (activeElementNear(element) !== element) return;
  const { top, bottom } = call(element, 'getBoundingClientRect');
  const block = bottom < 0 || top > realmOf(element).innerHeight ? 'center' : 'nearest';
  // jsdom has no `scrollIntoView`.
  member(element, 'scrollIntoView')?.call(element, { block });
}
