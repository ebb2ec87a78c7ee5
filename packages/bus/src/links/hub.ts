import type { Core } from '../bus/core.js';
import type { Name } from '../bus/names.js';
import type { Route } from '../bus/route.js';
import type { LinkSeam, Relay } from '../bus/seams.js';
import { emitFrom, replicaOf } from '../replica/replica.js';
import { createOrigin } from '../replica/stamp.js';
import { stamperOf, type Stamper } from '../replica/stamper.js';
import type { Arrival, Mark, Stamp } from '../replica/types.js';
import type { SeenStamps } from './seen.js';
import type { AttachedLink } from './types.js';

/** Shared by all of a bus's links. Sends each emit to them, and drops duplicates that come in. */
export class Hub implements LinkSeam {
  /** Set by the first link that needs them: see peer-link.ts and marks.ts. */
  declare seen: SeenStamps | undefined;
  declare marks: WeakMap<object, Mark> | undefined;

  declare readonly core: Core;
  readonly links = new Set<AttachedLink>();
  readonly #stamper: Stamper;
  /**
   * The incoming event about to be emitted, unless its name is retained. Read and cleared by the
   * name's relay, which runs before any listener.
   */
  #next: [Name, Arrival] | undefined;
  /**
   * Events from non-Bellwire code get a separate origin, because `isNew` drops events with this
   * bus's own origin as echoes.
   */
  readonly #guestOrigin = createOrigin();
  #guestSequence = 0;

  constructor(core: Core) {
    this.core = core;
    this.#stamper = stamperOf(core);
    core.version++;
    for (const route of core.retained) {
      const replica = replicaOf(route);
      // No peer has seen a value that was forgotten before the first link, so it keeps none out.
      if (route.status !== 'emitted') replica.reset();
    }
  }

  /** Identifies this bus to its peers. */
  get origin(): string {
    return this.#stamper.origin;
  }

  /** Creates a stamp for an event from non-Bellwire code, which arrives without one. */
  stampGuest(): Stamp {
    const time = this.#stamper.tick();
    return { origin: this.#guestOrigin, sequence: ++this.#guestSequence, time };
  }

  /** Whether an incoming event should be emitted: false for an echo, duplicate or stale value. */
  isNew(type: Name, stamp: Stamp): boolean {
    if (stamp.origin === this.#stamper.origin) return false;
    const route = this.core.routes[type];
    if (!route?.isRetained) return !stamp.catchUp && !this.seen?.has(stamp);
    const replica = replicaOf(route);
    // The name may have become retained after the first copy arrived, so accept a catch-up copy.
    return replica.stamp ? replica.wants(stamp) : !!stamp.catchUp || !this.seen?.has(stamp);
  }

  add(link: AttachedLink): void {
    this.links.add(link);
    this.core.version++;
  }

  remove(link: AttachedLink): void {
    this.links.delete(link);
    this.core.version++;
  }

  /** Emits an event that `isNew` has accepted. */
  receive(type: Name, payload: unknown, stamp: Stamp, from: AttachedLink): void {
    const { core } = this;
    if (core.isTooDeep(type, payload)) return;
    this.seen?.add(stamp);
    this.#prepare(type);
    const route = core.routes[type];
    if (route?.isRetained) return replicaOf(route).receive(payload, stamp, from);

    this.#stamper.pass(stamp);
    this.#next = [type, { stamp, reached: new Set([from]) }];
    try {
      emitFrom(from, core, type, payload);
    } finally {
      this.#next = undefined;
    }
  }

  /** A storage that has a pattern retains each name when the name is first emitted. */
  #prepare(type: Name): void {
    this.core.stores?.forEach((store) => store.open(type));
  }

  /**
   * Builds the relay: the callback that sends a name's emits to every link that allows the name,
   * except the link that the event came from.
   */
  relayFor(route: Route): Relay | undefined {
    const { type } = route;
    this.#prepare(type);
    const replica = route.isRetained ? replicaOf(route) : undefined;
    const allowing = [...this.links].filter((link) => link.allows(type));
    if (!allowing.length) return undefined;
    // Queued links go first: they run no user code on send, so no nested emit can overtake them.
    const queued = allowing.filter(({ isQueued }) => isQueued).reverse();
    const links = queued.concat(allowing.filter(({ isQueued }) => !isQueued));

    return (payload, late) => {
      const start = this.core.clock;
      const arrival = replica ? replica.arrival : this.#takeNext(type);
      const stamp = replica?.stamp ?? arrival?.stamp ?? this.#stampOf(payload);
      if (late) late.stamp = stamp;
      for (const link of links) {
        if (this.core.isOver(route, start)) return;
        if (arrival?.reached.has(link)) continue;
        arrival?.reached.add(link);
        link.send?.(type, payload, stamp);
      }
    };
  }

  #stampOf(payload: unknown): Stamp {
    const stamp = this.#stamper.stamp();
    const mark = this.marks?.get(payload as object);
    if (mark) stamp.mark = mark;
    return stamp;
  }

  #takeNext(type: Name): Arrival | undefined {
    const next = this.#next;
    if (next?.[0] !== type) return undefined;
    this.#next = undefined;
    return next[1];
  }
}

/** Returns `undefined` for a bus that has never had a link. */
export const hubOf = (core: Core): Hub | undefined => core.links as Hub | undefined;
