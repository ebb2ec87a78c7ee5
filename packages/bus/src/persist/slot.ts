import { describe } from '../errors/arguments.js';
import { admit } from '../links/allow-list.js';
import { payloadOf, type Codec } from '../links/json.js';
import type { Link } from '../links/link.js';
import { latestStampOf } from '../replica/replica.js';
import { isSameStamp } from '../replica/stamp.js';
import type { Stamp } from '../replica/types.js';
import { keyOf } from './keys.js';
import { parseRecord, peekStamp, stampOfRecord, unreadable, type StoredEvent } from './record.js';
import { StorageProblem, type GuardedStorage } from './storage.js';

/** The limit on backups of unreadable records. Beyond it, the record is not overwritten. */
const MOST_BACKUPS = 10;

/** Reads and writes one name's record. Its methods throw whatever the storage does. */
export class Slot {
  /** The stamp of the record last read or written. Unset if there is none, or it is unreadable. */
  stamp: Stamp | undefined;
  /** That record's text, cached so that it is parsed, and any error reported, only once. */
  text: string | null = null;
  /** The stamp of a payload that failed to serialise, so that the error is reported only once. */
  unwritable: Stamp | undefined;
  /** Whether a record was ever found that this slot had not written. */
  hasLoaded = false;
  /** Whether a write has ever replaced a value. */
  hasReplaced = false;
  readonly #link: Link;
  readonly #storage: GuardedStorage;
  readonly #codec: Codec | undefined;
  readonly #type: string;
  readonly #key: string;
  readonly #backupKey: string;

  constructor(
    link: Link,
    storage: GuardedStorage,
    codec: Codec | undefined,
    key: string,
    type: string,
  ) {
    this.#link = link;
    this.#storage = storage;
    this.#codec = codec;
    this.#type = type;
    this.#key = keyOf(key, { kind: 'record', version: 0, type });
    this.#backupKey = keyOf(key, { kind: 'unreadable', version: 0, type });
  }

  /** Returns the record, if it has changed since it was last read or written. */
  read(): StoredEvent | undefined {
    const text = this.#storage.get(this.#key);
    // After a reset, the bus needs even a record that it has had before.
    const isNeeded = this.stamp && !latestStampOf(this.#link.core, this.#type);
    if (text === this.text && !isNeeded) return undefined;
    this.text = text;
    this.stamp = undefined;
    if (text === null) return undefined;
    try {
      const event = this.#parse(text);
      this.stamp = event.stamp;
      this.hasLoaded = true;
      return event;
    } catch (cause) {
      const kept = `It will be moved to ${describe(this.#backupKey)} before the next write`;
      this.#link.report(unreadable(this.#key, cause, kept), this.#type, text);
    }
  }

  /**
   * Parses a record that has since been overwritten. Errors are ignored, because whoever overwrote
   * an unreadable record has already dealt with it.
   */
  readReplaced(text: string | null): StoredEvent | undefined {
    try {
      return text === null || text === this.text ? undefined : this.#parse(text);
    } catch {
      return undefined;
    }
  }

  /** Throws unless the text is a record that the bus would accept. */
  #parse(text: string): StoredEvent {
    const { core, allowList } = this.#link;
    // A channel is often faster than the storage, and then the bus has this value already.
    const current = latestStampOf(core, this.#type);
    if (current && isSameStamp(current, peekStamp(text))) {
      return { payload: core.routes[this.#type]!.payload, stamp: current };
    }
    const record = parseRecord(this.#type, text);
    const stamp = stampOfRecord(record);
    if (stamp.isRemoval) return { payload: undefined, stamp };
    return { payload: admit(allowList, this.#type, payloadOf(record, this.#codec)), stamp };
  }

  /** Call right after `read`. An unreadable record is backed up before it is overwritten. */
  write(text: string, stamp: Stamp): void {
    if (this.text !== null && !this.stamp) this.#backUp(this.text);
    try {
      this.#storage.save(this.#key, text, this.text);
    } catch (error) {
      // Forgotten data must be deleted even if there is no room for the tombstone.
      if (stamp.isRemoval) this.#storage.remove(this.#key);
      throw error;
    }
    this.hasReplaced ||= !!this.stamp && !this.stamp.isRemoval;
    this.text = text;
    this.stamp = stamp;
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
