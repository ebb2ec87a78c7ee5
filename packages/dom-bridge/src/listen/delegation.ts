import { reportUncaught } from '@bellwire/bus/internal';
import { ensure } from '../ensure.js';
import { addListener } from '../dom/events.js';
import { isFromOverlay } from '../dom/marks.js';
import { isElement, matches } from '../dom/nodes.js';
import { keysOfElement, keysOfSelector, type KeyKind } from '../dom/selector-keys.js';
import {
  addTemporary,
  removeWhere,
  sweep,
  type Owner,
  type TemporaryListener,
} from './temporary-listeners.js';

export interface Delegation extends Owner {
  /** Limits which elements are passed to `listenerFor`. Without it, every element is passed. */
  selector?: string | undefined;
  /** Whether the root itself is passed to `listenerFor` too. */
  includesRoot?: boolean;
  /** Returns the listener for an element on the event's path, if the element matches. */
  listenerFor(element: Element): ((event: Event) => void) | undefined;
}

/** The shared capturing listener for a root and event type, with its delegations indexed by key. */
interface RootListener {
  /** Holds only the kinds of key in use (id, class and so on), to minimise DOM reads per event. */
  index: { kind: KeyKind; buckets: Map<string, Set<Delegation>> }[];
  delegations: Set<Owner>;
  /**
   * Adds the native listener. Called for every new delegation, because `document.open()` may have
   * removed the listener. The browser ignores duplicates.
   */
  start: () => () => void;
  stop?: () => void;
}

const listenersByRoot = new WeakMap<EventTarget, Map<string, RootListener>>();

let lastOrder = 0;
export const nextOrder = (): number => ++lastOrder;

/** Passive delegations get a separate root listener, so that they never block scrolling. */
const nameOf = (type: string, { passive }: Delegation) => `${type} ${!!passive}`;

function bucketsOf({ index }: RootListener, kind: KeyKind): Map<string, Set<Delegation>> {
  if (!index.some((part) => part.kind === kind)) index.push({ kind, buckets: new Map() });
  return index.find((part) => part.kind === kind)!.buckets;
}

export function addDelegation(root: EventTarget, type: string, delegation: Delegation): void {
  const rootListeners = ensure(listenersByRoot, root, () => new Map());
  const rootListener: RootListener = ensure(rootListeners, nameOf(type, delegation), () => {
    const listener = (event: Event) => listenOnMatches(root, rootListener, event);
    const options = { capture: true, passive: !!delegation.passive };
    return {
      index: [],
      delegations: new Set(),
      start: () => addListener(root, type, listener, options),
    };
  });
  rootListener.stop = rootListener.start();
  rootListener.delegations.add(delegation);
  for (const [kind, key] of keysOfSelector(delegation.selector)) {
    ensure(bucketsOf(rootListener, kind), key, () => new Set()).add(delegation);
  }
}

export function renewDelegations(root: EventTarget): void {
  listenersByRoot.get(root)?.forEach(({ start }) => start());
}

export function removeDelegation(root: EventTarget, type: string, delegation: Delegation): void {
  const rootListeners = listenersByRoot.get(root)!;
  const rootListener = rootListeners.get(nameOf(type, delegation))!;
  for (const [kind, key] of keysOfSelector(delegation.selector)) {
    const buckets = bucketsOf(rootListener, kind);
    buckets.get(key)?.delete(delegation);
    if (!buckets.get(key)?.size) buckets.delete(key);
  }
  rootListener.delegations.delete(delegation);
  if (!rootListener.delegations.size) {
    rootListener.stop!();
    rootListeners.delete(nameOf(type, delegation));
  }
  sweep(delegation);
}

/** The events that browsers do not fire on a disabled form control. */
const PRESS = /^((aux|dbl)?click|mouse(up|down))$/;

function listenOnMatches(
  root: EventTarget,
  { index, delegations }: RootListener,
  event: Event,
): void {
  // Remove temporary listeners left by stopped events, or by an earlier dispatch of this event.
  removeWhere((left) =>
    left.event === event ? delegations.has(left.owner) : !left.event.eventPhase,
  );

  const added: TemporaryListener[] = [];
  const path = event.composedPath();
  // Overlays are in shadow DOM, so only a retargeted event needs this check.
  if (path[0] !== event.target && isFromOverlay(path)) return;
  for (const element of path) {
    const candidates = isElement(element) && candidatesFor(element, index);
    if (candidates) {
      for (const owner of candidates) {
        const listener = (element !== root || owner.includesRoot) && ask(owner, element, event);
        if (listener) added.push({ event, element, owner, listener });
      }
    }
    if (element === root) break;
  }
  if (added.length) addTemporary(event, added);
}

function candidatesFor(
  element: Element,
  index: RootListener['index'],
): Set<Delegation> | undefined {
  let candidates: Set<Delegation> | undefined;
  for (const { kind, buckets } of index) {
    for (const key of keysOfElement(element, kind)) {
      const bucket = buckets.get(key);
      if (bucket) candidates = candidates ? new Set([...candidates, ...bucket]) : bucket;
    }
  }
  return candidates;
}

function ask(delegation: Delegation, element: Element, event: Event) {
  try {
    const listener = delegation.listenerFor(element);
    if (listener && !(PRESS.test(event.type) && matches(element, ':disabled:not(fieldset)'))) {
      return listener;
    }
  } catch (error) {
    reportUncaught(error);
  }
}
