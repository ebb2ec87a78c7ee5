import { describe } from '../errors/arguments.js';
import { admit } from '../links/allow-list.js';
import { payloadOf } from '../links/json.js';
import { includesOf } from '../replica/includes.js';
import { latestStampOf } from '../replica/replica.js';
import { isSameStamp, isTime } from '../replica/stamp.js';
import type { Stamp } from '../replica/types.js';
import { keyOf } from './keys.js';
import {
  parseRecord,
  peek,
  stampOfRecord,
  unreadable,
  type StoredEvent,
  type StoredText,
} from './record.js';
import type { Settings } from './settings.js';
import { StorageProblem, type GuardedStorage } from './storage.js';

/** The limit on backups of unreadable records. Beyond it, the record is not overwritten. */
const MOST_BACKUPS = 10;

type Written = StoredText & { at: number };

/** Reads and writes one name's record. Its methods throw whatever the storage does. */
export class Slot {
  /** The stamp of the record last read or written. Unset if there is none, or it is unreadable. */
  stamp: Stamp | undefined;
  /** That record's text, cached so that it is parsed, and any error reported, only once. */
  text: string | null = null;
  /** The stamp of a payload that failed to serialise, so that the error is reported only once. */
  unwritable: Stamp | undefined;
  /** The stamp of the last value that the storage had no room for. */
  unfitting: Stamp | undefined;
  /** Whether a record was ever found that this slot had not written. */
  hasLoaded = false;
  /** Whether a write has ever replaced a value. */
  hasReplaced = false;
  /** The time of the latest `forget` known here, or 0. Records pass it on once its tombstone has gone. */
  forgottenAt = 0;
  /** The `adopt` key whose data is on the bus. It is removed once that is saved, or forgotten. */
  adoptedKey: string | undefined;
  /** If the storage's `setItem` is asynchronous, whether the last write succeeds. */
  writing: Promise<boolean> | undefined;
  readonly #settings: Settings;
  readonly #storage: GuardedStorage;
  readonly #type: string;
  readonly #key: string;
  readonly #backupKey: string;
  /** The records that have come or gone since `takeSeen` was last called. */
  #seen: StoredText[] = [];
  #written: Written | undefined;

  constructor(settings: Settings, type: string) {
    this.#settings = settings;
    this.#storage = settings.storage;
    this.#type = type;
    this.#key = keyOf(settings.key, { kind: 'record', version: settings.version, type });
    this.#backupKey = keyOf(settings.key, { kind: 'unreadable', version: 0, type });
  }

  noteRemoval(stamp: Stamp): void {
    if (stamp.isRemoval) this.forgottenAt = Math.max(this.forgottenAt, includesOf(stamp).since);
  }

  takeSeen(): readonly StoredText[] {
    const seen = this.#seen;
    if (seen.length) this.#seen = [];
    return seen;
  }

  get hasWritten(): boolean {
    return !!this.#written;
  }

  /** Returns the last record that this slot has written, once. */
  takeWritten(): Written | undefined {
    const written = this.#written;
    this.#written = undefined;
    return written;
  }

  /** Returns the record, if it has changed since it was last read or written. */
  read(): StoredEvent | undefined {
    const text = this.#storage.get(this.#key);
    // After a reset, the bus needs even a record that it has had before.
    const isNeeded = this.stamp && !latestStampOf(this.#settings.link.core, this.#type);
    if (text === this.text && !isNeeded) return undefined;
    this.#noteCurrent();
    this.text = text;
    this.stamp = undefined;
    if (text === null) return undefined;
    try {
      const event = this.#parse(text);
      this.stamp = event.stamp;
      this.hasLoaded = true;
      this.#noteCurrent();
      return event;
    } catch (cause) {
      const kept = `It will be moved to ${describe(this.#backupKey)} before the next write`;
      this.#settings.link.report(unreadable(this.#key, cause, kept), this.#type, text);
    }
  }

  /**
   * Parses a record that has since been overwritten. Errors are ignored, because whoever overwrote
   * an unreadable record has already dealt with it.
   */
  readReplaced(text: string | null): StoredEvent | undefined {
    if (text === null || text === this.text) return undefined;
    try {
      const event = this.#parse(text);
      this.#seen.push({ text, stamp: event.stamp });
      return event;
    } catch {
      return undefined;
    }
  }

  /** Throws unless the text is a record that the bus would accept. */
  #parse(text: string): StoredEvent {
    const { core } = this.#settings.link;
    // A channel is often faster than the storage, and then the bus has this value already.
    const current = latestStampOf(core, this.#type);
    const end = current && peek(text);
    const isKnown = end && isSameStamp(current, end);
    const record = isKnown ? end : parseRecord(this.#type, text);
    if (isTime(record.forgottenAt)) {
      this.forgottenAt = Math.max(this.forgottenAt, record.forgottenAt);
    }
    if (isKnown) return { payload: core.routes[this.#type]!.payload, stamp: current };

    const stamp = stampOfRecord(record);
    if (stamp.isRemoval) return { payload: undefined, stamp };
    const { link, codec } = this.#settings;
    return { payload: admit(link.allowList, this.#type, payloadOf(record, codec)), stamp };
  }

  /** Call right after `read`. An unreadable record is backed up before it is overwritten. */
  write(text: string, stamp: Stamp): void {
    this.noteRemoval(stamp);
    if (this.text !== null && !this.stamp) this.#backUp(this.text);
    try {
      this.writing = this.#storage.save(this.#key, text, this.text);
    } catch (error) {
      // Forgotten data must be deleted even if there is no room for the tombstone.
      if (stamp.isRemoval) this.#storage.remove(this.#key);
      throw error;
    }
    this.hasReplaced ||= !!this.stamp && !this.stamp.isRemoval;
    this.#noteCurrent();
    this.text = text;
    this.stamp = stamp;
    this.#written = { text, stamp, at: Date.now() };
  }

  #noteCurrent(): void {
    if (this.stamp) this.#seen.push({ text: this.text!, stamp: this.stamp });
  }

  #backUp(text: string): void {
    let key = this.#backupKey;
    for (let count = 2; (this.#storage.get(key) ?? text) !== text; count++) {
      if (count > MOST_BACKUPS) {
        throw new StorageProblem(
          `it has ${MOST_BACKUPS} unreadable records under ${describe(this.#backupKey)} already; remove some to make room for another`,
        );
      }
      key = `${this.#backupKey}.${count}`;
    }
    this.#storage.set(key, text);
  }
}
