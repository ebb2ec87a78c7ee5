import { reportUncaught } from '@bellwire/bus/internal';
import { ensure } from '../ensure.js';
import { addListener } from '../dom/events.js';
import { isElement, matches } from '../dom/nodes.js';
import { keysOfElement, keysOfSelector, type KeyKind } from '../dom/selector-keys.js';
import { lend, recall, sweep, type Lender, type Loan } from './loans.js';

export interface Delegation extends Lender {
  /** Narrows the elements that `listenerFor` is asked about. Without it, it is asked about all. */
  selector?: string | undefined;
  /** Whether the root is asked about too. */
  includesRoot?: boolean;
  /** What to call for an element on the event's path, if it matches. */
  listenerFor(element: Element): ((event: Event) => void) | undefined;
}

/** The one capturing listener of a root and type, with its delegations by the keys they need. */
interface Station {
  /** Only the kinds of key in use, so that an event reads no more of an element than it must. */
  index: { kind: KeyKind; buckets: Map<string, Set<Delegation>> }[];
  delegations: Set<Lender>;
  stop: () => void;
}

const stationsByRoot = new WeakMap<EventTarget, Map<string, Station>>();

let added = 0;
export const nextOrder = (): number => ++added;

/** Passive listeners get a station of their own, which lets the page scroll without waiting. */
const nameOf = (type: string, { passive }: Delegation) => `${type} ${!!passive}`;

function bucketsOf({ index }: Station, kind: KeyKind): Map<string, Set<Delegation>> {
  if (!index.some((part) => part.kind === kind)) index.push({ kind, buckets: new Map() });
  return index.find((part) => part.kind === kind)!.buckets;
}

export function addDelegation(root: EventTarget, type: string, delegation: Delegation): void {
  const stations = ensure(stationsByRoot, root, () => new Map());
  const station: Station = ensure(stations, nameOf(type, delegation), () => ({
    index: [],
    delegations: new Set<Lender>(),
    stop: addListener(root, type, (event) => lendToMatches(root, station, event), {
      capture: true,
      passive: !!delegation.passive,
    }),
  }));
  station.delegations.add(delegation);
  for (const [kind, key] of keysOfSelector(delegation.selector)) {
    ensure(bucketsOf(station, kind), key, () => new Set()).add(delegation);
  }
}

export function removeDelegation(root: EventTarget, type: string, delegation: Delegation): void {
  const stations = stationsByRoot.get(root)!;
  const station = stations.get(nameOf(type, delegation))!;
  for (const [kind, key] of keysOfSelector(delegation.selector)) {
    const buckets = bucketsOf(station, kind);
    buckets.get(key)?.delete(delegation);
    if (!buckets.get(key)?.size) buckets.delete(key);
  }
  station.delegations.delete(delegation);
  if (!station.delegations.size) {
    station.stop();
    stations.delete(nameOf(type, delegation));
  }
  sweep(delegation);
}

/** The events that the browser keeps from a disabled control. */
const PRESS = /^((aux|dbl)?click|mouse(up|down))$/;

function lendToMatches(root: EventTarget, { index, delegations }: Station, event: Event): void {
  // Left from events that were stopped, or from an earlier dispatch of this very event.
  recall((loan) => (loan.event === event ? delegations.has(loan.lender) : !loan.event.eventPhase));

  const loans: Loan[] = [];
  for (const element of event.composedPath()) {
    const candidates = isElement(element) && candidatesFor(element, index);
    if (candidates) {
      for (const lender of candidates) {
        const listener = (element !== root || lender.includesRoot) && ask(lender, element, event);
        if (listener) loans.push({ event, element, lender, listener });
      }
    }
    if (element === root) break;
  }
  if (loans.length) lend(event, loans);
}

function candidatesFor(element: Element, index: Station['index']): Set<Delegation> | undefined {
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
    if (listener && !(PRESS.test(event.type) && matches(element, ':disabled'))) return listener;
  } catch (error) {
    reportUncaught(error);
  }
}
