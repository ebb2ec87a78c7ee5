export type Updater = (value: unknown) => unknown;

export interface Update {
  updater: Updater;
  /** When it was made, which is how stamps name it. */
  madeAt: number;
  /** The time of the value that it last went into. */
  dated: number;
}

export const MOST_UPDATES = 1000;

/**
 * A state's latest updates: one more than can be made again, so that it can tell when that is too few.
 * It is a ring whose records are reused, because records that outlive a garbage collection are costly.
 */
export class UpdateLog {
  readonly #ring: Update[] = [];
  #count = 0;

  add(updater: Updater, madeAt: number): Update {
    const index = this.#count++ % (MOST_UPDATES + 1);
    const update = (this.#ring[index] ??= { updater, madeAt, dated: madeAt });
    update.updater = updater;
    update.madeAt = madeAt;
    return update;
  }

  /** Oldest first. */
  filter(test: (update: Update) => boolean): Update[] {
    return this.#ring.filter(test).sort((one, other) => one.madeAt - other.madeAt);
  }
}
