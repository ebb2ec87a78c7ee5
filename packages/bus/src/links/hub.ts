import { justAfter, now } from '../bus/clock.js';
import type { Core, Slot } from '../bus/core.js';
import type { Name } from '../bus/names.js';
import { SeenStamps } from './seen.js';
import { createOrigin, outranks } from './stamp.js';
import type { Arrival, Outlet, Stamp } from './types.js';

/** Where all the links of one bus meet: it stamps what goes out, and knows what has come in. */
export class Hub {
  /** Replaced, never changed, so that an emit under way keeps the list that it began with. */
  outlets: readonly Outlet[] = [];
  /** The stamp of each retained name's latest payload. It outlasts `forget`. */
  readonly retainedStamps = new Map<Name, Stamp>();

  readonly #core: Core;
  readonly #seen = new SeenStamps();
  readonly #origin = createOrigin();
  #sequence = 0;
  /** Events from other code get an origin of their own: unlike ours, they may still come in. */
  readonly #guestOrigin = createOrigin();
  #guestSequence = 0;
  /** The latest time that this bus has stamped or heard. */
  #clock = 0;

  constructor(core: Core) {
    this.#core = core;
    for (const [type, { held }] of core.slots) {
      if (!held) continue;
      const { time } = held;
      this.retainedStamps.set(type, { origin: this.#origin, sequence: ++this.#sequence, time });
      this.#clock = Math.max(this.#clock, time);
    }
  }

  /** A stamp for an event that comes from other code, without one. */
  stampGuest(): Stamp {
    return { origin: this.#guestOrigin, sequence: ++this.#guestSequence, time: this.#tick() };
  }

  /** Whether the bus should hear an event that has arrived. */
  isNew(type: Name, stamp: Stamp): boolean {
    if (stamp.origin === this.#origin) return false;
    return this.#core.slots.has(type)
      ? outranks(stamp, this.retainedStamps.get(type))
      : !stamp.catchUp && !this.#seen.has(stamp);
  }

  /** Sends an emit out through every link but the one that brought it. */
  relay(type: Name, payload: unknown, start: number, slot?: Slot, arrival?: Arrival): void {
    let stamp = arrival?.stamp;
    if (stamp) {
      this.#seen.add(stamp);
      this.#clock = Math.max(this.#clock, stamp.time);
    }
    if (slot) this.retainedStamps.set(type, (stamp ??= this.#stampOwn()));

    for (const outlet of this.outlets) {
      if (this.#core.isOver(start, slot)) return;
      if (outlet !== arrival?.from && outlet.allows(type)) {
        outlet.send(type, payload, (stamp ??= this.#stampOwn()));
      }
    }
  }

  #stampOwn(): Stamp {
    return { origin: this.#origin, sequence: ++this.#sequence, time: this.#tick() };
  }

  /** Passes all that the bus has heard, so an emit wins even over a peer whose clock runs ahead. */
  #tick(): number {
    return (this.#clock = Math.max(now(), justAfter(this.#clock)));
  }
}
