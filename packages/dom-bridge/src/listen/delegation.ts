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
  /** Narrows the elements that `listenerFor` is asked about. Without it, it is asked about all. */
  selector?: string | undefined;
  /** Whether the root is asked about too. */
  includesRoot?: boolean;
  /** What to call for an element on the event's path, if it matches. */
  listenerFor(element: Element): ((event: Event) => void) | undefined;
}

/** The one capturing listener of a root and type, with its delegations by the keys they need. */
interface RootListener {
  /** Only the kinds of key in use, so that an event reads no more of an element than it must. */
  index: { kind: KeyKind; buckets: Map<string, Set<Delegation>> }[];
  delegations: Set<Owner>;
  /** It is started for every delegation, since `document.open()` may have erased it. A repeat adds nothing. */
  start: () => () => void;
  stop?: () => void;
}

const listenersByRoot = new WeakMap<EventTarget, Map<string, RootListener>>();

let lastOrder = 0;
export const nextOrder = (): number => ++lastOrder;

/** Passive listeners get a root listener of their own, which lets the page scroll without waiting. */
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

/** The events that the browser keeps from a disabled control. */
const PRESS = /^((aux|dbl)?click|mouse(up|down))$/;

function listenOnMatches(
  root: EventTarget,
  { index, delegations }: RootListener,
  event: Event,
): void {
  // Left from events that were stopped, or from an earlier dispatch of this very event.
  removeWhere((left) =>
    left.event === event ? delegations.has(left.owner) : !left.event.eventPhase,
  );

  const added: TemporaryListener[] = [];
  const path = event.composedPath();
  // An overlay has a shadow root, so only a retargeted event can come from one.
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
