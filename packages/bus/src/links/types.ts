import type { Name } from '../bus/names.js';
import type { Tracer } from '../bus/seams.js';
import type { ErrorHandler, NameFilter } from '../bus/types.js';
import type { StopOptions } from '../subscription/lifecycle.js';
import type { Schema } from './schema.js';

/** Names and patterns, or a map from name to `true` or to a schema of what may come in. */
export type AllowList<Events> =
  | readonly NameFilter<Events>[]
  | ({ readonly [Type in keyof Events]?: true | Schema<Events[Type]> } & {
      readonly [Symbol.iterator]?: never;
    });

export interface LinkOptions<Events> extends StopOptions {
  /** The events that may cross, in either direction. */
  events: AllowList<Events>;
  /** Gets what could not be sent or accepted. The default is the bus's own `onError`. */
  onError?: ErrorHandler<Events> | undefined;
}

/** What tells one emit from every other, on whichever route it travels. */
export interface Stamp {
  origin: string;
  /** Counts from 1 for each origin. */
  sequence: number;
  /** Milliseconds since 1970, raised where needed to pass all that the sender has heard. */
  time: number;
  /** A retained payload sent again for a newcomer, which only buses that retain it hear. */
  catchUp?: boolean | undefined;
  /** On the value of a `state`. Every link carries it, and earlier releases ignore it. */
  includes?: Includes | undefined;
  /** It stands for a `forget` that a storage has recorded, and so has no payload to send. */
  isRemoval?: boolean | undefined;
}

/** Which updates a value includes. An update goes by its writer, and the time at which it was made. */
export interface Includes {
  /** The time of the `set` that the value began from, which replaced all earlier updates. */
  since: number;
  /** For each writer, its last update that is included. Its earlier ones are too. */
  writers: Record<string, number>;
  /** The same for every writer that is not listed, where some have been left out. */
  floor?: number;
  /** The value began from one whose stamp had no `includes`, and `since` is that stamp's time. */
  assumed?: true;
}

export type Dating = Pick<Stamp, 'time' | 'includes'>;

/** `route.merger`: stands between the links and one retained name. */
export interface Merger {
  /** How to stamp the bus's latest emit of the name, which would otherwise be dated `time`. */
  date(time: number): Dating;
  /** Says that the bus's latest emit only repeats an arrival, and is not one of its own. */
  noteEcho(): void;
  /** Whether it wants an arrival even though the bus's own payload outranks that. */
  needs(stamp: Stamp): boolean;
  /** Calls `emit` with what the bus should hold. If that `isOwn`, it goes out with a new stamp. */
  merge(payload: unknown, stamp: Stamp, emit: (payload: unknown, isOwn: boolean) => void): void;
}

export type LinkKind = 'bridge' | 'connect' | 'mitt' | 'mqtt' | 'persist';

/** A link, as its bus's hub sees it. */
export interface OpenLink {
  kind: LinkKind;
  /** The names and patterns of its allow-list, and their test. */
  listed: readonly Name[];
  allows(type: Name): boolean;
  /** Missing where nothing leaves, and once the link has closed. */
  send?: ((type: Name, payload: unknown, stamp: Stamp) => void) | undefined;
  /** Whether sending runs nobody's code. Such links are served first, so nothing overtakes them. */
  isQueued?: boolean | undefined;
  /** Asks the far end for its retained payloads again, because the bus has retained a new name. */
  catchUp?: (() => void) | undefined;
  /** Called a microtask before that, while the name has not been emitted yet. */
  beforeCatchUp?: (() => void) | undefined;
  /** Takes in what the far end has for a name now, where that needs no waiting. */
  reread?: ((type: Name) => void) | undefined;
  /** Called before the first emit of each name that it carries, and perhaps again. */
  beforeCarrying?: ((type: Name) => void) | undefined;
  /** For a tracer: the channel, topic or key that it was given. */
  target?: unknown;
  /** For a tracer: whether what it is given has to wait for a connection. */
  isOffline?: (() => boolean) | undefined;
}

/** How an event came to a bus. */
export interface Arrival {
  stamp: Stamp;
  /** The link that brought it, and then each that has been given it. */
  reached: OpenLink[];
  /** As it was emitted. */
  payload?: unknown;
}

/** What links tell a bus's tracer, beyond what the core does. */
export interface LinkTracer extends Tracer {
  sent(link: OpenLink): void;
  /** Without a `failure`, it was refused because the link does not carry the name. */
  refused(type: Name, payload: unknown, link: LinkKind, failure?: [error: unknown]): void;
}
