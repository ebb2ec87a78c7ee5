import type { Name } from '../bus/names.js';
import type { Callback } from '../bus/route.js';
import type { LinkKind, OpenLink } from '../links/types.js';

/** Where an event came from. */
export type Source =
  | { kind: 'code'; site: string | undefined }
  | { kind: 'markup'; element: Element }
  | { kind: 'link'; link: LinkKind };

export interface TracedListener {
  /** Missing for `onAny`. */
  type: Name | undefined;
  listener: Callback;
  /** Its owner's name, or else the function's. */
  name: string;
  site: string | undefined;
  /** The stack trace that `site` was read from. */
  stack: string | undefined;
  /** Set where Bellwire subscribed on a user's behalf. */
  owner: string | undefined;
  hasFilter: boolean;
  /** `Date.now()` when the trace first saw it. */
  time: number;
}

export type TracedLink = Omit<OpenLink, 'send' | 'isQueued'>;

/** What is told of a traced bus. An `Emit` is whatever the observer makes of one. */
export interface Observer<Emit> {
  siteIn(stack: string | undefined): string | undefined;
  /** Called before a retained payload is stored. The source's `site` is a whole stack trace. */
  began(type: Name, payload: unknown, source: Source, cause: Emit | undefined): Emit;
  ended(emit: Emit): void;
  /** A hold has queued it, handed it to a listener, or given it up. */
  held(emit: Emit, outcome: 'waiting' | 'released' | 'dropped'): void;
  sent(emit: Emit, link: TracedLink): void;
  refused(type: Name, payload: unknown, link: LinkKind, why: string): void;
  subscribed(listener: TracedListener): void;
  /** Has to call the listener, and give what it gives. A replay's emit may be older than the trace. */
  call(listener: TracedListener, emit: Emit | undefined, call: () => unknown): unknown;
}

export interface TracedBus {
  /** The live ones, of one name or of all. */
  listeners(type?: Name): TracedListener[];
  /** The retained names, each with its payload if one is held. */
  retained(): { type: Name; isHeld: boolean; payload: unknown }[];
  links(): readonly TracedLink[];
  /** Whether a name has a listener, a link, a hold or retention. An `onAny` that hears all does not count. */
  isHeard(type: Name): boolean;
  /** Whether a name's retained payload is this very one. */
  holds(type: Name, payload: unknown): boolean;
  stop(): void;
}
