// The owner of one retained name's stamp, and of the order between its values. Every change takes
// the same steps: this file decides, bus/value.ts stores, the relay sends, and the listeners hear.
import type { Core } from '../bus/core.js';
import type { Name } from '../bus/names.js';
import { justAfter } from '../bus/now.js';
import type { Route } from '../bus/route.js';
import type { LateEmit, ReplicaSeam, Store } from '../bus/seams.js';
import { storeDefault } from '../bus/value.js';
import { datingOfSet } from './includes.js';
import { isSameStamp, latestTimeOf, outranks } from './stamp.js';
import { stamperOf, type Stamper } from './stamper.js';
import type { Tombstones } from './tombstones.js';
import type { Arrival, Current, Dating, Merger, Sender, Stamp, Updater } from './types.js';

export class Replica implements ReplicaSeam {
  /** Set by `state`. */
  merger: Merger | undefined;
  /** Set by the first `persist` of the name. */
  tombstones: Tombstones | undefined;
  /**
   * The update whose result is about to be emitted. An argument would not do, because a state's
   * write goes through a subclass's `emit`.
   */
  updater: Updater | undefined;
  updated: unknown;
  /** How the current value came, while the listeners are hearing it. Unset for this bus's own. */
  arrival: Arrival | undefined;

  readonly #route: Route;
  readonly #stamper: Stamper;
  #stamp: Stamp | undefined;
  /** Set just before the emit of a value that has its stamp already, and cleared by that emit. */
  #next: { stamp: Stamp; arrival?: Arrival | undefined } | undefined;
  /** False from a change of this bus's own, made at `#changedAt`, until its stamp is needed. */
  #isStamped: boolean;
  #changedAt = 0;

  constructor(route: Route) {
    this.#route = route;
    this.#stamper = stamperOf(route.core);
    this.#isStamped = route.status !== 'emitted';
    this.#changedAt = route.time;
  }

  /** The latest value's stamp. It outlives a `forget`, so that older values stay out. */
  get stamp(): Stamp | undefined {
    if (this.#isStamped) return this.#stamp;
    const time = this.#changedAt;
    return this.#setStamp(this.#stamper.stamp(this.merger?.date(time) ?? { time }));
  }

  beforeStore(payload: unknown, time: number): void {
    const { updater, merger } = this;
    const next = this.#next;
    this.updater = this.#next = undefined;
    if (next !== undefined) {
      this.#setStamp(next.stamp);
      this.arrival = next.arrival;
      return;
    }
    // A store with two-way sync emits what it has just heard. If that counted as a change, two such
    // stores would loop.
    if (this.arrival !== undefined && Object.is(payload, this.#route.payload)) return;

    if (updater !== undefined && Object.is(payload, this.updated)) {
      if (!merger!.isUpdating) merger!.startFrom(this.#baseOfUpdate());
      merger!.add(updater, this.#stamper.tick(time));
    } else {
      merger?.clear();
      this.#changedAt = this.#stamper.tick(time);
    }
    this.#isStamped = false;
    this.arrival = undefined;
  }

  /** After a `forget` that left no tombstone, the default counts as a `set` that replaces the value. */
  #baseOfUpdate(): Dating | undefined {
    const { stamp } = this;
    if (!stamp || stamp.isRemoval || this.#route.status === 'emitted') return stamp;
    const base = datingOfSet(justAfter(latestTimeOf(stamp)));
    this.#stamper.pass(base);
    return base;
  }

  /** Whether a value from a link would change anything. */
  wants(stamp: Stamp): boolean {
    if (outranks(stamp, this.stamp)) return true;
    return !this.tombstones?.isStale(stamp) && !!this.merger?.needs(this.#current(), stamp);
  }

  /** Takes in a value that `wants` has accepted. */
  receive(value: unknown, stamp: Stamp, from: Sender): void {
    const { core, type } = this.#route;
    if (!stamp.isRemoval && core.isTooDeep(type, value)) return;
    this.#stamper.pass(stamp);
    const merged = this.merger?.merge(this.#current(), value, stamp) ?? { value };

    if (merged.dating) {
      this.#emit(merged.value, from, this.#stamper.stamp(merged.dating));
    } else if (stamp.isRemoval) {
      this.tombstones!.apply(stamp);
    } else {
      this.#emit(merged.value, from, stamp, { stamp, reached: new Set([from]) });
    }
    for (const error of merged.errors ?? []) core.report(error, { type, payload: merged.value });
  }

  #emit(value: unknown, from: Sender, stamp: Stamp, arrival?: Arrival): void {
    this.#next = { stamp, arrival };
    try {
      emitFrom(from, this.#route.core, this.#route.type, value);
    } finally {
      this.#next = this.arrival = undefined;
    }
  }

  place({ time, emittedAt, stamp: sent }: LateEmit): 'older' | 'same' | 'newer' {
    const { stamp: latest, isOwn } = this.#current();
    const stamp =
      (sent as Stamp | undefined) ?? this.#stamper.stamp(this.merger?.date(time) ?? { time });
    if (latest) {
      if (isSameStamp(stamp, latest)) return 'same';
      const wasEmittedSince = isOwn && this.#route.emittedAt > emittedAt;
      if (wasEmittedSince || latestTimeOf(latest) > stamp.time) return 'older';
    }
    // Peers that got the event at once ignore a catch-up, so they do not hear it twice.
    this.#next = { stamp: { ...stamp, catchUp: true } };
    return 'newer';
  }

  afterForget(): void {
    if (this.tombstones) this.tombstones.afterForget();
    else this.discardValue(this.stamp);
  }

  /** Keeps nothing of the last value, so that any value from a link is accepted. */
  reset(): void {
    this.tombstones?.clear();
    this.merger?.restart();
    this.discardValue(undefined);
  }

  /** Call once the payload has been dropped. `stamp` is what keeps older values out from now on. */
  discardValue(stamp: Stamp | undefined): void {
    this.#setStamp(stamp);
    this.arrival = undefined;
    if (!this.merger) return;
    this.merger.clear();
    storeDefault(this.#route, this.merger.initial());
  }

  #setStamp(stamp: Stamp | undefined): Stamp | undefined {
    this.#isStamped = true;
    return (this.#stamp = stamp);
  }

  #current(): Current {
    const { stamp } = this;
    const { payload, status } = this.#route;
    const isOwn = stamp?.origin === this.#stamper.origin;
    return { payload, stamp, isEmitted: status === 'emitted', isOwn };
  }
}

/** For a retained route. Unless this has been called, nothing has needed the name's stamp. */
export const replicaOf = (route: Route): Replica =>
  (route.replica ??= new Replica(route)) as Replica;

/** The stamp of a name's latest value, if the name is retained and has had one. */
export const latestStampOf = ({ routes }: Core, type: Name): Stamp | undefined =>
  (routes[type]?.replica as Replica | undefined)?.stamp;

export const storesOf = ({ core, type }: Route): Store[] =>
  core.stores?.filter((store) => store.covers(type)) ?? [];

/** Emits on a link's behalf, which does not go through a subclass's `emit`. */
export function emitFrom(from: Sender, core: Core, type: Name, payload: unknown): void {
  const { tracer } = core;
  if (tracer) tracer.sender = { kind: 'link', link: from.kind, from };
  (tracer ?? core).emit(type, payload);
}
