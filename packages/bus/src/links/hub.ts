import { justAfter, now } from '../bus/now.js';
import type { Core } from '../bus/core.js';
import type { Name } from '../bus/names.js';
import { hasEmitted, type Callback, type Route } from '../bus/route.js';
import type { LinkSeam } from '../bus/seams.js';
import type { Link } from './link.js';
import type { SeenStamps } from './seen.js';
import { createOrigin, latestTimeOf, outranks } from './stamp.js';
import type { Arrival, LinkKind, Merger, OpenLink, Stamp } from './types.js';

export const mergerOf = (route: Route | undefined): Merger | undefined =>
  route?.merger as Merger | undefined;

/** Where all the links of one bus meet: it stamps what goes out, and knows what has come in. */
export class Hub implements LinkSeam {
  /** The stamp of each retained name's latest payload. It outlasts `forget`. */
  readonly retainedStamps = new Map<Name, Stamp>();

  /** Set by the first link that needs them: see peer-link.ts and repeats.ts. */
  declare seen: SeenStamps | undefined;
  declare repeated: WeakSet<object> | undefined;

  declare readonly core: Core;
  open: readonly OpenLink[] = [];
  /** Set just before an arrival is emitted, for the relay, which that emit calls first. */
  #arrival: Arrival | undefined;
  /** The same, for as long as that emit lasts. */
  #hearing: Arrival | undefined;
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
    for (const route of core.retained) {
      if (hasEmitted(route)) this.retainedStamps.set(route.type, this.stampOwn(route, route.time));
    }
  }

  /** A stamp for an event that comes from other code, without one. */
  stampGuest(): Stamp {
    return { origin: this.#guestOrigin, sequence: ++this.#guestSequence, time: this.#tick() };
  }

  /** Whether the bus should hear an event that has arrived. */
  isNew(type: Name, stamp: Stamp): boolean {
    if (stamp.origin === this.#origin) return false;
    const route = this.core.routes[type];
    if (!route?.isRetained) return !stamp.catchUp && !this.seen?.has(stamp);
    const held = this.retainedStamps.get(type);
    // The name may have been retained since the first copy was heard.
    if (!held) return !!stamp.catchUp || !this.seen?.has(stamp);
    return outranks(stamp, held) || !!mergerOf(route)?.needs(stamp);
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
    this.seen?.add(arrival.stamp);
    this.pass(arrival.stamp);
    const emit = (merged: unknown, isOwn?: boolean) =>
      this.emit(type, merged, arrival.reached[0]!.kind, isOwn ? undefined : arrival);
    const merger = mergerOf(this.core.routes[type]);
    if (merger) merger.merge(payload, arrival.stamp, emit);
    else emit(payload);
  }

  /** Emits on a link's behalf. Without an `arrival`, the event is this bus's own, and goes to every link. */
  emit(type: Name, payload: unknown, link: LinkKind, arrival?: Arrival): void {
    const outer = this.#hearing;
    this.#arrival = this.#hearing = arrival;
    const { tracer } = this.core;
    if (tracer) tracer.source = { kind: 'link', link };
    try {
      (tracer ?? this.core).emit(type, payload);
    } finally {
      this.#arrival = undefined;
      this.#hearing = outer;
    }
  }

  /** Sends a name's emits out through every link that carries it, but the one that brought them. */
  relayFor(route: Route): Callback | undefined {
    const { type } = route;
    const links = this.open.filter((link) => link.allows(type));
    for (const link of links) link.beforeCarrying?.(type);
    const { isRetained } = route;
    // A retained payload needs its stamp even now, for a link that opens later.
    if (!links.length && !isRetained) return undefined;

    return (payload) => {
      const start = this.core.clock;
      const arrival = this.#arrival ?? (isRetained ? this.#echoed(route) : undefined);
      this.#arrival = undefined;
      let stamp = arrival?.stamp;
      if (arrival) arrival.payload = payload;
      if (isRetained) this.retainedStamps.set(type, (stamp ??= this.stampOwn(route)));

      for (const link of links) {
        if (this.core.isOver(route, start)) return;
        if (arrival?.reached.includes(link)) continue;
        arrival?.reached.push(link);
        link.send?.(type, payload, (stamp ??= this.stampOwn(route)));
      }
    };
  }

  /**
   * The arrival whose very payload a listener is emitting again, as a store that is synced both ways
   * does. That is no news, and two such stores would otherwise answer each other for ever.
   */
  #echoed(route: Route): Arrival | undefined {
    const arrival = this.#hearing;
    const isLatest = arrival && arrival.stamp === this.retainedStamps.get(route.type);
    if (!isLatest || !Object.is(arrival.payload, route.payload)) return undefined;
    mergerOf(route)?.noteEcho();
    return arrival;
  }

  /** A stamp for the bus's latest emit on a route or, with no route, for something else it does. */
  stampOwn(route?: Route, time = this.#tick()): Stamp {
    const stamp = { origin: this.#origin, sequence: ++this.#sequence, time };
    if (route?.merger) Object.assign(stamp, mergerOf(route)!.date(time));
    this.pass(stamp);
    return stamp;
  }

  /** Makes the bus's later emits outrank a stamp, and all the updates that it includes. */
  pass(stamp: Stamp): void {
    this.#clock = Math.max(this.#clock, latestTimeOf(stamp));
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
  if (!stamp || !route || !hasEmitted(route) || !allowList.allows(type)) return undefined;
  return [type, route.payload, { ...stamp, catchUp: true }];
}

/** All of those, oldest first. */
export const retainedEventsOf = (link: Link): RetainedEvent[] =>
  [...link.hub.retainedStamps.keys()]
    .map((type) => retainedEventOf(link, type))
    .filter((event) => !!event)
    .sort(([, , one], [, , other]) => one.time - other.time);
