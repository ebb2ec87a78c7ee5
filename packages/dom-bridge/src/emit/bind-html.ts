import type { AllowList, EventBus, Unsubscribe } from '@bellwire/bus';
import { checkOptions, checkBus, type SchemaMap } from '@bellwire/bus/internal';
import type { BusRequest } from '@bellwire/bus/request';
import { bind } from '../markup/binder.js';
import type { BindOptions } from '../markup/types.js';
import { emitDialect } from './dialect.js';

/** What markup sends for each name: the payload of an event, or the question of a request. */
type Sent<Events> = {
  [Type in keyof Events]: 0 extends 1 & Events[Type]
    ? Events[Type]
    : Events[Type] extends BusRequest<infer Question, unknown>
      ? Question
      : Events[Type];
};

export interface BindHtmlOptions<Events> extends BindOptions {
  /** The names that markup may emit or request. A schema checks and converts the payload. */
  events: AllowList<Events> | SchemaMap<Sent<Events>>;
}

/**
 * Makes `data-emit` attributes emit on a bus, in markup that is there now or added later.
 *
 * @example
 * // <button data-emit="cart:add" data-payload-id="007">Add</button>
 * bindHtml(bus, { events: ['cart:*'] });
 */
export function bindHtml<Events extends object>(
  bus: EventBus<Events>,
  options: BindHtmlOptions<NoInfer<Events>>,
): Unsubscribe {
  checkBus(bus);
  // Missing options get the error for a missing `events`, which is more helpful.
  checkOptions(options ?? {}, 'bindHtml');
  return bind(emitDialect, options ?? {}, {
    bus: bus as unknown as EventBus,
    events: options?.events,
  });
}
