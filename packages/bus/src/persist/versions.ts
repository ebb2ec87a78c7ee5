// Each version of an application stores a name under a key of its own, so that an old tab never
// overwrites a newer shape. This file carries edits, and a `forget`, from one version to another.
import { justAfter } from '../bus/now.js';
import { describe } from '../errors/arguments.js';
import { fromJson } from '../links/json.js';
import { beganAt, includesOf, lacksAny } from '../replica/includes.js';
import { latestStampOf } from '../replica/replica.js';
import { createOrigin, FORMAT_VERSION, isStamp, latestTimeOf } from '../replica/stamp.js';
import type { Stamp } from '../replica/types.js';
import { decode, reportLost } from './decode.js';
import { keyOf, type Place } from './keys.js';
import { parseRecord, readStamp, toRecord, unreadable, type StoredEvent } from './record.js';
import type { Settings } from './settings.js';
import type { Slot } from './slot.js';

/** One name's record in another version. `stamp` is unset if the record is unreadable. */
interface Other extends Place {
  text: string;
  stamp: Stamp | undefined;
}

type Readable = Other & { stamp: Stamp };

/** The stamp of the last earlier record that was migrated or reported. It has a key of its own. */
type Migrated = Stamp & { from: number };

/** Starts the origin of a value that is still as it was migrated. */
const MIGRATED = 'migrated-';

export const isMigrated = ({ origin }: Stamp): boolean => origin.startsWith(MIGRATED);

/**
 * Empties an earlier record. If its key were removed, a later `forget` would not reach that
 * version's open tabs. This tombstone outranks nothing, so it clears none of them now.
 */
const EMPTIED: Stamp = { origin: 'emptied', sequence: 1, time: -8e15, isRemoval: true };

const hasValue = (other: Other): other is Readable => !!other.stamp && !other.stamp.isRemoval;

const lastEditedFirst = (one: Readable, other: Readable) =>
  latestTimeOf(other.stamp) - latestTimeOf(one.stamp) || other.version - one.version;

/** Whether a note says that all of this record has been migrated or reported. */
const isCovered = ({ stamp, version }: Readable, note: Migrated | undefined): boolean =>
  note?.from === version &&
  latestTimeOf(stamp) <= latestTimeOf(note) &&
  // Two old tabs may have merged their updates since, which adds no later time.
  !lacksAny(includesOf(note), includesOf(stamp));

interface Migration {
  source: Readable;
  /** The older records, as far as their data has been passed on or reported. */
  older: Readable[];
}

export class Versions {
  readonly #settings: Settings;
  /** The other versions that have stored something. */
  readonly #known = new Set<number>();
  /** Migrations whose result is on the bus, but not saved yet. */
  readonly #unsaved = new Map<string, Migration>();
  /** What this page has reported already, each as a kind of problem and a name. */
  readonly #reported = new Set<string>();
  /** The names that this page has compared with their earlier records, since those last changed. */
  readonly #compared = new Set<string>();

  constructor(settings: Settings) {
    this.#settings = settings;
  }

