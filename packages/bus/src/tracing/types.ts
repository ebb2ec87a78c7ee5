import type { Name } from '../bus/names.js';
import type { Callback, Route } from '../bus/route.js';
import type { LinkKind, AttachedLink } from '../links/types.js';

/** Where an event came from. */
export type Source =
  | { kind: 'code'; site: string | undefined }
  | { kind: 'markup'; element: Element }
  | { kind: 'link'; link: LinkKind };

export interface TracedListener {
  /** `undefined` for an `onAny` listener. */
  type: Name | undefined;
  listener: Callback;
  /** The owner's name if there is one, or else the function's name. */
  name: string;
  site: string | undefined;
  /** The stack trace that `site` was read from. */
  stack: string | undefined;
  /** The feature or component, if Bellwire subscribed on the user's behalf. */
  owner: string | undefined;
  hasFilter: boolean;
  /** For an `onAny` listener: its names and patterns. */
  filters: readonly Name[] | undefined;
  /** `Date.now()` when the tracer first saw the listener. */
  time: number;
}

export type TracedLink = Omit<AttachedLink, 'send' | 'isQueued'>;

/** Receives a traced bus's activity. `Emit` is the observer's own record of one emit. */
export interface Observer<Emit> {
  siteIn(stack: string | undefined): string | undefined;
  /** Called before a retained payload is stored. The source's `site` is a whole stack trace. */
  began(type: Name, payload: unknown, source: Source, cause: Emit | undefined): Emit;
  ended(emit: Emit): void;
  /** Called when `hold` queues, delivers or drops the event. */
  held(emit: Emit, outcome: 'waiting' | 'released' | 'dropped'): void;
  sent(emit: Emit, link: TracedLink): void;
  refused(type: Name, payload: unknown, link: TracedLink, why: string): void;
  subscribed(listener: TracedListener): void;
  /**
   * Must invoke `call` and return its result. `emit` is `undefined` for the replay of a payload
   * that was emitted before tracing began.
   */
  call(listener: TracedListener, emit: Emit | undefined, call: () => unknown): unknown;
}

export interface TracedBus {
  /** The current listeners of one name, or of all names. */
  listeners(type?: Name): TracedListener[];
  /** The retained names, each with its payload if it has one. */
  retained(): Pick<Route, 'type' | 'status' | 'payload'>[];
  links(): readonly TracedLink[];
  /**
   * Whether a name is retained or has a listener, link or hold. An unfiltered `onAny` listener does
   * not count.
   */
  isHeard(type: Name): boolean;
  /**
   * Whether `payload` is identical (`===`) to the name's retained payload. A state's default does
   * not count unless it was emitted.
   */
  retains(type: Name, payload: unknown): boolean;
  stop(): void;
}
