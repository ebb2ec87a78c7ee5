import type { DisposableIfKnown, LinkKind, Source } from '@bellwire/bus/internal';

/** Any `EventBus`, from whichever copy of Bellwire. */
export interface Bus {
  listenerCount(): number;
  emit: (...event: never) => void;
}

export interface TraceOptions {
  /** How many of the latest records are kept. The default is 1,000. */
  limit?: number | undefined;
  /** Prints each event as a collapsed console group, and each problem as a warning. */
  log?: boolean | undefined;
  /** Stops the recording when the signal aborts. */
  signal?: AbortSignal | undefined;
  /** A `Scope`. Disposing of it stops the recording. */
  scope?: { readonly signal: AbortSignal; pause(): void } | undefined;
}

/** One call of one listener. */
export interface Hearing {
  site: string | undefined;
  name: string;
  milliseconds: number;
  /** Present only if the listener threw or rejected. */
  error?: unknown;
}

export interface EventRecord {
  type: string | symbol;
  /** The payload itself, not a copy. */
  payload: unknown;
  /** Milliseconds since 1970. */
  time: number;
  source: Source;
  /** The emit during which this one was made. */
  cause: EventRecord | undefined;
  /** The listeners that ran, including later calls through a scheduler, a replay or a hold. */
  heard: Hearing[];
  /** The kinds of link that sent the event. */
  sent: LinkKind[];
  /** Set only if a `hold` or a bridge queued the event: whether it is still queued, delivered or dropped. */
  held?: 'waiting' | 'released' | 'dropped';
  /** Why an event that arrived over a link was not emitted. Absent on other events. */
  refused?: string;
  /** Set only for a request. All its messages share this record, and `payload` is the question. */
  request?: RequestRecord;
}

export interface RequestRecord {
  /**
   * Each responder known to have taken the request: its `respond` call, or the link that a remote
   * responder replied through.
   */
  takenBy: Source[];
  outcome: 'waiting' | 'answered' | 'failed' | 'timed out' | 'aborted' | 'stopped';
  /** The time from sending the question to the outcome. */
  milliseconds?: number | undefined;
  answer?: unknown;
  error?: { name: string; message: string };
}

export interface LiveListener {
  /** `'*'` for an `onAny` listener. */
  type: string | symbol;
  /** `file:line:column`, or a rule's text. Undefined if the listener predates the trace. */
  site: string | undefined;
  name: string;
}

export interface Problem {
  kind: 'failed' | 'unheard' | 'unanswered' | 'pattern' | 'repeated' | 'mutated' | 'markup';
  message: string;
  site?: string | undefined;
  element?: Element | undefined;
}

/** A position in the author's code, or in the generated code if no source map leads there. */
export interface Place {
  /** A URL, or whatever name the source map gives the file. */
  file: string;
  /** Counted from 1, like the column. */
  line: number;
  column: number;
  /** True if a source map gave this place. Otherwise it is in the code that the browser ran. */
  isMapped: boolean;
  /** Why source mapping failed. Absent if the script has no source map, as with no build step. */
  problem?: string;
  /** The text of the line, if it is known and short. */
  code?: string;
  /** For a hook's listener, the name of the React component. */
  component?: string;
}

export type Recording = DisposableIfKnown & {
  /** The last `limit` records, in the order that their emits began. */
  readonly events: EventRecord[];
  /** The listeners that are subscribed now. */
  listeners(): LiveListener[];
  /** The problems that have been found, and not dismissed. */
  problems(): Problem[];
  /** Removes a problem from the list permanently. A `failed` problem cannot be dismissed. */
  dismiss(problem: Problem): void;
  /** Finds the author's line for anything that has a `site`, by reading source maps. */
  resolve(
    subject: EventRecord | Source | Hearing | LiveListener | Problem,
  ): Promise<Place | undefined>;
  /** Finds the author's line that threw, for a listener that failed. */
  resolveError(failure: Hearing | Problem): Promise<Place | undefined>;
  /** Throws an `AggregateError` of what listeners threw or rejected with, if any did. */
  check(): void;
  /** Ends the trace. The records stay readable. */
  stop(): void;
};
