import type { Updater } from '../replica/types.js';

export interface Update {
  updater: Updater;
  /** When the update was made. Stamps identify the update by this time. */
  madeAt: number;
  /** The time in the stamp of the value that the update last produced. */
  dated: number;
}

export const MOST_UPDATES = 1000;

/** One more than can be run again, so that overflow can be detected. */
const CAPACITY = MOST_UPDATES + 1;

/**
 * A state's most recent updates, in the order that they were made. It is a ring buffer of parallel
 * arrays, because keeping an object for each update costs more than the emit does.
 */
export class UpdateLog {
  #updaters: Updater[] = [];
  readonly #madeAt: number[] = [];
  readonly #dated: number[] = [];
  /** Where the next update goes. */
  #end = 0;
  #size = 0;

  add(updater: Updater, madeAt: number, dated: number): void {
    const index = this.#end;
    this.#updaters[index] = updater;
    this.#madeAt[index] = madeAt;
    this.#dated[index] = dated;
    this.#end = index + 1 === CAPACITY ? 0 : index + 1;
    if (this.#size < CAPACITY) this.#size++;
  }

  /** The updates made after `time`, oldest first. */
  since(time: number): Update[] {
    const found: Update[] = [];
    while (found.length < this.#size) {
      const index = this.#indexBack(found.length + 1);
      const madeAt = this.#madeAt[index]!;
      if (madeAt <= time) break;
      found.push({ updater: this.#updaters[index]!, madeAt, dated: this.#dated[index]! });
    }
    return found.reverse();
  }

  removeLast(count: number): void {
    this.#end = this.#indexBack(count);
    this.#size -= count;
  }

  /** Also lets go of the updaters, and so of whatever they capture. */
  clear(): void {
    if (this.#updaters.length === 0) return;
    this.#updaters = [];
    this.#end = this.#size = 0;
  }

  #indexBack(count: number): number {
    return (this.#end - count + CAPACITY) % CAPACITY;
  }
}
