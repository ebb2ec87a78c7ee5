import { isObject } from '@bellwire/bus/internal';
import { isElement, isEventTarget, matches, wrongTarget } from '../dom/nodes.js';

/** Flattens nested lists. A form, a select and a window have a length, but are single targets. */
export function flatten(given: unknown): unknown[] {
  const isList =
    isObject(given) && !isEventTarget(given) && (Symbol.iterator in given || 'length' in given);
  return isList ? Array.from(given as unknown as ArrayLike<unknown>).flatMap(flatten) : [given];
}

export function toTarget(given: unknown): EventTarget {
  return isEventTarget(given) ? given : wrongTarget('a target', 'an EventTarget', given);
}

export const toTargets = (given: unknown): EventTarget[] => [
  ...new Set(flatten(given).map(toTarget)),
];

const references = new WeakMap<EventTarget, WeakRef<EventTarget>>();

/**
 * Listeners hold targets weakly, so that one which stays in the page keeps no removed one alive.
 * A target always gets the same reference, so references can be compared.
 */
export function referenceTo(target: EventTarget): WeakRef<EventTarget> {
  if (!references.has(target)) references.set(target, new WeakRef(target));
  return references.get(target)!;
}

/** A selector or a target. */
export type Place = string | WeakRef<EventTarget>;

export function includesPlace(nodes: Set<unknown>, places: readonly Place[]): boolean {
  return places.some((place) =>
    typeof place === 'string'
      ? [...nodes].some((node) => isElement(node) && matches(node, place))
      : nodes.has(place.deref()),
  );
}

export const comesFrom = (event: Event, places: readonly Place[]): boolean =>
  places.length > 0 && includesPlace(new Set(event.composedPath()), places);
