// Reads and writes one name's record in a storage. For the record format, see docs/formats.md.
import { describe, isObject, wrongArgument } from '../errors/arguments.js';
import { admit } from '../links/allow-list.js';
import { fromJson, payloadOf, toJson, type Codec, type JsonMessage } from '../links/json.js';
import type { Link } from '../links/link.js';
import { isEventMessage, stampOf, toMessage } from '../links/message.js';
import { checkTime, FORMAT_VERSION } from '../replica/stamp.js';
import type { Stamp } from '../replica/types.js';
import type { StorageLike } from './storage.js';

interface StoredMessage extends JsonMessage {
  /** Marks the tombstone that `forget` leaves, which has no payload. */
  forgotten?: true;
}

export interface StoredEvent {
  /** The payload after validation, which is the schema's output. */
  payload: unknown;
  stamp: Stamp;
}

/** The limit on backups of unreadable records. Beyond it, the record is not overwritten. */
const MOST_COPIES = 10;

/** One name's record. Storage errors are not caught here, so callers must handle them. */
export class Slot {
  /** The stamp of the record last read or written. Unset if there is none, or it is unreadable. */
  stamp: Stamp | undefined;
  /** That record's text, cached so that it is parsed, and any error reported, only once. */
  text: string | null = null;
  /** The stamp of a payload that failed to serialise, so that the error is reported only once. */
  unwritable: Stamp | undefined;
  readonly #link: Link;
  readonly #codec: Codec | undefined;
  readonly #type: string;
  readonly #key: string;
  readonly #spareKey: string;

  constructor(link: Link, codec: Codec | undefined, key: string, type: string) {
    this.#link = link;
    this.#codec = codec;
    this.#type = type;
    this.#key = `${key}:${type}`;
    this.#spareKey = `${key}.unreadable:${type}`;
  }

  /** Returns the record, if it has changed since it was last read or written. */
  read(storage: StorageLike): StoredEvent | undefined {
    const text = storage.getItem(this.#key) ?? null;
    if (text === this.text) return undefined;
    if (isObject(text)) wrongArgument('getItem', 'synchronous, and give text', text);
    this.text = text;
    this.stamp = undefined;
    if (text === null) return undefined;
    try {
      const event = this.#parse(text);
      this.stamp = event.stamp;
      return event;
    } catch (cause) {
      const kept = `It will be moved to ${describe(this.#spareKey)} before the next write`;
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
    const data = fromJson(text);
    if (data && data.bellwire !== FORMAT_VERSION) {
      throw new Error(`it has format version ${data.bellwire}; expected ${FORMAT_VERSION}`);
    }
    if (!data || !isEventMessage(data) || data.type !== this.#type) {
      throw new Error('it is corrupt; expected a record that persist wrote');
    }
    const stamp = { ...stampOf(data), isRemoval: (data as StoredMessage).forgotten };
    checkTime(this.#type, stamp);
    if (stamp.isRemoval) return { payload: undefined, stamp };
    return {
      payload: admit(this.#link.allowList, this.#type, payloadOf(data, this.#codec)),
      stamp,
    };
  }

  /** Throws for a payload that could not be read back. */
  toText(payload: unknown, stamp: Stamp): string {
    const stored = { ...stamp, catchUp: true };
    return stamp.isRemoval
      ? JSON.stringify({ ...toMessage(this.#type, undefined, stored), forgotten: true })
      : toJson(this.#type, payload, stored, this.#codec);
  }

  /** Call right after `read`. An unreadable record is backed up before it is overwritten. */
  write(storage: StorageLike, text: string, stamp: Stamp): void {
    if (this.text !== null && !this.stamp) this.#keepCopy(storage, this.text);
    try {
      storage.setItem(this.#key, text);
    } catch (error) {
      // Forgotten data must be deleted even if there is no room for the tombstone.
      if (stamp.isRemoval) storage.removeItem(this.#key);
      throw error;
    }
    this.text = text;
    this.stamp = stamp;
  }

  #keepCopy(storage: StorageLike, text: string): void {
    let key = this.#spareKey;
    for (let count = 2; (storage.getItem(key) ?? text) !== text; count++) {
      if (count > MOST_COPIES) {
        throw new RangeError(
          `It has ${MOST_COPIES} unreadable records under ${describe(this.#spareKey)} already`,
        );
      }
      key = `${this.#spareKey}.${count}`;
    }
    storage.setItem(key, text);
  }
}

export function unreadable(key: string, cause: unknown, outcome: string): Error {
  const why = String((cause as Error | undefined)?.message).replace('Bellwire: ', '');
  return new Error(`Bellwire: cannot read the stored ${describe(key)}: ${why}. ${outcome}`, {
    cause,
  });
}
