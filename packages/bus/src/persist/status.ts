import { isSameStamp } from '../replica/stamp.js';
import type { Stamp } from '../replica/types.js';
import { keyOf, type Place } from './keys.js';
import type { PersistStatus } from './persist.js';
import { peekStamp } from './record.js';
import type { Settings } from './settings.js';
import { isMigrated } from './versions.js';

/** What a bus has seen of a key's newer versions. */
interface Newer {
  /** Their records when the key was first opened. They are what a roll-back has left behind. */
  atOpening?: Map<string, Stamp>;
  hasWritten?: boolean;
}

/** Outlasts each `persist`, because signing out and in does not bring a page up to date. */
const newerByCore = /* @__PURE__ */ new WeakMap<object, Map<string, Newer>>();

function newerOf({ link: { core }, key, version }: Settings): Newer {
  const byKey = newerByCore.get(core) ?? new Map<string, Newer>();
  const id = `${version} ${key}`;
  newerByCore.set(core, byKey.set(id, byKey.get(id) ?? {}));
  return byKey.get(id)!;
}

/** Tells `onStatus` whether the names are saved, and whether a newer version has written. */
export class Status {
  readonly #settings: Settings;
  readonly #unsaved: ReadonlySet<string>;
  readonly #newer: Newer;
  #isOpen = false;
  #told: PersistStatus | undefined;

  constructor(settings: Settings, unsaved: ReadonlySet<string>) {
    this.#settings = settings;
    this.#unsaved = unsaved;
    this.#newer = newerOf(settings);
  }

  start(): void {
    this.#isOpen = true;
    this.tell();
  }

  stop(): void {
    this.#isOpen = false;
  }

  /** Call with everything that is stored: at opening, and whenever a newer version may have written. */
  compare(places: Place[]): void {
    const { key, storage, version } = this.#settings;
    const newer = new Map<string, Stamp>();
    for (const place of places) {
      if (place.kind !== 'record' || place.version <= version) continue;
      storage.attempt(() => {
        const stamp = peekStamp(storage.get(keyOf(key, place)) ?? '');
        if (stamp) newer.set(keyOf(key, place), stamp);
      });
    }
    const atOpening = (this.#newer.atOpening ??= newer);
    for (const [storageKey, stamp] of newer) {
      const before = atOpening.get(storageKey);
      // This version's own writes have echoes in the newer ones: the tombstones of a `forget`, and
      // the migrations that a tab from before a roll-back makes of each edit.
      const isEcho = stamp.isRemoval || (before && isMigrated(stamp));
      this.#newer.hasWritten ||= !isEcho && !isSameStamp(stamp, before);
    }
    this.tell();
  }

  tell(): void {
    const status = this.#unsaved.size ? 'failing' : this.#newer.hasWritten ? 'outdated' : 'saved';
    if (!this.#isOpen || status === this.#told) return;
    this.#told = status;
    const { onStatus, link } = this.#settings;
    try {
      Promise.resolve(onStatus!(status)).catch(link.report);
    } catch (error) {
      link.report(error);
    }
  }
}
