import type { Name } from '../bus/names.js';
import type { Tracer } from '../bus/seams.js';
import type { ErrorHandler, NameFilter } from '../bus/types.js';
import type { StopOptions } from '../subscription/lifecycle.js';
import type { Schema } from './schema.js';

/** Names and patterns, or a map from name to `true` or to a schema for incoming payloads. */
export type AllowList<Events> =
  | readonly NameFilter<Events>[]
  | ({ readonly [Type in keyof Events]?: true | Schema<Events[Type]> } & {
      readonly [Symbol.iterator]?: never;
    });

export interface LinkOptions<Events> extends StopOptions {
  /** The events that may cross, in either direction. */
  events: AllowList<Events>;
  /** Called when an event cannot be sent or accepted. Defaults to the bus's own `onError`. */
  onError?: ErrorHandler<Events> | undefined;
}

/** Uniquely identifies an emit, whichever links it travels through. */
export interface Stamp {
  origin: string;
  /** Counts from 1 for each origin. */
  sequence: number;
  /** Milliseconds since 1970, raised if needed to exceed every time that the sender has seen. */
  time: number;
  /** Marks a retained payload resent for a new peer. Only buses that retain the name emit it. */
  catchUp?: boolean | undefined;
  /** Set on the value of a `state`. Every link carries it, and older releases ignore it. */
  includes?: Includes | undefined;
  /** Marks a `forget` recorded in storage (a tombstone), which has no payload to send. */
  isRemoval?: boolean | undefined;
}

/**
 * Which updates a value includes. An update is identified by its writer and the time at which it
 * was made. See docs/formats.md.
 */
export interface Includes {
  /** The time of the `set` that the value began from, which replaced all earlier updates. */
  since: number;
  /** For each writer, the time of its last included update. Its earlier ones are included too. */
  writers: Record<string, number>;
  /** Stands in for the `writers` entry of any unlisted writer, once some have been evicted. */
  floor?: number;
  /** The value began from one whose stamp had no `includes`, and `since` is that stamp's time. */
  assumed?: true;
}

export type Dating = Pick<Stamp, 'time' | 'includes'>;

/** The type of `route.merger`, which resolves conflicts between links and one retained name. */
export interface Merger {
  /**
   * The `time` and `includes` for the stamp of the name's latest emit, which was made at `time`.
   */
  date(time: number): Dating;
  /** Records that the latest emit only echoes an incoming event, and is not a local change. */
  noteEcho(): void;
  /** Whether an incoming value must be merged even though the bus's current value outranks it. */
  needs(stamp: Stamp): boolean;
  /** Calls `emit` with the merged value. If `isOwn` is true, it is sent out with a new stamp. */
  merge(payload: unknown, stamp: Stamp, emit: (payload: unknown, isOwn: boolean) => void): void;
}

export type LinkKind = 'bridge' | 'connect' | 'mitt' | 'mqtt' | 'persist';

/** A link, as its bus's hub sees it. */
export interface AttachedLink {
  kind: LinkKind;
  /** The names and patterns in the link's allow-list, which `allows` tests a name against. */
  listed: readonly Name[];
  allows(type: Name): boolean;
  /** Unset on a receive-only link, and once the link has closed. */
  send?: ((type: Name, payload: unknown, stamp: Stamp) => void) | undefined;
  /**
   * True if sending runs no user code. Such links go first, so no nested emit can overtake them.
   */
  isQueued?: boolean | undefined;
  /** Asks the far end for its retained payloads again, because the bus has retained a new name. */
  catchUp?: (() => void) | undefined;
  /**
   * Called as soon as the name is retained, before it is emitted. `catchUp` is a microtask later.
   */
  beforeCatchUp?: (() => void) | undefined;
  /** Reads a name's current value from the far end, for links that can do so synchronously. */
  reread?: ((type: Name) => void) | undefined;
  /** Called before the first emit of each name that the link allows. May be called again. */
  beforeCarrying?: ((type: Name) => void) | undefined;
  /** For a tracer: the channel, topic or key that the link was opened with. */
  target?: unknown;
  /** For a tracer: whether outgoing events are being queued until there is a connection. */
  isOffline?: (() => boolean) | undefined;
}

/** How an event came to a bus. */
export interface Arrival {
  stamp: Stamp;
  /** The link that the event came from, followed by each link that it has been relayed to. */
  reached: AttachedLink[];
  /** The payload as it was emitted on this bus, after any schema or merge. */
  payload?: unknown;
}

/** What links tell a bus's tracer, beyond what the core does. */
export interface LinkTracer extends Tracer {
  sent(link: AttachedLink): void;
  /** Without a `failure`, the event was refused because its name is not in the allow-list. */
  refused(type: Name, payload: unknown, link: LinkKind, failure?: [error: unknown]): void;
}
