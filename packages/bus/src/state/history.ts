// Merges updates that race on different buses, so that every update takes effect.
//
// An updated value is timestamped just after the value that it builds on, so it outranks that value
// and nothing newer. Its stamp lists the updates that it includes. A bus that receives a value
// without its own updates reapplies them to that value and sends the result.
import { justAfter } from '../bus/now.js';
import { type Route } from '../bus/route.js';
import { describe } from '../errors/arguments.js';
import { hubOf } from '../links/hub.js';
import { includedUntil, includesOf, including, lacksAny } from '../replica/includes.js';
import { createOrigin, latestTimeOf, outranks } from '../replica/stamp.js';
import type { Merger } from '../links/types.js';
import type { Dating, Includes, Stamp } from '../replica/types.js';
import { keepUnchanged } from './keep-unchanged.js';
import { MOST_UPDATES, UpdateLog, type Update, type Updater } from './update-log.js';

/** Tracks one state's local updates, and which updates its current value includes. */
export class History implements Merger {
  readonly #route: Route;
  readonly #initial: unknown;
  readonly #writer = createOrigin();
  #updates = new UpdateLog();
  /** The time up to which values from other buses are known to include our updates. */
  #confirmed = 0;

  /** The current value's timestamp. */
  #time = -Infinity;
  /**
   * What the value included when this bus received or set it. `#lastMadeAt` is the time of the last
   * local update since then, or 0.
   */
  #includes: Includes = { since: 0, writers: {} };
  #lastMadeAt = 0;
  /**
   * Whether this bus wrote the current value. Only the writer fixes a conflict, so that the other
   * buses do not all send the same fix.
   */
  #isOwn = false;
  /** Whether the fields above describe the default, as they do at first and after a removal. */
  #isEmpty = true;
  /**
   * The `emittedAt` of the last emit that the fields above reflect. On a bus with no links they are
   * brought up to date lazily.
   */
  #emittedAt = 0;

  /** The update that is being emitted, and its result. */
  #updater: Updater | undefined;
  #result: unknown;

  constructor(route: Route, initial: unknown, stamp: Stamp | undefined) {
    this.#route = route;
    this.#initial = initial;
    if (stamp) this.#takeOver(stamp);
  }

  /** Marks the next emit of `result` as an update rather than a `set`. */
  beginUpdate(updater: Updater, result: unknown): void {
    this.#noteEmit(this.#route.time);
    // After `forget`, treat the default as a `set` that replaces all the forgotten value's updates.
    if (!this.#isEmpty && this.#route.status !== 'emitted') {
      this.#replace(justAfter(latestTimeOf(this.#dating())));
    }
    this.#updater = updater;
    this.#result = result;
  }

  endUpdate(): void {
    this.#noteEmit(this.#route.time);
    this.#updater = this.#result = undefined;
  }

  /** Clears the update log, so that a discarded value's updates are never reapplied to another. */
  forget(): void {
    this.#updates = new UpdateLog();
  }

  date(time: number): Dating {
    this.#noteEmit(time);
    return this.#dating();
  }

  noteEcho(): void {
    this.#emittedAt = this.#route.emittedAt;
  }

