import { justAfter, now } from '../bus/now.js';
import type { Core } from '../bus/core.js';
import type { Name } from '../bus/names.js';
import { type Callback, type Route } from '../bus/route.js';
import type { LinkSeam } from '../bus/seams.js';
import type { Link } from './link.js';
import type { SeenStamps } from './seen.js';
import { createOrigin, latestTimeOf, outranks } from '../replica/stamp.js';
import type { Arrival, LinkKind, Merger, AttachedLink } from './types.js';
import type { Stamp } from '../replica/types.js';

export const mergerOf = (route: Route | undefined): Merger | undefined =>
  route?.merger as Merger | undefined;

/** Shared by all of a bus's links. Stamps outgoing events and deduplicates incoming ones. */
export class Hub implements LinkSeam {
  /** The stamp of each retained name's latest payload. It is kept even after `forget`. */
  readonly retainedStamps = new Map<Name, Stamp>();

  /** Set by the first link that needs them: see peer-link.ts and repeats.ts. */
  declare seen: SeenStamps | undefined;
  declare repeated: WeakSet<object> | undefined;

  declare readonly core: Core;
  open: readonly AttachedLink[] = [];
  /** The incoming event about to be emitted. Read and cleared by the relay, which runs first. */
  #arrival: Arrival | undefined;
  /** The incoming event being emitted. Unlike `#arrival`, it stays set for the whole emit. */
  #hearing: Arrival | undefined;
  readonly #origin = createOrigin();
  #sequence = 0;
  /**
   * Events from non-Bellwire code get a separate origin, because `isNew` drops events with this
   * bus's own origin as echoes.
   */
  readonly #guestOrigin = createOrigin();
  #guestSequence = 0;
  /** The latest timestamp that this bus has created or received. */
  #clock = 0;

  constructor(core: Core) {
    this.core = core;
    core.version++;
    for (const route of core.retained) {
      if (route.status === 'emitted')
        this.retainedStamps.set(route.type, this.stampOwn(route, route.time));
    }
  }

  /** Creates a stamp for an event from non-Bellwire code, which arrives without one. */
  stampGuest(): Stamp {
    return { origin: this.#guestOrigin, sequence: ++this.#guestSequence, time: this.#tick() };
  }

  /** Whether an incoming event should be emitted: false for an echo, duplicate or stale value. */
  isNew(type: Name, stamp: Stamp): boolean {
    if (stamp.origin === this.#origin) return false;
    const route = this.core.routes[type];
    if (!route?.isRetained) return !stamp.catchUp && !this.seen?.has(stamp);
    const held = this.retainedStamps.get(type);
    // The name may have become retained after the first copy arrived, so accept a catch-up copy.
    if (!held) return !!stamp.catchUp || !this.seen?.has(stamp);
    return outranks(stamp, held) || !!mergerOf(route)?.needs(stamp);
  }

  /** Queued links go first: they run no user code on send, so no nested emit can overtake them. */
  add(link: AttachedLink): void {
    this.open = link.isQueued ? [link, ...this.open] : [...this.open, link];
    this.core.version++;
  }

  remove(link: AttachedLink): void {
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

  /**
   * Emits on a link's behalf. Without an `arrival`, the event counts as this bus's own and is sent
   * to every link.
   */
  emit(type: Name, payload: unknown, link: LinkKind, arrival?: Arrival): void {
    const outer = this.#hearing;
    this.#arrival = this.#hearing = arrival;
    const { tracer } = this.core;
    if (tracer) tracer.sender = { kind: 'link', link };
    try {
      (tracer ?? this.core).emit(type, payload);
    } finally {
      this.#arrival = undefined;
      this.#hearing = outer;
    }
  }

  /**
   * Builds the relay: the callback that sends a name's emits to every link that allows the name,
   * except the link that the event came from.
   */
  relayFor(route: Route): Callback | undefined {
    const { type } = route;
    const links = this.open.filter((link) => link.allows(type));
    for (const link of links) link.beforeCarrying?.(type);
    const { isRetained } = route;
    // A retained payload needs a stamp even with no links, because a link may open later.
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
   * Returns the incoming event if a listener is re-emitting its identical payload, as a store with
   * two-way sync does. The echo must not count as a new event, or two such stores would loop.
   */
  #echoed(route: Route): Arrival | undefined {
    const arrival = this.#hearing;
    const isLatest = arrival && arrival.stamp === this.retainedStamps.get(route.type);
    if (!isLatest || !Object.is(arrival.payload, route.payload)) return undefined;
    mergerOf(route)?.noteEcho();
    return arrival;
  }

  /** Creates a stamp for the bus's latest emit on `route` or, with no route, for a `forget`. */
  stampOwn(route?: Route, time = this.#tick()): Stamp {
    const stamp = { origin: this.#origin, sequence: ++this.#sequence, time };
    if (route?.merger) Object.assign(stamp, mergerOf(route)!.date(time));
    this.pass(stamp);
    return stamp;
  }

  /** Advances the clock so that later emits outrank `stamp` and every update that it includes. */
  pass(stamp: Stamp): void {
    this.#clock = Math.max(this.#clock, latestTimeOf(stamp));
  }

  /**
   * Returns a time later than any seen so far, so a new emit wins even if a peer's clock is fast.
   */
  #tick(): number {
    return (this.#clock = Math.max(now(), justAfter(this.#clock)));
  }
}

/** Returns `undefined` for a bus that has never had a link. */
export const hubOf = (core: Core): Hub | undefined => core.links as Hub | undefined;

type RetainedEvent = [type: Name, payload: unknown, stamp: Stamp];

/** A name's retained event, marked as a catch-up for a new peer, if the link allows the name. */
export function retainedEventOf({ hub, allowList }: Link, type: Name): RetainedEvent | undefined {
  const stamp = hub.retainedStamps.get(type);
  const route = hub.core.routes[type];
  if (!stamp || !route || route.status !== 'emitted' || !allowList.allows(type)) return undefined;
  return [type, route.payload, { ...stamp, catchUp: true }];
}

/** All the retained events that the link allows, oldest first. */
export const retainedEventsOf = (link: Link): RetainedEvent[] =>
  [...link.hub.retainedStamps.keys()]
    .map((type) => retainedEventOf(link, type))
    .filter((event) => !!event)
    .sort(([, , one], [, , other]) => one.time - other.time);
