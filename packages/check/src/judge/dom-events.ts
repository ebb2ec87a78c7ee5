// Mistakes in rules on Bellwire's own DOM events, whose names and details are known.
import type { WrittenRule } from '../collect/types.js';
import { nearest, REQUEST_EVENTS, type Command } from '../product.js';
import { didYouMean } from './kinds.js';

const OWN_EVENTS = [...REQUEST_EVENTS, 'bellwire:show', 'bellwire:hide'];
const FAILURE_FIELDS = ['name', 'message', 'code'];

export function findMisspeltDomEvent({ attribute, rule }: WrittenRule): string | undefined {
  const { types = [], busNames } = rule!.trigger;
  for (const type of types.filter(
    (each) => each.startsWith('bellwire:') && !OWN_EVENTS.includes(each),
  )) {
    const meant = nearest(type, OWN_EVENTS);
    if (meant) return `"${type}" is not an event.${didYouMean(meant)}`;
  }
  if (attribute !== 'data-do' || busNames.length || types.join() !== 'bellwire:failed') return;
  for (const value of (rule!.effect as Command).values) {
    // Only a near miss counts, because `data-payload` attributes may add fields.
    const [field] = typeof value === 'object' ? value.path : [];
    const meant = field && !FAILURE_FIELDS.includes(field) && nearest(field, FAILURE_FIELDS);
    if (meant) {
      return `$${field} is not in the detail of "bellwire:failed". Did you mean $${meant}?`;
    }
  }
}
