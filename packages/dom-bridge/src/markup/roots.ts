import { member } from '../dom/members.js';
import { isElement } from '../dom/nodes.js';
import { closest, treeOf, type Root } from '../dom/tree.js';
import type { StageQueue } from './stages.js';
import type { Binding, Follower } from './types.js';

export const IGNORE = 'data-bellwire-ignore';

export interface BoundRoot {
  node: Root;
  /**
   * Keyed by attribute. Lists are replaced, never mutated, so that an element can detect a change
   * by comparing references.
   */
  bindings: Map<string, readonly Binding[]>;
  followers: Map<string, Follower>;
  queue: StageQueue;
  /** Starts or updates the MutationObserver, for the rule attributes and the followers' ones. */
  observe(): void;
  /** Returns the nodes changed since the observer last delivered, or since the previous call. */
  peekAtChanges(): Node[];
  /** Ensures that the root has a delegated listener for this event type. */
  listenTo(type: string, passive?: boolean): void;
  close(): void;
}

export const boundRoots = new WeakMap<Node, BoundRoot>();

/** The nearest root bound for `attribute`, or for any if it is omitted. Stops at a shadow root. */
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

/** The root that owns an element's attribute. Undefined inside `data-bellwire-ignore`. */
export function ownerOf(element: Element, attribute: string): BoundRoot | undefined {
  return isIgnored(element) ? undefined : nearestRoot(element, attribute);
}

/** Picks one binding per bus that allows the name, preferring a binding with a schema for it. */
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

/** Builds the error for a mistake in an attribute, quoting the attribute's text. */
export function describeProblem(attribute: string, text: string, problem: unknown): TypeError {
  const quote = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
  const detail = String((problem as Error | undefined)?.message ?? problem);
  const message = `Bellwire: ${attribute}="${quote}": ${detail.replace('Bellwire: ', '')}`;
  return new TypeError(message, { cause: problem });
}

/** Reports an error once, through the first binding with its own `onError`, or else the first. */
export function reportTo(bindings: readonly Binding[], error: unknown, element: Element): void {
  (bindings.find(({ hasOwnOnError }) => hasOwnOnError) ?? bindings[0])?.report(error, { element });
}
