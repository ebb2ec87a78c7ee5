import mitt, { type Emitter, type EventType } from 'mitt';
import type { EventBus } from '../bus/event-bus.js';
import type { Untyped } from '../bus/types.js';
import { wrongArgument } from '../errors/arguments.js';
import { checkOptions } from '../errors/options.js';
import { openPeerLink } from '../links/peer-link.js';
import type { LinkOptions } from '../links/types.js';
import type { StopOptions } from '../subscription/lifecycle.js';
import { linksOf, type Emitting } from './emitter-links.js';
import { toMember } from './member.js';

/**
 * The event map in the form that mitt requires. A mapped type, so that an `interface` works too.
 */
type MittEvents<Events> = { [Type in keyof Events as Type & EventType]: Events[Type] };

/** mitt's `Emitter`, under a name that a project can export without depending on mitt directly. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- an alias would lose the name
export interface MittEmitter<Events> extends Emitter<MittEvents<Events>> {}

export interface ToMittOptions<Events> extends StopOptions {
  /** An existing emitter to link. By default a new one is created. */
  emitter?: MittEmitter<Events> | undefined;
}

/**
 * Returns a real mitt emitter, linked to the bus in both directions for every name. Stopping the
 * link restores the emitter's original `emit`.
 *
 * @example
 * const emitter = toMitt(bus);
 * emitter.on('cart:add', ({ id }) => console.log(id));
 */
export function toMitt<Events extends object>(
  bus: EventBus<Events>,
  options: ToMittOptions<NoInfer<Events>> = {},
): MittEmitter<Events> {
  checkOptions(options, 'mitt');
  // Under NodeNext, mitt's declarations mistake its default export for the whole module.
  const createEmitter = mitt as unknown as () => MittEmitter<Events>;
  const { emitter = createEmitter(), signal, scope } = options;
  if (typeof emitter?.emit !== 'function') wrongArgument('emitter', 'a mitt emitter', emitter);

  // The options are put on the prototype because `events` is not an option of `toMitt`, and as an
  // own key it would trigger the unknown-option warning.
  const everything = Object.create({ events: ['*'], signal, scope }) as LinkOptions<Untyped>;
  openPeerLink(bus, everything, 'mitt', (link) => () => {
    const links = linksOf(emitter as Emitting);
    if (!link.understands(links.version)) return { close() {} };
    const member = toMember(link);
    links.join(member);
    const catchUp = () => links.catchUp?.();
    return { send: links.carry, start: catchUp, catchUp, close: () => links.leave(member) };
  });
  return emitter;
}
