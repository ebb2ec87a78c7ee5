import { retainedEventOf, retainedEventsOf } from '../links/catch-up.js';
import type { Link } from '../links/link.js';
import { outranks } from '../replica/stamp.js';
import type { Stamp } from '../replica/types.js';
import type { Sender } from './sender.js';

/** Tracks a retained name's latest payload, which this link must ensure that the broker stores. */
interface Write {
  stamp: Stamp;
  /**
   * `unchecked`: the broker's stored message is not known yet. `sent`: our write is in transit, and
   * will overwrite any message that arrives before its echo. `checked`: each incoming message is
   * what the broker now stores.
   */
  state: 'unchecked' | 'sent' | 'checked';
}

const isSame = (one: Stamp, other: Stamp | undefined) =>
  one.origin === other?.origin && one.sequence === other.sequence;

/**
 * Fixes the broker's stored message after a race. A broker stores the last message to arrive, while
 * buses keep the latest stamp; when those differ, the winner must be republished. Only the two
 * writers in the race do that, because the broker would be flooded if every client did.
 */
export class OwnWrites {
  readonly #link: Link;
  readonly #sender: Sender;
  readonly #writes = new Map<string, Write>();
  /** Whether a name's stored message, if there is one, has arrived on this connection. */
  #isCaughtUp: ((type: string) => boolean) | undefined;

  constructor(link: Link, sender: Sender) {
    this.#link = link;
    this.#sender = sender;
    for (const [type, , stamp] of retainedEventsOf(link)) {
      if (typeof type === 'string') this.#writes.set(type, { stamp, state: 'unchecked' });
    }
  }

  /**
   * Returns whether the payload was sent. A catch-up payload from another link waits until the
   * broker's stored message is known, because the broker may already have it.
   */
  send(type: string, payload: unknown, stamp: Stamp): boolean {
    const mustWait = !!stamp.catchUp && !this.#isCaughtUp?.(type);
    this.#writes.set(type, { stamp, state: mustWait ? 'unchecked' : 'sent' });
    return !mustWait && this.#sender.send(type, payload, stamp, true);
  }

  /** Marks the broker's stored messages as unknown. Called when a connection begins or ends. */
  reset(): void {
    this.#isCaughtUp = undefined;
    for (const [type, write] of this.#writes) {
      const isOnItsWay = write.state === 'sent' && this.#sender.isSending(type);
      if (!isOnItsWay) write.state = 'unchecked';
    }
  }

  /** Call after the bus has processed the message, so that its retained value is up to date. */
  noteArrival(type: string, stamp: Stamp, isStored: boolean): void {
    const write = this.#writes.get(type);
    if (!write) return;
    if (write.state === 'sent' && !isSame(write.stamp, stamp)) return;
    // The session's queued messages arrive first and may be stale, so wait for the stored one.
    if (write.state === 'unchecked' && !isStored) return;
    this.#check(type, write, stamp);
  }

  /**
   * An unreadable stored message is not overwritten: it may be a newer value that only this bus
   * cannot read.
   */
  noteUnreadable(isItsName: (type: string) => boolean): void {
    for (const [type, write] of this.#writes) {
      if (write.state === 'unchecked' && isItsName(type)) write.state = 'checked';
    }
  }

  get hasUnchecked(): boolean {
    return [...this.#writes.values()].some(({ state }) => state === 'unchecked');
  }

  /**
   * Call once the broker has sent all its stored messages for the names that pass `isCaughtUp`. Any
   * of those still `unchecked` has no stored message.
   */
  noteCaughtUp(isCaughtUp: (type: string) => boolean): void {
    this.#isCaughtUp = isCaughtUp;
    for (const [type, write] of this.#writes) {
      if (write.state === 'unchecked' && isCaughtUp(type)) this.#check(type, write, undefined);
    }
  }

  #check(type: string, write: Write, stored: Stamp | undefined): void {
    write.state = 'checked';
    const [, payload, winner] = retainedEventOf(this.#link, type) ?? [];
    if (!winner || !outranks(winner, stored)) return;
    if (!isSame(write.stamp, winner) && !isSame(write.stamp, stored)) return;
    this.#writes.set(type, { stamp: winner, state: 'sent' });
    try {
      this.#sender.send(type, payload, winner, true);
    } catch (error) {
      this.#link.report(error, type, payload);
    }
  }
}
