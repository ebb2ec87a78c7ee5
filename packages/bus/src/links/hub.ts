import { justAfter, now } from '../bus/now.js';
import type { Core } from '../bus/core.js';
import type { Name } from '../bus/names.js';
import type { Callback, Route } from '../bus/route.js';
import type { LinkSeam } from '../bus/seams.js';
import type { Link } from './link.js';
import { SeenStamps } from './seen.js';
import { createOrigin, outranks } from './stamp.js';
import type { Arrival, OpenLink, Stamp } from './types.js';

/** Where all the links of one bus meet: it stamps what goes out, and knows what has come in. */
export class Hub implements LinkSeam {
  /** The stamp of each retained name's latest payload. It outlasts `forget`. */
  readonly retainedStamps = new Map<Name, Stamp>();

  /** Payloads that their sender emits again. A link that cannot carry one says so only once. */
  readonly repeated = new WeakSet<object>();

  declare readonly core: Core;
  open: readonly OpenLink[] = [];
  /** Set just before an arrival is emitted, for the relay, which that emit calls first. */
  #arrival: Arrival | undefined;
  readonly #seen = new SeenStamps();
  readonly #origin = createOrigin();
  #sequence = 0;
  /** Events from other code get an origin of their own: unlike ours, they may still come in. */
  readonly #guestOrigin = createOrigin();
  #guestSequence = 0;
  /** The latest time that this bus has stamped or heard. */
  #clock = 0;

  constructor(core: Core) {
    this.core = core;
    core.version++;
    for (const { type, isHeld, emittedAt, time } of core.retained) {
      if (!isHeld || !emittedAt) continue;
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
    return this.core.routes[type]?.isRetained
      ? outranks(stamp, this.retainedStamps.get(type))
      : !stamp.catchUp && !this.#seen.has(stamp);
  }

  /** Links that run nobody's code when they send go first, so that nothing overtakes them. */
  add(link: OpenLink): void {
    this.open = link.isQueued ? [link, ...this.open] : [...this.open, link];
    this.core.version++;
  }

  remove(link: OpenLink): void {
    this.open = this.open.filter((other) => other !== link);
    this.core.version++;
  }

  emitArrival(type: Name, payload: unknown, arrival: Arrival): void {
    if (this.core.isTooDeep(type, payload)) return;
    this.#seen.add(arrival.stamp);
    this.#clock = Math.max(this.#clock, arrival.stamp.time);
    this.#arrival = arrival;
    const { tracer } = this.core;
    if (tracer) tracer.source = { kind: 'link', link: arrival.from.kind };
    try {
      (tracer ?? this.core).emit(type, payload);
    } finally {
      this.#arrival = undefined;
    }
  }

  /** Sends a name's emits out through every link that carries it, but the one that brought them. */
  relayFor(route: Route): Callback | undefined {
    const { type, isRetained } = route;
    const links = this.open.filter((link) => link.allows(type));
    // A retained payload needs its stamp even now, for a link that opens later.
    if (!links.length && !isRetained) return undefined;

    return (payload) => {
      const start = this.core.clock;
      const arrival = this.#arrival;
      this.#arrival = undefined;
      let stamp = arrival?.stamp;
      if (isRetained) this.retainedStamps.set(type, (stamp ??= this.#stampOwn()));

      for (const link of links) {
        if (this.core.isOver(route, start)) return;
        if (link !== arrival?.from) link.send?.(type, payload, (stamp ??= this.#stampOwn()));
      }
    };
  }

  #stampOwn(): Stamp {
    return { origin: this.#origin, sequence: ++this.#sequence, time: this.#tick() };
  }

  /** Passes all that the bus has heard, so an emit wins even over a peer whose clock runs ahead. */
  #tick(): number {
    return (this.#clock = Math.max(now(), justAfter(this.#clock)));
  }
}

/** Missing on a bus that has never had a link. */
export const hubOf = (core: Core): Hub | undefined => core.links as Hub | undefined;

type RetainedEvent = [type: Name, payload: unknown, stamp: Stamp];

/** A name's retained event, if the link carries it, as a newcomer should hear it. */
export function retainedEventOf({ hub, allowList }: Link, type: Name): RetainedEvent | undefined {
  const stamp = hub.retainedStamps.get(type);
  const route = hub.core.routes[type];
  if (!stamp || !route?.isHeld || !allowList.allows(type)) return undefined;
  return [type, route.payload, { ...stamp, catchUp: true }];
}

/** All of those, oldest first. */
export const retainedEventsOf = (link: Link): RetainedEvent[] =>
  [...link.hub.retainedStamps.keys()]
    .map((type) => retainedEventOf(link, type))
    .filter((event) => !!event)
    .sort(([, , one], [, , other]) => one.time - other.time);
