import { call, member } from './members.js';
import { isElement, matches } from './nodes.js';

/** A document, element or shadow root. */
export type Root = Node & ParentNode;

export const tagOf = (element: Element): string => member(element, 'localName');

export const hasAttribute = (element: Element, name: string): boolean =>
  call(element, 'hasAttribute', name);

export const parentOf = (node: Node): Element | null => member(node, 'parentElement');

export const closest = (element: Element, selector: string): Element | null =>
  call(element, 'closest', selector);

export const contains = (outer: Node, inner: Node | null): boolean =>
  call(outer, 'contains', inner);

/** The document or shadow root that holds a node, or the top of its detached tree. */
export const treeOf = (node: Node): Root => call(node, 'getRootNode') as Root;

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
