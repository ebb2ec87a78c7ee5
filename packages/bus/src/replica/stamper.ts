import type { Core } from '../bus/core.js';
import { justAfter, now } from '../bus/now.js';
import { createOrigin, latestTimeOf } from './stamp.js';
import type { Dating, Stamp } from './types.js';

/** Makes the stamps of one bus's own events. */
export class Stamper {
  readonly origin = createOrigin();
  #sequence = 0;
  /** The latest time that this bus has made or received. */
  #time = 0;

  /**
   * Returns a time later than any seen so far, so that a new emit wins even if a peer's clock is
   * fast, or this one has been set back.
   */
  tick(time = now()): number {
    return (this.#time = Math.max(time, justAfter(this.#time)));
  }

  /** Makes later emits outrank a value, and every update that it includes. */
  pass(dating: Dating): void {
    this.#time = Math.max(this.#time, latestTimeOf(dating));
  }

  stamp(dating: Dating = { time: this.tick() }): Stamp {
    this.pass(dating);
    return { origin: this.origin, sequence: ++this.#sequence, ...dating };
  }
}

export const stamperOf = (core: Core): Stamper => (core.stamper ??= new Stamper()) as Stamper;
