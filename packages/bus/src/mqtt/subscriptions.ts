import type { Member, Session } from './session.js';
import { hintOfEscape } from './topics.js';

const FIRST_PAUSE = 1000;
const LONGEST_PAUSE = 60_000;

/** Keeps a link subscribed to its filters, retrying refused ones with exponential backoff. */
export class Subscriptions {
  readonly #session: Session;
  readonly #member: Member;
  readonly #onGranted: (filters: string[]) => void;
  /** The filters that were reported as refused, and have not been granted since. */
  readonly #refused = new Set<string>();
  #hasReportedQos = false;
  #timer: ReturnType<typeof setTimeout> | undefined;
  /** Incremented by each `stop`, so that late responses to an earlier round are ignored. */
  #round = 0;
  #isPending = false;
  #holdsOutbox = false;

  /** `onGranted` gets all the filters that the broker has granted so far in a round. */
  constructor(session: Session, member: Member, onGranted: (filters: string[]) => void) {
    this.#session = session;
    this.#member = member;
    this.#onGranted = onGranted;
  }

  /**
   * Subscribes even if the broker's session already has the filters, because the broker sends its
   * stored messages only in response to a subscribe.
   */
  start(): void {
    this.#endRound();
    this.#setPending(true);
    this.#subscribe(this.#member.filters, FIRST_PAUSE);
  }

  stop(): void {
    this.#endRound();
    this.#setPending(false);
  }

  /**
   * From now on, nothing is published until the broker has answered each `start`. A broker may
   * store a publish before it handles an earlier subscribe, and then never sends what it replaced.
   */
  holdOutbox(): void {
    if (this.#holdsOutbox) return;
    this.#holdsOutbox = true;
    this.#setPending(this.#isPending);
  }

  #setPending(isPending: boolean): void {
    this.#isPending = isPending;
    this.#session.outbox.setWaiting(this, isPending && this.#holdsOutbox);
  }

  #endRound(): void {
    this.#round++;
    clearTimeout(this.#timer);
  }

  #subscribe(filters: readonly string[], pause: number): void {
    const round = this.#round;
    let unanswered = filters.length;
    for (const filter of filters) {
      this.#session.subscribe(this.#member, filter, (cause, qos) => {
        if (round !== this.#round) return;
        const error = cause ? this.#noteRefused(filter, cause) : this.#noteGranted(filter, qos);
        if (!--unanswered) this.#onAnswered(filters, pause);
        // Report last, because `onError` may stop the link.
        if (error) this.#member.report(error);
      });
    }
  }

  #onAnswered(filters: readonly string[], pause: number): void {
    this.#setPending(false);
    const refused = filters.filter((filter) => this.#refused.has(filter));
    if (refused.length) {
      const nextPause = Math.min(pause * 2, LONGEST_PAUSE);
      this.#timer = setTimeout(() => this.#subscribe(refused, nextPause), pause);
    }
    if (refused.length < filters.length) {
      this.#onGranted(this.#member.filters.filter((filter) => !this.#refused.has(filter)));
    }
  }

  #noteRefused(filter: string, cause: Error): Error | undefined {
    if (this.#refused.has(filter)) return;
    this.#refused.add(filter);
    const message = `Bellwire: could not subscribe to "${filter}", and will keep trying. ${cause.message}`;
    return new Error(message + hintOfEscape(filter), { cause });
  }

  #noteGranted(filter: string, qos: number | undefined): Error | undefined {
    this.#refused.delete(filter);
    if (qos !== 0 || this.#hasReportedQos) return;
    this.#hasReportedQos = true;
    return new Error(
      `Bellwire: the broker grants only QoS 0 for "${filter}", so events can be lost when the connection drops`,
    );
  }
}
