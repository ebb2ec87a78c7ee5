import { describe, isObject, wrongArgument } from '../errors/arguments.js';

/** The part of Web Storage that `persist` uses. It has to be synchronous. */
export interface StorageLike {
  getItem(key: string): string | null | undefined;
  setItem(key: string, text: string): unknown;
  removeItem(key: string): unknown;
  /** Together with `key`, lets `persist` find the stored names that match a pattern. */
  readonly length?: number;
  key?(index: number): string | null;
}

export type StorageOption = 'local' | 'session' | StorageLike;

const isStorage = (given: unknown): given is StorageLike =>
  isObject(given) &&
  [given.getItem, given.setItem, given.removeItem].every((each) => typeof each === 'function');

/** `use` and `write` return true if the storage exists and the action did not throw. */
export interface StorageGuard {
  isBuiltIn: boolean;
  use(act: (storage: StorageLike) => void, type?: string): boolean;
  write: StorageGuard['use'];
}

/** Reports a full or blocked storage once, and again only after a write has succeeded. */
export function guardStorage(
  option: StorageOption,
  key: string,
  report: (error: Error, type?: string) => void,
): StorageGuard {
  const isBuiltIn = option === 'local' || option === 'session';
  if (!isBuiltIn && !isStorage(option)) {
    const expected = '"local", "session", or an object with getItem, setItem and removeItem';
    wrongArgument('storage', expected, option);
  }
  let hasReported = false;

  const use: StorageGuard['use'] = (act, type) => {
    try {
      // Where a browser blocks storage, reading this property throws.
      const storage = isBuiltIn ? globalThis[`${option}Storage`] : option;
      if (isBuiltIn && !isStorage(storage)) return false;
      act(storage);
      return true;
    } catch (cause) {
      if (hasReported) return false;
      hasReported = true;
      const message = `Bellwire: ${describe(key)} is not being saved, because its storage failed; is it full or blocked? ${cause}`;
      report(new Error(message, { cause }), type);
      return false;
    }
  };

  return {
    isBuiltIn,
    use,
    write(act, type) {
      const isWritten = use(act, type);
      hasReported &&= !isWritten;
      return isWritten;
    },
  };
}
