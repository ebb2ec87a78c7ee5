import { call, member } from './members.js';
import { attributeOf, isElement, matches, realmOf, wrongTarget } from './nodes.js';

/** A document, element or shadow root. */
export type Root = Node & ParentNode;

export function toRoot(given: unknown): Root {
  const isRoot = given && typeof member(given as Root, 'querySelectorAll') === 'function';
  return isRoot
    ? (given as Root)
    : wrongTarget('root', 'a document, element or shadow root', given);
}

export const tagOf = (element: Element): string => member(element, 'localName');

export const hasAttribute = (element: Element, name: string): boolean =>
  call(element, 'hasAttribute', name);

export const styleOf = (element: Element): CSSStyleDeclaration =>
  member(element as HTMLElement, 'style');

/** The attribute is read first: Chromium otherwise writes it out again, as `style=""`. */
export function dropEmptyStyle(element: Element): void {
  if (attributeOf(element, 'style') === '') call(element, 'removeAttribute', 'style');
}

export const parentOf = (node: Node): Element | null => member(node, 'parentElement');

export const closest = (element: Element, selector: string): Element | null =>
  call(element, 'closest', selector);

export const contains = (outer: Node, inner: Node | null): boolean =>
  call(outer, 'contains', inner);

/** The document or shadow root that holds a node, or the top of its detached tree. */
export const treeOf = (node: Node): Root => call(node, 'getRootNode') as Root;

/** An element and those that it is drawn inside, through slots and shadow roots, nearest first. */
export function lineageOf(node: Node | null | undefined): Element[] {
  const lineage = [];
  while (isElement(node)) {
    lineage.push(node);
    node = member(node, 'assignedSlot') ?? parentOf(node) ?? (treeOf(node) as ShadowRoot).host;
  }
  return lineage;
}

/** Unlike `checkVisibility`, this counts an element with `display: contents`. */
export function isRendered(element: Element): boolean {
  return lineageOf(element).every((each, index, lineage) => {
    const { display, contentVisibility } = realmOf(each).getComputedStyle(each);
    const inner = lineage[index - 1];
    const hidesContent =
      contentVisibility === 'hidden' ||
      (matches(each, 'details:not([open])') && !(inner && matches(inner, 'summary, slot')));
    return display !== 'none' && !(inner && hidesContent);
  });
}

export function findAll(root: Root, selector: string): Element[] {
  const found = call(root, 'querySelectorAll', selector);
  // Indexing a NodeList is several times faster than iterating it.
  const elements = new Array<Element>(found.length);
  for (let index = 0; index < elements.length; index++) elements[index] = found[index]!;
  return elements;
}

/** The matches at or below any node. */
export function findWithin(node: Node, selector: string): Element[] {
  if (!member(node as Root, 'querySelectorAll')) return [];
  const found = findAll(node as Root, selector);
  return isElement(node) && matches(node, selector) ? [node, ...found] : found;
}

/** Elements whose text or attributes load code, restyle the page or redirect it. */
export const isProtected = (element: Element): boolean =>
  /^(script|style|base|meta|link|iframe|object|embed)$/i.test(tagOf(element));
