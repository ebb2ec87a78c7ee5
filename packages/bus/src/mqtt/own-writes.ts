import { retainedEventOf, retainedEventsOf } from '../links/hub.js';
import type { Link } from '../links/link.js';
import { outranks } from '../links/stamp.js';
import type { Stamp } from '../links/types.js';
import type { Sender } from './sender.js';

/** The latest payload of a retained name that this link is to see stored. */
interface Write {
  stamp: Stamp;
  /**
   * `unchecked`: what the broker has stored is not known yet. `sent`: the write is on its way, so
   * whatever comes before its echo is replaced by it. `checked`: each arrival is what the broker has.
   */
  state: 'unchecked' | 'sent' | 'checked';
}

const isSame = (one: Stamp, other: Stamp | undefined) =>
  one.origin === other?.origin && one.sequence === other.sequence;

/**
 * A broker stores the last message to arrive, while buses keep the latest stamp. Where those differ,
 * the winner has to be published again. Only the two writers do that, since every client would flood.
 */
export class OwnWrites {
  readonly #link: Link;
  readonly #sender: Sender;
  readonly #writes = new Map<string, Write>();
  /** Whether a name's stored message, if it has one, has come on this connection. */
  #isCaughtUp: ((type: string) => boolean) | undefined;

  constructor(link: Link, sender: Sender) {
    this.#link = link;
    this.#sender = sender;
    for (const [type, , stamp] of retainedEventsOf(link)) {
      if (typeof type === 'string') this.#writes.set(type, { stamp, state: 'unchecked' });
    }
  }

  /** Returns whether it was sent. An old payload from another link waits, as the broker may have it. */
  send(type: string, payload: unknown, stamp: Stamp): boolean {
    const mustWait = !!stamp.catchUp && !this.#isCaughtUp?.(type);
    this.#writes.set(type, { stamp, state: mustWait ? 'unchecked' : 'sent' });
    return !mustWait && this.#sender.send(type, payload, stamp, true);
  }

  /** Forgets what the broker had, for a connection that begins or ends. */
  reset(): void {
    this.#isCaughtUp = undefined;
    for (const [type, write] of this.#writes) {
      const isOnItsWay = write.state === 'sent' && this.#sender.isSending(type);
      if (!isOnItsWay) write.state = 'unchecked';
    }
  }

  /** Called after the bus has had its chance to hear the message. */
  noteArrival(type: string, stamp: Stamp, isStored: boolean): void {
    const write = this.#writes.get(type);
    if (!write) return;
    if (write.state === 'sent' && !isSame(write.stamp, stamp)) return;
    // The session's queue comes first, and holds what has been replaced since.
    if (write.state === 'unchecked' && !isStored) return;
    this.#check(type, write, stamp);
  }

  /** What the broker stores may be a winner that only this bus cannot read, so it is left alone. */
  noteUnreadable(isItsName: (type: string) => boolean): void {
    for (const [type, write] of this.#writes) {
      if (write.state === 'unchecked' && isItsName(type)) write.state = 'checked';
    }
  }

  get hasUnchecked(): boolean {
    return [...this.#writes.values()].some(({ state }) => state === 'unchecked');
  }

  /** The broker has sent all that it stores of some names, so it lacks the rest of those. */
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
