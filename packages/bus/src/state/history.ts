import type { Name } from '../bus/names.js';
import { justAfter } from '../bus/now.js';
import { describe } from '../errors/arguments.js';
import { datingOfSet, includesOf, including } from '../replica/includes.js';
import { createOrigin } from '../replica/stamp.js';
import type {
  Current,
  Dating,
  Includes,
  Merged,
  Merger,
  Stamp,
  Updater,
} from '../replica/types.js';
import { keepUnchanged } from './keep-unchanged.js';
import { needsRebase, rebase, type Updates } from './rebase.js';
import { MOST_UPDATES, UpdateLog, type Update } from './update-log.js';

/** One state's own updates. It dates them, and keeps them for rebase.ts to run again. */
export class History implements Merger, Updates {
  writer = createOrigin();
  confirmed = 0;
  isUpdating = false;
  declare readonly initial: () => unknown;

  readonly #type: Name;
  readonly #log = new UpdateLog();
  /** While `isUpdating`: what the updates build on, the time of their result, and the last one's. */
  #base: Includes | undefined;
  #time = -Infinity;
  #lastMadeAt = -Infinity;

  constructor(type: Name, initial: () => unknown) {
    this.#type = type;
    this.initial = initial;
  }

  isInitial(value: unknown): boolean {
    const initial = this.initial();
    return Object.is(keepUnchanged(initial, value), initial);
  }

  startFrom(base: Dating | undefined): void {
    this.isUpdating = true;
    this.#base = includesOf(base ?? datingOfSet(0));
    this.#time = base?.time ?? -Infinity;
  }

  /**
   * Each update advances the time by one tiny step, so of two values with the same base, the one
   * with more updates wins. An update of the default gets a negative time, so that it loses to
   * every real value, and to updates of the default that began earlier.
   */
  add(updater: Updater, madeAt: number): void {
    this.#lastMadeAt = madeAt;
    this.#time = justAfter(Math.max(this.#time, -madeAt));
    this.#log.add(updater, madeAt, this.#time);
  }

  clear(): void {
    this.isUpdating = false;
    this.#log.clear();
  }

  restart(): void {
    this.writer = createOrigin();
    this.confirmed = 0;
  }

  date(time: number): Dating {
    if (!this.isUpdating) return datingOfSet(time);
    this.isUpdating = false;
    return { time: this.#time, includes: including(this.#base!, this.writer, this.#lastMadeAt) };
  }

  since(time: number): Update[] {
    return this.#log.since(time);
  }

  needs(current: Current, stamp: Stamp): boolean {
    return needsRebase(current, this, stamp);
  }

  merge(current: Current, value: unknown, stamp: Stamp): Merged {
    const rebased = rebase(current, this, stamp.isRemoval ? this.initial() : value, stamp);
    const { dating, missing, redone, errors } = rebased;
    this.confirmed = rebased.confirmed;
    // The updates from before a removal must never be run on another value.
    if (stamp.isRemoval) this.#log.clear();
    else this.#log.removeLast(missing);
    for (const { updater, madeAt, dated } of redone) this.#log.add(updater, madeAt, dated);

    const name = describe(this.#type);
    if (rebased.isUncertain) {
      const message = `Bellwire: an update of ${name} may be lost; more than 32 other buses have updated it since, so its stamp no longer says`;
      errors.unshift(new RangeError(message));
    }
    if (missing > MOST_UPDATES) {
      const message = `Bellwire: a newer value of ${name} lacks more than ${MOST_UPDATES} of this bus's updates; only the last ${MOST_UPDATES} were made again`;
      errors.unshift(new RangeError(message));
    }
    return { value: keepUnchanged(current.payload, rebased.value), dating, errors };
  }
}
