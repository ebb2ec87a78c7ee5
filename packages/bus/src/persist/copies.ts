// Makes the loss of a stored update loud. Only the page that made an update can run it again, so if
// its record loses a race after that page has closed, the update is gone. Any record that may lose
// is therefore copied, and whichever page is open ten seconds later reports what is still missing.
import { describe } from '../errors/arguments.js';
import { beganAt, includesOf, lacksAny } from '../replica/includes.js';
import { latestStampOf } from '../replica/replica.js';
import { isSameStamp, isTime, outranks } from '../replica/stamp.js';
import type { Stamp } from '../replica/types.js';
import { reportLost } from './decode.js';
import { keyOf, type Place } from './keys.js';
import { peek, peekStamp, stampOfRecord, type StoredText } from './record.js';
import type { Settings } from './settings.js';
import type { Slot } from './slot.js';

/**
 * Long enough for a writer that is still open to have run its updates again, and for every write that
 * raced to have arrived. A copy must not go sooner, even if its updates seem safe.
 */
const PATIENCE = 10_000;
const MOST_FOR_A_NAME = 8;

interface Copy extends Place, StoredText {
  copiedAt: number;
  /** False for a copy that is only in this page's memory. */
  isStored: boolean;
  timer?: ReturnType<typeof setTimeout>;
}

const COPIED_AT = /,"copiedAt":(\d+)}$/;

const lacks = (one: Stamp | undefined, other: Stamp) =>
  !!other.includes && (!one || lacksAny(includesOf(one), other.includes));

/** Of two copies with the same updates, every tab keeps the same one. */
const replaces = (one: Stamp, other: Stamp) =>
  !lacks(one, other) && (lacks(other, one) || !outranks(other, one));

export class Copies {
  readonly #settings: Settings;
  readonly #slots: ReadonlyMap<string, Slot>;
  readonly #load: (type: string) => boolean;
  readonly #copies = new Set<Copy>();
  /** Copies that were removed to make room for a write, and are judged once it is over. */
  readonly #evicted: Copy[] = [];
  #isHidden = false;

  constructor(
    settings: Settings,
    slots: ReadonlyMap<string, Slot>,
    load: (type: string) => boolean,
  ) {
    this.#settings = settings;
    this.#slots = slots;
    this.#load = load;
  }

  /** Call for whatever is found in the storage, or has changed there. */
  notice(place: Place): void {
    if (place.kind !== 'copy') return;
    const stored = this.#read(place);
    const { type, version, id } = place;
    for (const copy of this.#copies) {
      const isHere = copy.type === type && copy.version === version && copy.id === id;
      if (!isHere || !copy.isStored) continue;
      if (copy.copiedAt === stored?.copiedAt && isSameStamp(copy.stamp, stored.stamp)) return;
      this.#stopWatching(copy);
    }
    if (stored) this.#copies.add(stored);
  }

