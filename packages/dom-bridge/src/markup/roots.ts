import { member } from '../dom/members.js';
import { isElement } from '../dom/nodes.js';
import { closest, treeOf, type Root } from '../dom/tree.js';
import type { Binding, Dialect } from './types.js';

export const IGNORE = 'data-bellwire-ignore';

export interface BoundRoot {
  node: Root;
  /** Each list is replaced, never changed, so that an element can tell when it is behind. */
  bindings: Map<Dialect, readonly Binding[]>;
  /** How to stop what each dialect keeps going on the root. */
  watchers: Map<Dialect, (() => void) | undefined>;
  /** Makes sure that the root hears this type of event for its elements. */
  listenTo(type: string, passive?: boolean): void;
  close(): void;
}

export const boundRoots = new WeakMap<Node, BoundRoot>();

/** The nearest root that is bound for an attribute, or for any. The search ends at a shadow root. */
export function nearestRoot(element: Element, dialect?: Dialect): BoundRoot | undefined {
  for (let node: Node | null = element; node; node = member(node, 'parentNode')) {
    const root = boundRoots.get(node);
    if (root && (!dialect || root.bindings.has(dialect))) return root;
  }
}

export function isIgnored(element: Element): boolean {
  if (closest(element, `[${IGNORE}]`)) return true;
  const tree = treeOf(element);
  const host = member(tree, 'nodeType') === 11 && (tree as ShadowRoot).host;
  return isElement(host) && isIgnored(host);
}

/** The root whose bindings an element's attribute is under, unless the element is inert. */
export function ownerOf(element: Element, dialect: Dialect): BoundRoot | undefined {
  return isIgnored(element) ? undefined : nearestRoot(element, dialect);
}

/** One binding for each bus that allows a name. One with a schema for it goes before one without. */
export function bindingsAllowing(bindings: readonly Binding[], name: string): Binding[] {
  const byBus = new Map<unknown, Binding>();
  for (const binding of bindings) {
    const chosen = byBus.get(binding.bus);
    const isBetter = !chosen || (binding.gate.schemas.has(name) && !chosen.gate.schemas.has(name));
    if (isBetter && binding.gate.allows(name)) byBus.set(binding.bus, binding);
  }
  return [...byBus.values()];
}

export function notAllowed(name: string, binder: string): TypeError {
  return new TypeError(`"${name}" is not allowed; expected it in the events of ${binder}`);
}
