export type Updater = (value: unknown) => unknown;

export interface Update {
  updater: Updater;
  /** When it was made, which is how stamps name it. */
  madeAt: number;
  /** The time of the value that it last went into. */
  dated: number;
  /** Its place in the log. */
  index: number;
}

export const MOST_UPDATES = 1000;

/**
 * A state's latest updates: one more than can be made again, so that it can tell when that is too few.
 * It is a ring of plain arrays, because an object for each update costs more than the emit does.
 */
export class UpdateLog {
  readonly dated: number[] = [];
  readonly #updaters: Updater[] = [];
  readonly #madeAt: number[] = [];
  #count = 0;

  /** Returns its index. */
  add(updater: Updater, madeAt: number): number {
    const index = this.#count++ % (MOST_UPDATES + 1);
    this.#updaters[index] = updater;
    this.#madeAt[index] = madeAt;
    return index;
  }

  /** Those made after a time, oldest first. */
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
