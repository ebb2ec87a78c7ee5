import type { LifecycleOptions } from '../subscription/lifecycle.js';

/** The event map of a bus that was given none: any name, any payload. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Untyped = any;

/** What `onAny` hears: a union that narrows on `type`. */
export type BusEvent<Events, Type extends keyof Events = keyof Events> = {
  [Each in Type]-?: { type: Each; payload: Events[Each] };
}[Type];

type Prefixes<
  Text,
  Start extends string = '',
  Found = '',
> = Text extends `${infer Head}${infer Rest}`
  ? Prefixes<Rest, `${Start}${Head}`, Found | `${Start}${Head}`>
  : string extends Text
    ? Found | `${Start}${string}`
    : Found;

/** The prefixes that end in a separator: `cart:` for `cart:add`. */
type Groups<Prefix> = Prefix & `${string}${':' | '.' | '/'}`;

/**
 * A name, or a prefix pattern such as `'cart:*'` that matches at least one name. Any prefix is
 * accepted, but the intersection keeps those such as `'ca*'` out of the editor's completions.
 */
export type NameFilter<Events> =
  | keyof Events
  | '*'
  | `${Groups<Prefixes<keyof Events>>}*`
  | (`${Prefixes<keyof Events> & string}*` & { readonly length: number });

/** The names that a filter matches. */
export type NamesMatching<Events, Filter> = Filter extends '*'
  ? keyof Events
  : Filter extends `${infer Prefix}*`
    ? keyof Events & `${Prefix}${string}`
    : keyof Events & Filter;

/** A filter itself if it matches a name. This is quick where listing every `NameFilter` is not. */
export type Matching<Events, Filter> = Filter extends unknown
  ? [NamesMatching<Events, Filter>] extends [never]
    ? never
    : Filter
  : never;

/** The event that an error is about. `type` is missing where the data had no readable name. */
export interface ErrorContext<Events = Untyped> {
  type: keyof Events | undefined;
  payload: unknown;
}

export type ErrorHandler<Events> = (error: unknown, context: ErrorContext<Events>) => void;

export interface BusOptions<Events> {
  /** Names whose latest payload is kept, and given to listeners that subscribe later. */
  retain?: readonly (keyof Events)[] | undefined;
  /** Defaults. Each name is retained from the start, and any emit outranks its default. */
  initial?: Partial<Events> | undefined;
  /** Gets what listeners throw or reject with. By default that is reported as uncaught. */
  onError?: ErrorHandler<Events> | undefined;
  /** How deep emits may nest before they count as a cycle. The default is 100. */
  maxDepth?: number | undefined;
}

export interface ListenerOptions<Payload = unknown> extends LifecycleOptions {
  /** Replaces the listener that has this id for the same name, so set-up code can run twice. */
  id?: PropertyKey | undefined;
  /** Only payloads that pass are heard. A type guard narrows them. */
  filter?: ((payload: Payload) => unknown) | undefined;
  /** Higher runs first; ties run in the order subscribed. The default is 0. */
  priority?: number | undefined;
  /**
   * Whether a retained payload is delivered during the subscribing call, before that call has
   * returned its unsubscribe. The default is `true`, but `false` for `onAny`.
   */
  replay?: boolean | undefined;
}

/** Options whose `filter` is a type guard. */
export type Narrowing<Options, Payload, Narrowed extends Payload> = Omit<Options, 'filter'> & {
  filter: (payload: Payload) => payload is Narrowed;
};

export type Listener<Payload> = (payload: Payload) => unknown;
