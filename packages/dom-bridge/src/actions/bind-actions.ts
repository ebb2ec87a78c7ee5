import type { AllowList, EventBus, Unsubscribe } from '@bellwire/bus';
import { checkFunction, checkOptions, wrongArgument, type Untyped } from '@bellwire/bus/internal';
import { bind } from '../markup/binder.js';
import type { BindOptions } from '../markup/types.js';
import { actionDialect } from './dialect.js';

export interface BindActionsOptions<Events extends object> extends BindOptions {
  /** Needed only for `@name` triggers. */
  bus?: EventBus<Events> | undefined;
  /**
   * The event names that `@name` triggers may listen to. A schema checks and converts the payload.
   */
  events?: AllowList<NoInfer<Events>> | undefined;
  /** Sanitises HTML for `set-html`, which reports an error without it. May return `TrustedHTML`. */
  sanitize?: ((html: string) => string | object) | undefined;
}

/**
 * Runs the actions in `data-do` attributes, both in existing markup and in markup added later.
 *
 * @example
 * // <button data-do="toggle #menu">Menu</button>
 * // <span data-do="@auth:user -> set-text($name)"></span>
 * bindActions({ bus, events: ['auth:user'] });
 */
export function bindActions<Events extends object = Untyped>(
  options: BindActionsOptions<Events> = {},
): Unsubscribe {
  checkOptions(options, 'bindActions');
  const { bus, events, sanitize } = options;
  if ('emit' in options) wrongArgument('options', 'an object such as { bus }, not a bus', options);
  if (events && !bus) wrongArgument('bus', 'an EventBus where events is given', bus);
  if (sanitize) checkFunction('sanitize', sanitize);
  return bind(actionDialect, options, {
    bus: bus as EventBus | undefined,
    events: events ?? [],
    sanitize,
  });
}