  needs(stamp: Stamp): boolean {
    const theirs = stamp.includes;
    if (!theirs) return false;
    const dating = this.#dating();
    const ours = dating.includes;
    // A peer that missed a removal keeps updating the old value. Accept its newer updates.
    if (this.#route.status !== 'emitted') return latestTimeOf(stamp) > latestTimeOf(dating);
    // Our value builds on one that has since been replaced or forgotten.
    if (theirs.since > ours.since && !theirs.assumed) {
      return (this.#isOwn && !stamp.isRemoval) || this.#missingFrom(theirs).length > 0;
    }
    if (!this.#isOwn || theirs.since !== ours.since) return false;
    // Their value has updates that ours lacks, and their writer may have closed. We can merge for
    // it if their value lacks only our own updates, since we can reapply those.
    return (
      lacksAny(ours, theirs, this.#writer) &&
      !lacksAny(theirs, ours, this.#writer) &&
      this.#missingFrom(theirs).length <= MOST_UPDATES
    );
  }

  merge(value: unknown, stamp: Stamp, emit: (value: unknown, isOwn: boolean) => void): void {
    const { core, type, payload } = this.#route;
    const held = this.#time;
    const isOutranked = outranks(hubOf(core)!.retainedStamps.get(type) ?? stamp, stamp);
    const includes = includesOf(stamp);
    const missing = this.#missingFrom(includes);
    const problems = this.#problemsWith(includes, missing);

    this.#takeOver(stamp);
    if (stamp.isRemoval) {
      value = this.#initial;
      this.forget();
    }
    for (const { updater, madeAt, index } of missing.slice(-MOST_UPDATES)) {
      try {
        value = updater(value);
      } catch (error) {
        problems.push(error);
      }
      this.#build(stamp.isRemoval ? this.#updates.add(updater, madeAt) : index, madeAt);
    }
    if (missing.length || isOutranked) {
      this.#time = Math.max(this.#time, justAfter(held));
      this.#isOwn = true;
    }

    value = keepUnchanged(payload, value);
    if (this.#isOwn || !stamp.isRemoval) {
      this.#isEmpty = false;
      // Record the next emit in advance, so that `#noteEmit` does not mistake it for a `set`.
      this.#emittedAt = core.clock + 1;
      emit(value, this.#isOwn);
    }
    for (const problem of problems) core.report(problem, { type, payload: value });
  }

  #dating(): Dating & { includes: Includes } {
    const last = this.#lastMadeAt;
    const includes = last ? including(this.#includes, this.#writer, last) : this.#includes;
    return { time: this.#time, includes };
  }

  /** Records the route's latest emit, made at `time`, unless it has been recorded already. */
  #noteEmit(time: number): void {
    const { emittedAt, payload } = this.#route;
    if (emittedAt === this.#emittedAt) return;
    this.#emittedAt = emittedAt;
    this.#isOwn = true;
    this.#isEmpty = false;
    const updater = this.#updater;
    this.#updater = undefined;
    if (!updater || !Object.is(payload, this.#result)) return this.#replace(time);

    // Keep update times increasing, even if the system clock has been set back.
    const madeAt = Math.max(time, justAfter(this.#lastMadeAt || this.#includes.since));
    // An update of the default gets a negative time, so that it loses to every real value and to
    // updates of the default that began earlier.
    this.#time = Math.max(this.#time, -madeAt);
    this.#build(this.#updates.add(updater, madeAt), madeAt);
  }

  /**
   * Each update advances the time by one tiny step, so of two values with the same base, the one
   * with more updates wins.
   */
  #build(index: number, madeAt: number): void {
    this.#lastMadeAt = madeAt;
    this.#updates.dated[index] = this.#time = justAfter(this.#time);
  }

  #replace(time: number): void {
    this.#time = time;
    this.#includes = { since: time, writers: {} };
    this.#lastMadeAt = 0;
    this.forget();
  }

  #takeOver(stamp: Stamp): void {
    this.#time = stamp.time;
    this.#includes = includesOf(stamp);
    this.#lastMadeAt = 0;
    this.#isOwn = false;
    this.#isEmpty = !!stamp.isRemoval;
    this.#emittedAt = this.#route.emittedAt;
  }

  #missingFrom(includes: Includes): Update[] {
    const { since, assumed } = includes;
    const until = includedUntil(includes, this.#writer);
    // An older release strips `includes` when it relays our own values back. So such a value dated
    // less than a millisecond after ours counts as ours, or two buses would reapply updates for
    // ever.
    const isOurs = assumed && since < this.#time + 1;
    return this.#updates.since(until).filter(({ dated }) => !(isOurs && dated <= since));
  }

  #problemsWith({ writers, since, floor = since }: Includes, missing: Update[]): unknown[] {
    const name = describe(this.#route.type);
    const problems = [];
    if (missing.length > MOST_UPDATES) {
      problems.push(
        `a newer value of ${name} lacks more than ${MOST_UPDATES} of this bus's updates; only the last ${MOST_UPDATES} were made again`,
      );
    }
    const known = Math.max(since, this.#confirmed, writers[this.#writer] ?? 0);
    if (this.#updates.since(known).some(({ madeAt }) => madeAt <= floor)) {
      problems.push(
        `an update of ${name} may be lost; more than 32 other buses have updated it since, so its stamp no longer says`,
      );
    }
    this.#confirmed = Math.max(known, floor);
    return problems.map((problem) => new RangeError(`Bellwire: ${problem}`));
  }
}
