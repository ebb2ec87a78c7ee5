import { addListener } from '../dom/events.js';
import { documentOf, realmOf } from '../dom/nodes.js';
import { listenOutside } from '../listen/outside.js';
import { comesFrom, referenceTo } from '../listen/targets.js';
import type { LiveRule } from './live-rule.js';
import type { Source } from './trigger.js';

const stopsByElement = new WeakMap<Element, Map<string, () => void>>();

/**
 * Events of the window, the document or the outside cannot be delegated. An element gets one
 * listener for each source and type in its rules, and keeps those that it has already.
 */
export function setRemoteListeners(
  element: Element,
  rules: LiveRule[],
  hear: (event: Event, source: Source) => void,
): void {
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
      const listener = (event: Event) => hear(event, source);
      after.set(key, before?.get(key) ?? listenAt(source, element, type, listener, passive));
    }
  }

  before?.forEach((stop, key) => after.has(key) || stop());
  if (before || after.size) stopsByElement.set(element, after);
}

function listenAt(
  source: Source,
  element: Element,
  type: string,
  listener: (event: Event) => void,
  passive: boolean,
): () => void {
  const document = documentOf(element)!;
  if (source !== 'outside') {
    return addListener(source === 'window' ? realmOf(element) : document, type, listener, {
      passive,
    });
  }
  const isInside = (event: Event) => comesFrom(event, [referenceTo(element)]);
  return listenOutside(document, type, isInside, listener, passive);
}
