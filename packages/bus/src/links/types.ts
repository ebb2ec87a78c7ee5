import type { Name } from '../bus/names.js';
import type { Tracer } from '../bus/seams.js';
import type { ErrorHandler, NameFilter } from '../bus/types.js';
import type { Stamp } from '../replica/types.js';
import type { StopOptions } from '../subscription/lifecycle.js';
import type { Schema } from './schema.js';

export type SchemaMap<Events> = {
  readonly [Type in keyof Events]?: true | Schema<Events[Type]>;
} & { readonly [Symbol.iterator]?: never };

/** Names and patterns, or a map from name to `true` or to a schema for incoming payloads. */
export type AllowList<Events> = readonly NameFilter<Events>[] | SchemaMap<Events>;

export interface LinkOptions<Events> extends StopOptions {
  /** The events that may cross, in either direction. */
  events: AllowList<Events>;
  /** Called when an event cannot be sent or accepted. Defaults to the bus's own `onError`. */
  onError?: ErrorHandler<Events> | undefined;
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
  /** Asks the far end for the payloads of names that the bus has begun to retain. */
  catchUp?: ((types: Name[]) => void) | undefined;
  /**
   * Called as soon as the name is retained, before it is emitted. `catchUp` is a microtask later.
   */
  beforeCatchUp?: (() => void) | undefined;
  /** For a tracer: the channel, topic or key that the link was opened with. */
  target?: unknown;
  /** Whether the link is known to have no connection. */
  isOffline?: (() => boolean) | undefined;
  /** Why the far end is not there, if that is known. */
  problem?: (() => string | undefined) | undefined;
}

/** What links tell a bus's tracer, beyond what the core does. */
export interface LinkTracer extends Tracer {
  sent(link: AttachedLink): void;
  /** Without a `failure`, the event was refused because its name is not in the allow-list. */
  refused(type: Name, payload: unknown, link: AttachedLink, failure?: [error: unknown]): void;
}
