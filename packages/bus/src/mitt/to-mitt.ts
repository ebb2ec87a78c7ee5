import mitt, { type Emitter, type EventType } from 'mitt';
import type { EventBus } from '../bus/event-bus.js';
import type { Untyped } from '../bus/types.js';
import { wrongArgument } from '../errors/arguments.js';
import { checkOptions } from '../errors/options.js';
import { openPeerLink } from '../links/peer-link.js';
import type { LinkOptions } from '../links/types.js';
import type { StopOptions } from '../subscription/lifecycle.js';
import { linksOf, type Emitting } from './emitter-links.js';

/** An event map as mitt wants it: mapped, so that an `interface` fits too. */
type MittEvents<Events> = { [Type in keyof Events as Type & EventType]: Events[Type] };

/** mitt's `Emitter`, by a name that can be exported where mitt is no direct dependency. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- an alias would lose the name
export interface MittEmitter<Events> extends Emitter<MittEvents<Events>> {}

export interface ToMittOptions<Events> extends StopOptions {
  /** An emitter that exists already. By default a new one is made. */
  emitter?: MittEmitter<Events> | undefined;
}

/**
 * A real mitt emitter, linked to the bus both ways for every name. Stopping the link gives the
 * emitter its own `emit` back.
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

  // Inherited, because `events` is no option of this function, and would draw a warning as a key.
  const everything = Object.create({ events: ['*'], signal, scope }) as LinkOptions<Untyped>;
  openPeerLink(bus, everything, 'mitt', (link) => () => {
    const links = linksOf(emitter as Emitting);
    if (!link.understands(links.version)) return { close() {} };
    links.join(link);
    const catchUp = () => links.catchUp?.();
    return { send: links.carry, start: catchUp, catchUp, close: () => links.leave(link) };
  });
  return emitter;
}
