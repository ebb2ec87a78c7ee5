// How updates that race all come to count.
//
// A value is dated just after the value that it builds on, so it outranks that one and nothing newer.
// Its stamp says which updates it includes. A bus that hears a value which lacks its own updates runs
// them again on that value, and sends the result.
import { justAfter } from '../bus/now.js';
import { hasEmitted, type Route } from '../bus/route.js';
import { describe } from '../errors/arguments.js';
import { hubOf } from '../links/hub.js';
import { includedUntil, includesOf, including, lacksAny } from '../links/includes.js';
import { createOrigin, latestTimeOf, outranks } from '../links/stamp.js';
import type { Dating, Includes, Merger, Stamp } from '../links/types.js';
import { keepUnchanged } from './keep-unchanged.js';
import { MOST_UPDATES, UpdateLog, type Update, type Updater } from './update-log.js';

/** One state's own updates, and what its present value is made of. */
export class History implements Merger {
  readonly #route: Route;
  readonly #initial: unknown;
  readonly #writer = createOrigin();
  #updates = new UpdateLog();
  /** The time up to which another bus has been heard to include them. */
  #confirmed = 0;

  /** The present value's time. */
  #time = -Infinity;
  /** What the value included when this bus took it over, and when its last update since was made. */
  #includes: Includes = { since: 0, writers: {} };
  #lastMadeAt = 0;
  /** Whether this bus wrote the present value. Only that bus repairs it, or every bus would. */
  #isOwn = false;
  /** Whether the fields above describe the default, as they do at first and after a removal. */
  #isEmpty = true;
  /** The last emit that they take account of. A bus with no link catches up only when it has to. */
  #emittedAt = 0;

  /** The update that is being emitted, and its result. */
  #updater: Updater | undefined;
  #result: unknown;

  constructor(route: Route, initial: unknown, stamp: Stamp | undefined) {
    this.#route = route;
    this.#initial = initial;
    if (stamp) this.#takeOver(stamp);
  }

  /** Says that the next emit of `result` is an update, and not a replacement. */
  beginUpdate(updater: Updater, result: unknown): void {
    this.#noteEmit(this.#route.time);
    // After `forget`, the default has replaced all that the forgotten value included.
    if (!this.#isEmpty && !hasEmitted(this.#route)) {
      this.#replace(justAfter(latestTimeOf(this.#dating())));
    }
    this.#updater = updater;
    this.#result = result;
  }

  endUpdate(): void {
    this.#noteEmit(this.#route.time);
    this.#updater = this.#result = undefined;
  }

  /** The updates went with the value, and must not come back on another. */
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
    // A peer that never heard of a removal goes on from the old value, and must not go unheard.
    if (!hasEmitted(this.#route)) return latestTimeOf(stamp) > latestTimeOf(dating);
    // Our value goes on from something that has been replaced, or forgotten, since.
    if (theirs.since > ours.since && !theirs.assumed) {
      return (this.#isOwn && !stamp.isRemoval) || this.#missingFrom(theirs).length > 0;
    }
    if (!this.#isOwn || theirs.since !== ours.since) return false;
    // Their writer may have gone. If our value has only our own updates over theirs, we can do it.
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
      // That of the emit which follows, so that it is not taken for a replacement.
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

  /** Takes account of the route's latest emit, which was made at `time`, unless that is done. */
  #noteEmit(time: number): void {
    const { emittedAt, payload } = this.#route;
    if (emittedAt === this.#emittedAt) return;
    this.#emittedAt = emittedAt;
    this.#isOwn = true;
    this.#isEmpty = false;
    const updater = this.#updater;
    this.#updater = undefined;
    if (!updater || !Object.is(payload, this.#result)) return this.#replace(time);

    // The clock may have been set back.
    const madeAt = Math.max(time, justAfter(this.#lastMadeAt || this.#includes.since));
    // An update of the default has to lose to every real value, and to updates that began earlier.
    this.#time = Math.max(this.#time, -madeAt);
    this.#build(this.#updates.add(updater, madeAt), madeAt);
  }

  /** Each update is one step, so of two values on one base, that with more updates wins. */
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
    // An earlier release drops the field from our own values too. A value within a millisecond of
    // ours is taken for one of those, or two buses would answer each other for ever.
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
