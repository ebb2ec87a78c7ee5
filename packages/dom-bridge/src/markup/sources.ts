import { addListener } from '../dom/events.js';
import { documentOf, realmOf } from '../dom/nodes.js';
import { listenOutside } from '../listen/outside.js';
import { referenceTo } from '../listen/targets.js';
import type { BoundRule } from './rule.js';
import type { Source } from './trigger.js';

/** `hears` says which of the element's rules for that source the event is for. */
type Hear = (event: Event, source: Source, hears: (rule: BoundRule) => boolean) => void;

const stopsByElement = new WeakMap<Element, Map<string, () => void>>();

/**
 * Events of the window, the document or the outside cannot be delegated. An element gets one
 * listener for each source and type in its rules, and keeps those that it has already.
 */
export function listenAtSources(element: Element, rules: BoundRule[], hear: Hear): void {
  const before = stopsByElement.get(element);
  const after = new Map<string, () => void>();

  for (const { trigger, types } of rules) {
    const { source } = trigger;
    if (!source) continue;
    for (const type of types) {
      const passive = rules.every(
        (rule) =>
          rule.trigger.passive || rule.trigger.source !== source || !rule.types.includes(type),
      );
      const key = `${source} ${type} ${passive}`;
      if (after.has(key)) continue;
      after.set(key, before?.get(key) ?? listenAt(source, element, type, hear, passive));
    }
  }

  before?.forEach((stop, key) => after.has(key) || stop());
  if (before || after.size) stopsByElement.set(element, after);
}

function listenAt(
  source: Source,
  element: Element,
  type: string,
  hear: Hear,
  passive: boolean,
): () => void {
  const document = documentOf(element)!;
  if (source !== 'outside') {
    const listener = (event: Event) => hear(event, source, () => true);
    return addListener(source === 'window' ? realmOf(element) : document, type, listener, {
      passive,
    });
  }
  return listenOutside(
    document,
    type,
    (event, isOutside) =>
      hear(event, source, ({ trigger: { except } }) =>
        isOutside(event, [referenceTo(element), ...(except ? [except] : [])]),
      ),
    passive,
  );
}
