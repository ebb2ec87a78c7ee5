import { ANY, coreOf } from '../bus/core.js';
import { matchesEverything, type Name } from '../bus/names.js';
import { listenersOf } from '../bus/route.js';

export const hasResponder = (bus: unknown, type: Name): boolean =>
  listenersOf(coreOf(bus).routes[type]).some(({ traits }) => traits?.isResponder);

/** Whether a plain emit of this name would reach a responder, which ignores it, and nothing else. */
export function hasOnlyResponders(bus: unknown, type: Name): boolean {
  const { routes } = coreOf(bus);
  return (
    hasResponder(bus, type) &&
    listenersOf(routes[type]).every(({ traits }) => traits?.isResponder || traits?.isPassive) &&
    listenersOf(routes[ANY]).every(({ hears }) => matchesEverything(hears) || !hears!(type))
  );
}
