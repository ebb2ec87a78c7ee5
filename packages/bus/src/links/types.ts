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
}

export type LinkKind = 'bridge' | 'connect' | 'mitt' | 'mqtt';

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
  /** For a tracer: the channel or the topic that it was given. */
  target?: unknown;
  /** For a tracer: whether what it is given has to wait for a connection. */
  isOffline?: (() => boolean) | undefined;
}

/** How an event came to a bus. */
export interface Arrival {
  stamp: Stamp;
  from: OpenLink;
}

/** What links tell a bus's tracer, beyond what the core does. */
export interface LinkTracer extends Tracer {
  sent(link: OpenLink): void;
  refused(type: Name, payload: unknown, link: LinkKind, why: string): void;
}
