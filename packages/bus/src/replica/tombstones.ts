// How a `forget` works for a name that is stored. It is apart from the replica so that a bundle
// without `persist` leaves it out.
import { justAfter } from '../bus/now.js';
import type { Route } from '../bus/route.js';
import { drop, notify } from '../bus/value.js';
import { datingOfSet, includesOf } from './includes.js';
import { replicaOf, storesOf, type Replica } from './replica.js';
import { latestTimeOf, outranks } from './stamp.js';
import { stamperOf } from './stamper.js';
import type { Sender, Stamp } from './types.js';

export class Tombstones {
  /** The key of the last `persist` that stopped, and whether its value has gone since. */
  former: { key: string; isReset: boolean } | undefined;

  readonly #route: Route;
  readonly #replica: Replica;
  /** The latest tombstone, which is kept even when a value has followed it. */
  #latest: Stamp | undefined;
  /** The latest update of the removed value that has turned up in a storage. */
  #staleUntil = -Infinity;

  constructor(route: Route) {
    this.#route = route;
    this.#replica = replicaOf(route);
  }

  /** Takes in a record or a tombstone that a storage has read. */
  load(value: unknown, stamp: Stamp, from: Sender): void {
    if (!stamp.isRemoval && !outranks(stamp, this.#latest)) this.#refuseStale(stamp, from);
    else if (this.#replica.wants(stamp)) this.#receive(value, stamp, from);
  }

  /** Whether a value from a link is one that a storage has already shown to be removed. */
  isStale(stamp: Stamp): boolean {
    return !!this.#replica.stamp?.isRemoval && latestTimeOf(stamp) <= this.#staleUntil;
  }

  /** Leaves a tombstone for this bus's own `forget`. */
  afterForget(): void {
    const { core, type } = this.#route;
    const [stores, stamper] = [storesOf(this.#route), stamperOf(core)];
    // Between two storages, the old value's stamp must not keep the next one's record out.
    if (!stores.length) return this.#replica.reset();
    // The tombstone must outrank even a stored record that this bus has not seen yet.
    for (const store of stores) stamper.pass({ time: store.timeOf(type) });
    this.#latest = { ...stamper.stamp(datingOfSet(stamper.tick())), isRemoval: true };
    this.#leave(this.#latest);
  }

  /** Removes the value, because another bus's tombstone has won. */
  apply(stamp: Stamp): void {
    drop(this.#route);
    this.#leave(stamp);
    notify(this.#route, true);
  }

  clear(): void {
    if (this.former) this.former.isReset = true;
    this.#latest = undefined;
    this.#staleUntil = -Infinity;
  }

  #receive(value: unknown, stamp: Stamp, from: Sender): void {
    if (stamp.isRemoval && outranks(stamp, this.#latest)) this.#latest = stamp;
    this.#replica.receive(value, stamp, from);
  }

  /**
   * A tab that had not yet seen the tombstone has written over it. A channel may bring the same
   * value, which is accepted from a peer that has no such storage, since that peer will never hear
   * of the removal. So keep that copy out or, if it was faster, remove it again.
   */
  #refuseStale(stamp: Stamp, from: Sender): void {
    const [includes, current] = [includesOf(this.#latest!), this.#replica.stamp!];
    this.#staleUntil = Math.max(this.#staleUntil, latestTimeOf(stamp));
    const hasComeBack = includesOf(current).since < includes.since;
    if (!hasComeBack || latestTimeOf(stamp) <= includes.since) return;
    // The first removal's `includes` lets the updates that were made since then land on the default.
    const again = stamperOf(this.#route.core).stamp({ time: justAfter(current.time), includes });
    this.#receive(undefined, { ...again, isRemoval: true }, from);
  }

  /** Without a tombstone, a tab that still has the data would find the storage empty, and fill it. */
  #leave(stamp: Stamp): void {
    this.#replica.discardValue(stamp);
    for (const store of storesOf(this.#route)) store.save(this.#route.type);
  }
}

export const tombstonesOf = (route: Route): Tombstones =>
  (replicaOf(route).tombstones ??= new Tombstones(route));