  /** Call after each load and save, so that a record is always written before any copy. */
  follow(type: string, slot: Slot): void {
    for (const record of slot.takeSeen()) {
      if (lacks(latestStampOf(this.#settings.link.core, type), record.stamp)) {
        this.#add(type, record);
      }
    }
    if (this.#isHidden) this.#copyWritten(type, slot);
    if (this.#evicted.length) for (const copy of this.#evicted.splice(0)) this.#judge(copy);
    if (!this.#copies.size) return;

    for (const copy of this.#copies) if (this.#isForgotten(copy)) this.#remove(copy);
    const watched = this.#watched().filter((copy) => copy.type === type);
    for (const copy of watched.slice(0, -MOST_FOR_A_NAME)) this.#settle(copy);
    for (const copy of watched) this.#watch(copy);
  }

  /** A closing page cannot know whether another tab is about to overwrite what it has just saved. */
  setHidden(isHidden: boolean): void {
    this.#isHidden = isHidden;
    if (!isHidden) return;
    for (const copy of this.#copies) if (!copy.isStored) this.#store(copy);
    for (const [type, slot] of this.#slots) this.follow(type, slot);
  }

  /** Removes the stored copies to make room. Returns whether there were any. */
  evict(): boolean {
    const stored = this.#watched().filter(({ isStored }) => isStored);
    for (const copy of stored) this.#remove(copy);
    this.#evicted.push(...stored);
    return stored.length > 0;
  }

  /** The stored copies are left for the next page. */
  stop(): void {
    const unstored = this.#watched().filter(({ isStored }) => !isStored);
    for (const copy of this.#copies) this.#stopWatching(copy);
    for (const copy of unstored) this.#judge(copy);
  }

  /** The copies that this page can judge, oldest first. */
  #watched(): Copy[] {
    return [...this.#copies]
      .filter(({ type, version }) => this.#slots.has(type) && version <= this.#settings.version)
      .sort((one, other) => one.copiedAt - other.copiedAt);
  }

  #watch(copy: Copy): void {
    if (copy.timer !== undefined || !this.#copies.has(copy)) return;
    // The limit is for a clock that has been set back.
    const delay = Math.min(copy.copiedAt + PATIENCE - Date.now(), PATIENCE);
    if (delay <= 0) this.#settle(copy);
    else copy.timer = setTimeout(() => this.#settle(copy), delay);
  }

  #stopWatching(copy: Copy): boolean {
    clearTimeout(copy.timer);
    return this.#copies.delete(copy);
  }

  #copyWritten(type: string, slot: Slot): void {
    const written = slot.takeWritten();
    if (!written || Date.now() - written.at >= PATIENCE) return;
    if (Object.keys(includesOf(written.stamp).writers).length) this.#add(type, written, true);
  }

  #add(type: string, { text, stamp }: StoredText, isRenewed = false): void {
    const { version, storage } = this.#settings;
    const others = [...this.#copies].filter(
      (each) => each.type === type && each.version === version,
    );
    if (!isRenewed && others.some((other) => isSameStamp(stamp, other.stamp))) return;
    const id = storage.listsKeys
      ? `${stamp.origin}-${stamp.sequence}`.replace(/[^\w-]/g, '')
      : undefined;
    const copiedAt = Date.now();
    const copy: Copy = { kind: 'copy', version, type, id, text, stamp, copiedAt, isStored: false };
    if (this.#isForgotten(copy)) return;

    const replaced = others.filter((other) => replaces(stamp, other.stamp));
    for (const other of replaced) if (other.id === id) this.#stopWatching(other);
    this.#store(copy);
    this.#copies.add(copy);
    for (const other of replaced) {
      if (other.id !== id && (copy.isStored || !other.isStored)) this.#remove(other);
    }
  }

  #store(copy: Copy): void {
    const { key, storage } = this.#settings;
    const storageKey = keyOf(key, copy);
    // A storage that cannot list its keys has one place for all of a name's copies.
    if ([...this.#copies].some((other) => other.isStored && keyOf(key, other) === storageKey)) {
      return;
    }
    const text = `${copy.text.trimEnd().slice(0, -1)},"copiedAt":${copy.copiedAt}}`;
    storage.attemptQuietly(() => {
      storage.set(storageKey, text);
      copy.isStored = storage.get(storageKey) === text;
    });
  }

  #read(place: Place): Copy | undefined {
    const { key, storage } = this.#settings;
    let stored = '';
    storage.attempt(() => (stored = storage.get(keyOf(key, place)) ?? ''), place.type);
    const [end, copiedAt] = [peek(stored), Number(COPIED_AT.exec(stored.slice(-40))?.[1])];
    if (!end || !isTime(copiedAt)) return undefined;
    const text = `${stored.slice(0, stored.lastIndexOf(',"copiedAt":'))}}`;
    const { kind, version, type, id } = place;
    return { kind, version, type, id, text, stamp: stampOfRecord(end), copiedAt, isStored: true };
  }

  #remove(copy: Copy): void {
    const { key, storage } = this.#settings;
    if (!this.#stopWatching(copy)) return;
    // One that did not read back may have been stored a moment later.
    if (copy.isStored || isSameStamp(copy.stamp, this.#read(copy)?.stamp)) {
      storage.attempt(() => storage.remove(keyOf(key, copy)), copy.type);
    }
  }

  /** Removes a copy and judges it, unless another tab has removed or renewed it meanwhile. */
  #settle(copy: Copy): void {
    if (!this.#copies.has(copy)) return;
    if (copy.isStored) this.notice(copy);
    const isUnchanged = this.#copies.has(copy);
    this.#remove(copy);
    this.#load(copy.type);
    if (isUnchanged) this.#judge(copy);
  }

  #judge(copy: Copy): void {
    const { link, key, storage, version } = this.#settings;
    const { type } = copy;
    let current = latestStampOf(link.core, type);
    if (copy.version < version) {
      const place = { kind: 'record', version: copy.version, type } as const;
      storage.attempt(() => (current = peekStamp(storage.get(keyOf(key, place)) ?? '')), type);
    }
    // Without a value to compare with, the data has been deleted on purpose.
    if (!current || current.isRemoval || this.#isForgotten(copy) || !lacks(current, copy.stamp)) {
      return;
    }
    const problem = `stored updates of ${describe(type)} lost a race, and the page that made them has not made them again`;
    reportLost(this.#settings, problem, copy);
  }

  /** Reporting such a copy would give one user's data to the next. */
  #isForgotten({ type, stamp }: Copy): boolean {
    return beganAt(stamp) < (this.#slots.get(type)?.forgottenAt ?? 0);
  }
}
