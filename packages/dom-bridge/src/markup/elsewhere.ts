import { addListener } from '../dom/events.js';
import { documentOf, realmOf } from '../dom/nodes.js';
import { listenOutside } from '../listen/outside.js';
import { referenceTo } from '../listen/targets.js';
import type { BoundRule } from './rule.js';
import type { Elsewhere } from './trigger.js';

/** `hears` says which of the element's rules the event is for. */
type Hear = (event: Event, elsewhere: Elsewhere, hears: (rule: BoundRule) => boolean) => void;

const stopsByElement = new WeakMap<Element, Map<string, () => void>>();

/**
 * Events of the window, the document or the outside cannot be delegated. An element gets one
 * listener for each of those and each type in its rules, and keeps those that it has already.
 */
export function listenElsewhere(element: Element, rules: BoundRule[], hear: Hear): void {
  const before = stopsByElement.get(element);
  const after = new Map<string, () => void>();

  for (const { trigger, types } of rules) {
    const { elsewhere } = trigger;
    if (!elsewhere) continue;
    for (const type of types) {
      const passive = rules.every(
        (rule) =>
          rule.trigger.passive ||
          rule.trigger.elsewhere !== elsewhere ||
          !rule.types.includes(type),
      );
      const key = `${elsewhere} ${type} ${passive}`;
      if (after.has(key)) continue;
      after.set(key, before?.get(key) ?? listenAt(elsewhere, element, type, hear, passive));
    }
  }

  before?.forEach((stop, key) => after.has(key) || stop());
  if (before || after.size) stopsByElement.set(element, after);
}

function listenAt(
  elsewhere: Elsewhere,
  element: Element,
  type: string,
  hear: Hear,
  passive: boolean,
): () => void {
  const document = documentOf(element)!;
  if (elsewhere !== 'outside') {
    const listener = (event: Event) => hear(event, elsewhere, () => true);
    return addListener(elsewhere === 'window' ? realmOf(element) : document, type, listener, {
      passive,
    });
  }
  return listenOutside(
    document,
    type,
    (event, isOutside) =>
      hear(event, elsewhere, ({ trigger: { except } }) =>
        isOutside(event, [referenceTo(element), ...(except ? [except] : [])]),
      ),
    passive,
  );
}
