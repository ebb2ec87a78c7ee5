/** What the sender of an event tells the queues on its way. See docs/formats.md. */
export interface Mark {
  /** Names a group of events that their sender may stop wanting. */
  ticket?: string | undefined;
  /** The earlier events with this `ticket` are no longer wanted. */
  withdraws?: true | undefined;
  /** The sender repeats this event, so it is not worth queuing. */
  fleeting?: true | undefined;
}

/** Uniquely identifies an emit, whichever links it travels through. */
export interface Stamp {
  mark?: Mark | undefined;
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

/** A link, as far as an arrival needs to know it. */
export interface Sender {
  kind: string;
}

/** How an event came to a bus. */
export interface Arrival {
  stamp: Stamp;
  /** The link that the event came from, and each link that it has been relayed to. */
  reached: Set<Sender>;
}

export type Updater = (value: unknown) => unknown;

/** A replica's value, as a merge sees it. */
export interface Current {
  payload: unknown;
  /** After a `forget`, this is the stamp of the forgotten value or of its tombstone. */
  stamp: Stamp | undefined;
  /** False for a default. */
  isEmitted: boolean;
  /** Whether this bus made the stamp. */
  isOwn: boolean;
}

export interface Merged {
  value: unknown;
  /** Set if the result is a new value of this bus's own, which every link has to be sent. */
  dating?: Dating | undefined;
  /** To report once the value has been emitted. */
  errors?: unknown[];
}

/** What a `state` adds to its name's replica: a default, and updates that can be run again. */
export interface Merger {
  initial(): unknown;
  isInitial(value: unknown): boolean;
  /** Whether there have been updates since the last call of `date` or `clear`. */
  readonly isUpdating: boolean;
  /** Names the value that the next update builds on. `undefined` is the default. */
  startFrom(base: Dating | undefined): void;
  add(updater: Updater, madeAt: number): void;
  /** Discards the updates, because a `set` or a `forget` has replaced them. */
  clear(): void;
  /** Makes later updates those of a new writer, which no earlier value lists. */
  restart(): void;
  /** Dates the result of the updates in progress or, if there are none, a `set` made at `time`. */
  date(time: number): Dating;
  /** Whether an incoming value must be merged even though the current value outranks it. */
  needs(current: Current, stamp: Stamp): boolean;
  merge(current: Current, value: unknown, stamp: Stamp): Merged;
}
