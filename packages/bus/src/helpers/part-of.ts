import { coreOf } from '../bus/core.js';
import type { EventBus } from '../bus/event-bus.js';

/** The names of `Part` that `Events` lacks, or has with another payload. */
type Mismatched<Events, Part> = {
  [Type in keyof Part]-?: Type extends keyof Events
    ? [Events[Type], Part[Type]] extends [Part[Type], Events[Type]]
      ? never
      : Type
    : Type;
}[keyof Part];

/**
 * The same bus, typed as having only some of its events, for a function that knows only those.
 *
 * @example
 * function startCart(bus: EventBus<{ 'cart:add': Item }>) {}
 * startCart(partOf(bus));
 */
export function partOf<Part extends object, Events extends object>(
  bus: EventBus<Events> &
    NoInfer<
      [Mismatched<Events, Part>] extends [never] ? unknown : { lacks: Mismatched<Events, Part> }
    >,
): EventBus<Part> {
  coreOf(bus);
  return bus as unknown as EventBus<Part>;
}
