import { isObject, wrongArgument } from '../errors/arguments.js';

/** The part of Web Storage that `persist` uses. It has to be synchronous. */
export interface StorageLike {
  getItem(key: string): string | null | undefined;
  setItem(key: string, text: string): unknown;
  removeItem(key: string): unknown;
  /** Together with `key`, lets Bellwire find what is stored. `version` and `erase` need both. */
  readonly length?: number;
  key?(index: number): string | null;
}

export type StorageOption = 'local' | 'session' | StorageLike;

/** A failure whose cause is known. Its message is written to follow "because". */
export class StorageProblem extends Error {
  override readonly name = 'StorageProblem';
}

const isStorage = (given: unknown): given is StorageLike =>
  isObject(given) &&
  [given.getItem, given.setItem, given.removeItem].every((each) => typeof each === 'function');

const isPromise = (given: unknown): given is Promise<unknown> =>
  isObject(given) && typeof given.then === 'function';

const isNative = (storage: StorageLike) =>
  typeof Storage === 'function' && Object.prototype.isPrototypeOf.call(Storage.prototype, storage);

function findBuiltIn(name: 'localStorage' | 'sessionStorage'): StorageLike | undefined {
  // Where a browser blocks storage, reading this property throws.
  const storage: unknown = globalThis[name];
  if (storage === null) throw new StorageProblem(`${name} is null; has it been turned off?`);
  if (!isStorage(storage)) return undefined;
  // A server's own storage, such as Node's, would be shared by all its requests.
  return typeof document === 'undefined' && isNative(storage) ? undefined : storage;
}

/**
 * A storage that reports a failure once, and again only after a record has been saved. Its other
 * methods throw, so call them inside `attempt`.
 */
export class GuardedStorage {
  readonly isBuiltIn: boolean;

  readonly #option: StorageOption;
  readonly #outcome: string;
  readonly #report: (error: Error, type?: string) => void;
  #area: StorageLike | undefined;
  /** The name that the current attempt is about. */
  #type: string | undefined;
  #hasReported = false;
  /** Whether a record has ever been readable straight after it was written. */
  #readsBack = false;

  /** `outcome` starts the message of each failure. */
  constructor(
    option: StorageOption,
    outcome: string,
    report: (error: Error, type?: string) => void,
  ) {
    this.isBuiltIn = option === 'local' || option === 'session';
    if (!this.isBuiltIn && !isStorage(option)) {
      const expected = '"local", "session", or an object with getItem, setItem and removeItem';
      wrongArgument('storage', expected, option);
    }
    this.#option = option;
    this.#outcome = outcome;
    this.#report = report;
  }

  /** The storage object, as of the last attempt. */
  get area(): StorageLike | undefined {
    return this.#area;
  }

  get listsKeys(): boolean {
    const option = this.#option;
    return typeof option === 'string' || (!!option.key && typeof option.length === 'number');
  }

  checkListsKeys(feature: string): void {
    if (this.listsKeys) return;
    wrongArgument(`the storage for ${feature}`, 'an object with length and key', this.#option);
  }

  /** Returns true if there is a storage, and the task did not throw. */
  attempt(task: () => unknown, type?: string): boolean {
    const option = this.#option;
    try {
      this.#area = typeof option === 'string' ? findBuiltIn(`${option}Storage`) : option;
      if (!this.#area) return false;
      this.#type = type;
      task();
      return true;
    } catch (cause) {
      this.#fail(cause, type);
      return false;
    }
  }

  /** For a write that the application does not depend on, whose failure is not worth an error. */
  attemptQuietly(task: () => unknown): void {
    this.attempt(() => {
      try {
        task();
      } catch {
        // The caller has another way.
      }
    });
  }

  get(key: string): string | null {
    const text = this.#area!.getItem(key) ?? null;
    if (!isObject(text)) return text;
    if (isPromise(text)) text.then(undefined, () => {});
    throw new StorageProblem('its getItem did not return text; expected a synchronous storage');
  }

  set(key: string, text: string): void {
    this.#watch(this.#area!.setItem(key, text));
  }

  remove(key: string): void {
    this.#watch(this.#area!.removeItem(key));
  }

  /** For a tombstone: the data must be deleted even if there is no room to mark that. */
  setOrRemove(key: string, text: string): void {
    try {
      this.set(key, text);
    } catch {
      this.remove(key);
    }
  }

  /**
   * Like `set`, but checks that the text was kept. `previous` is what the key holds now. If the write
   * is asynchronous, returns whether it succeeds.
   */
  save(key: string, text: string, previous: string | null): Promise<boolean> | undefined {
    const result = this.#area!.setItem(key, text);
    if (isPromise(result)) {
      this.#watch(result);
      const succeed = () => ((this.#hasReported = false), true);
      return result.then(succeed, () => false);
    }
    // A cookie drops text that is too long, without throwing. But some storages write a moment later.
    if (!this.isBuiltIn) {
      const stored = this.get(key);
      if (stored === text) this.#readsBack = true;
      else if (this.#readsBack && (stored === previous || stored === null)) {
        throw new StorageProblem(
          `its storage did not keep a record of ${text.length} characters; is that too long?`,
        );
      }
    }
    this.#hasReported = false;
  }

  /** Empty for a storage that cannot list its keys. */
  keys(): string[] {
    const area = this.#area!;
    return Array.from({ length: area.length ?? 0 }, (_, index) => area.key?.(index) ?? '');
  }

  #watch(result: unknown): void {
    const type = this.#type;
    if (isPromise(result)) result.then(undefined, (cause: unknown) => this.#fail(cause, type));
  }

  #fail(cause: unknown, type: string | undefined): void {
    if (this.#hasReported) return;
    this.#hasReported = true;
    const why =
      isObject(cause) && cause.name === 'StorageProblem'
        ? cause.message
        : `its storage failed; is it full or blocked? ${cause}`;
    const message = `Bellwire: ${this.#outcome}, because ${why}`;
    this.#report(new Error(message, { cause }), type);
  }
}
