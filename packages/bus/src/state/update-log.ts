export type Updater = (value: unknown) => unknown;

export interface Update {
  updater: Updater;
  /** When the update was made. Stamps identify the update by this time. */
  madeAt: number;
  /** The timestamp of the value that the update last produced. */
  dated: number;
  /** The update's index in the ring buffer. */
  index: number;
}

export const MOST_UPDATES = 1000;

/**
 * A state's most recent updates. It holds one more than can be reapplied, so that overflow can be
 * detected. It is a ring buffer of parallel arrays, because allocating an object for each update
 * costs more than the emit does.
 */
export class UpdateLog {
  readonly dated: number[] = [];
  readonly #updaters: Updater[] = [];
  readonly #madeAt: number[] = [];
  #count = 0;

  /** Returns the update's index in the ring buffer. */
  add(updater: Updater, madeAt: number): number {
    const index = this.#count++ % (MOST_UPDATES + 1);
    this.#updaters[index] = updater;
    this.#madeAt[index] = madeAt;
    return index;
  }

  /** The updates made after `time`, oldest first. */
  since(time: number): Update[] {
    const found: Update[] = [];
    this.#madeAt.forEach((madeAt, index) => {
      if (madeAt > time) {
        found.push({ updater: this.#updaters[index]!, madeAt, dated: this.dated[index]!, index });
      }
    });
    return found.sort((one, other) => one.madeAt - other.madeAt);
  }
}
