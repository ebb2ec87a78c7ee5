import { member } from '../dom/members.js';
import { isElement } from '../dom/nodes.js';
import { closest, treeOf, type Root } from '../dom/tree.js';
import type { StageQueue } from './stages.js';
import type { Binding, Follower } from './types.js';

export const IGNORE = 'data-bellwire-ignore';

export interface BoundRoot {
  node: Root;
  /** By attribute. Each list is replaced, never changed, so that an element can tell when it is behind. */
  bindings: Map<string, readonly Binding[]>;
  followers: Map<string, Follower>;
  queue: StageQueue;
  /** Observes the attributes of rules, and those that the followers ask for. */
  observe(): void;
  /** The nodes that have changed since the stages last ran, or since this was last asked. */
  peekAtChanges(): Node[];
  /** Makes sure that the root hears this type of event for its elements. */
  listenTo(type: string, passive?: boolean): void;
  close(): void;
}

export const boundRoots = new WeakMap<Node, BoundRoot>();

/** The nearest root that is bound for an attribute, or for any. The search ends at a shadow root. */
export function nearestRoot(start: Node, attribute?: string): BoundRoot | undefined {
  for (let node: Node | null = start; node; node = member(node, 'parentNode')) {
    const root = boundRoots.get(node);
    if (root && (!attribute || root.bindings.has(attribute))) return root;
  }
}

export function isIgnored(element: Element): boolean {
  if (closest(element, `[${IGNORE}]`)) return true;
  const tree = treeOf(element);
  const host = member(tree, 'nodeType') === 11 && (tree as ShadowRoot).host;
  return isElement(host) && isIgnored(host);
}

/** The root whose bindings an element's attribute is under, unless the element is inert. */
export function ownerOf(element: Element, attribute: string): BoundRoot | undefined {
  return isIgnored(element) ? undefined : nearestRoot(element, attribute);
}

/** One binding for each bus that allows a name. One with a schema for it goes before one without. */
export function bindingsAllowing(bindings: readonly Binding[], name: string): Binding[] {
  const byBus = new Map<unknown, Binding>();
  for (const binding of bindings) {
    const chosen = byBus.get(binding.bus);
    const isBetter =
      !chosen || (binding.allowList.schemas.has(name) && !chosen.allowList.schemas.has(name));
    if (isBetter && binding.allowList.allows(name)) byBus.set(binding.bus, binding);
  }
  return [...byBus.values()];
}

export function notAllowed(name: string, binder: string): TypeError {
  return new TypeError(`"${name}" is not allowed; expected it in the events of ${binder}`);
}

const LONGEST_QUOTE = 200;

/** The error for a mistake in an attribute, which quotes it. */
export function describeProblem(attribute: string, text: string, problem: unknown): TypeError {
  const quote = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
  const detail = String((problem as Error | undefined)?.message ?? problem);
  const message = `Bellwire: ${attribute}="${quote}": ${detail.replace('Bellwire: ', '')}`;
  return new TypeError(message, { cause: problem });
}

/** Reports through one binding: the first that has an `onError` of its own, or else the first. */
export function reportTo(bindings: readonly Binding[], error: Error, element: Element): void {
  (bindings.find(({ hasOwnOnError }) => hasOwnOnError) ?? bindings[0])?.report(error, { element });
}