  /** Call for whatever is found in the storage, or has changed there. */
  notice({ kind, version, type }: Place): void {
    if (kind !== 'record' || version === this.#settings.version) return;
    this.#known.add(version);
    this.#compared.delete(type);
  }

  hasEarlier(type: string): boolean {
    return this.#earlier(type).length > 0;
  }

  /** The latest time in any other version's record. */
  timeOf(type: string): number {
    return Math.max(0, ...this.#others(type).map(({ stamp }) => latestTimeOf(stamp ?? EMPTIED)));
  }

  /**
   * Brings in what earlier versions have stored, by calling `take`. Call it after the name's own
   * record has been loaded. Returns whether there was anything.
   */
  catchUp(type: string, slot: Slot, take: (event: StoredEvent) => void): boolean {
    // An unreadable record may be one that another tab can read, so loading must not replace it.
    const isUnreadable = slot.text !== null && !slot.stamp;
    if (!this.#known.size || this.#compared.has(type) || isUnreadable) return false;
    this.#compared.add(type);
    // This bus's own `forget` may not have been written yet.
    const current = latestStampOf(this.#settings.link.core, type);
    if (current) slot.noteRemoval(current);

    const earlier = this.#earlier(type);
    for (const other of earlier) {
      const { stamp } = other;
      if (!stamp) this.#read(other, () => parseRecord(type, other.text));
      // An earlier release's `forget` knows of no version but its own.
      else if (stamp.isRemoval && stamp.time > 0) take({ payload: undefined, stamp });
    }
    const values = earlier.filter(hasValue).sort(lastEditedFirst);
    const forgotten = values.filter(({ stamp }) => beganAt(stamp) < slot.forgottenAt);
    this.#empty(forgotten);

    const [source, ...rest] = values.filter((other) => !forgotten.includes(other));
    if (source) this.#follow(source, rest, slot, take);
    return earlier.length > 0;
  }

  #follow(source: Readable, rest: Readable[], slot: Slot, take: (event: StoredEvent) => void) {
    const { type } = source;
    const isStored = !!slot.stamp && !slot.stamp.isRemoval;
    const migrated = this.#migratedOf(type);
    const unsaved = this.#unsaved.get(type);
    // An open old tab fills its emptied record again, with nothing new.
    const isRefill =
      !!migrated &&
      source.version < migrated.from &&
      latestTimeOf(source.stamp) <= latestTimeOf(migrated);
    if (
      unsaved
        ? unsaved.source.text === source.text
        : isStored && (isRefill || isCovered(source, migrated))
    ) {
      return;
    }

    const current = latestStampOf(this.#settings.link.core, type);
    const asMigrated = current && isMigrated(current) ? current : undefined;
    // Another tab may have saved this migration, and not yet its note.
    if (isStored && asMigrated && !migrated && asMigrated.time >= latestTimeOf(source.stamp)) {
      return;
    }
    if (!asMigrated && (isStored || unsaved)) {
      if (this.#reportEdit(source)) this.#noteMigrated(source);
      return;
    }

    this.#read(source, () => {
      const payload = decode(this.#settings, type, source.text, source.version);
      const time = Math.max(latestTimeOf(source.stamp), justAfter(asMigrated?.time ?? 0));
      // With the same `since` each time, an update that races with a migration is run again on it.
      const since = Math.max(includesOf(asMigrated ?? source.stamp).since, slot.forgottenAt);
      const origin = MIGRATED + createOrigin();
      const includes = { since, writers: {} };
      // After a roll-back or a failed migration, another version may have edits that the source lacks.
      const older = rest
        .filter((other) => this.#isPassedOn(other) || this.#reportEdit(other))
        .filter(({ version }) => version < source.version);
      this.#unsaved.set(type, { source, older });
      take({ payload, stamp: { origin, sequence: 1, time, includes, catchUp: true } });
    });
  }

  #isPassedOn(other: Readable): boolean {
    const isNoted = (version: number) => isCovered(other, this.#migratedOf(other.type, version));
    return isMigrated(other.stamp) || [...this.#known, this.#settings.version].some(isNoted);
  }

  /** Call once the name's own record has been written. */
  afterWrite(type: string, stamp: Stamp): void {
    const migration = this.#unsaved.get(type);
    this.#unsaved.delete(type);
    if (stamp.isRemoval) {
      const isOlder = ({ stamp: other }: Other) =>
        !other || (other.isRemoval ? other.time : beganAt(other)) < includesOf(stamp).since;
      this.#replace(this.#others(type).filter(isOlder), stamp);
    } else if (migration) {
      this.#noteMigrated(migration.source);
      this.#empty(migration.older);
    }
  }

  /**
   * Runs a write that has failed once more, without the earlier records that have been migrated.
   * If it fails again, they are put back. Returns false if there are none.
   */
  retryWithRoom(type: string, write: () => void): boolean {
    const { key, storage } = this.#settings;
    const spare = [...new Set([type, ...this.#compared])].flatMap((each) => {
      const migration = each === type && this.#unsaved.get(type);
      const isSpare = (other: Readable) =>
        migration
          ? [migration.source, ...migration.older].some(({ text }) => text === other.text)
          : isCovered(other, this.#migratedOf(each));
      return this.#earlier(each).filter(hasValue).filter(isSpare);
    });
    if (!spare.length) return false;
    try {
      for (const other of spare) {
        storage.set(keyOf(key, other), toRecord(other.type, undefined, EMPTIED));
      }
      write();
      return true;
    } catch (error) {
      for (const other of spare) storage.set(keyOf(key, other), other.text);
      throw error;
    }
  }

  #others(type: string): Other[] {
    const { key, storage } = this.#settings;
    const others: Other[] = [];
    for (const version of this.#known) {
      const place = { kind: 'record', version, type } as const;
      storage.attempt(() => {
        const text = storage.get(keyOf(key, place));
        if (text !== null) others.push({ ...place, text, stamp: readStamp(type, text) });
      }, type);
    }
    return others;
  }

  #earlier(type: string): Other[] {
    const { version } = this.#settings;
    return version ? this.#others(type).filter((other) => other.version < version) : [];
  }

  #empty(others: Other[]): void {
    this.#replace(others, EMPTIED);
  }

  #replace(others: Other[], tombstone: Stamp): void {
    const { key, storage } = this.#settings;
    for (const other of others) {
      const text = toRecord(other.type, undefined, tombstone);
      storage.attempt(() => storage.setOrRemove(keyOf(key, other), text), other.type);
    }
  }

  #noteKeyOf(type: string, version = this.#settings.version): string {
    return keyOf(this.#settings.key, { kind: 'migrated', version, type });
  }

  #migratedOf(type: string, version?: number): Migrated | undefined {
    const { storage } = this.#settings;
    let note: unknown;
    storage.attempt(
      () => (note = fromJson(storage.get(this.#noteKeyOf(type, version)) ?? '')),
      type,
    );
    return isStamp(note) ? (note as Migrated) : undefined;
  }

  /** If there is no room for the note, the next page reports the earlier record, which loses nothing. */
  #noteMigrated({ type, version: from, stamp }: Readable): void {
    const { storage } = this.#settings;
    const { origin, sequence, time, includes } = stamp;
    const note = { bellwire: FORMAT_VERSION, type, from, origin, sequence, time, includes };
    storage.attemptQuietly(() => storage.set(this.#noteKeyOf(type), JSON.stringify(note)));
  }

  #read(other: Other, read: () => unknown): void {
    try {
      read();
    } catch (cause) {
      if (!this.#isFirst('unreadable', other.type)) return;
      const error = unreadable(keyOf(this.#settings.key, other), cause, 'It stays where it is');
      this.#settings.link.report(error, other.type, other.text);
    }
  }

  /** Returns whether the application has been given the value. */
  #reportEdit(other: Readable): boolean {
    if (!this.#isFirst(`edited in ${other.version}`, other.type)) return false;
    const problem = `${describe(other.type)} has been edited in version ${other.version}, and separately in another, so version ${this.#settings.version} lacks some of those edits`;
    return reportLost(this.#settings, problem, other);
  }

  #isFirst(problem: string, type: string): boolean {
    return this.#reported.size < this.#reported.add(`${problem} ${type}`).size;
  }
}
