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
