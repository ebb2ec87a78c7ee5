// The text of a stored record. For the format, see docs/formats.md.
import { describe } from '../errors/arguments.js';
import { fromJson, toJson, type Codec, type JsonMessage } from '../links/json.js';
import { isEventMessage, stampOf, toMessage } from '../links/message.js';
import { checkTime, FORMAT_VERSION, isStamp } from '../replica/stamp.js';
import type { Stamp } from '../replica/types.js';

export interface StoredMessage extends JsonMessage {
  /** Marks the tombstone that `forget` leaves, which has no payload. */
  forgotten?: true;
  /** The time of the name's last `forget`, on the values that have followed it. */
  forgottenAt?: number;
}

export interface StoredEvent {
  /** The payload after validation, which is the schema's output. */
  payload: unknown;
  stamp: Stamp;
}

export interface StoredText {
  text: string;
  stamp: Stamp;
}

/** Throws for a payload that could not be read back. */
export function toRecord(
  type: string,
  payload: unknown,
  stamp: Stamp,
  codec?: Codec,
  forgottenAt = 0,
): string {
  const message: StoredMessage = toMessage(type, payload, stamp);
  message.kind = 'retained';
  if (forgottenAt && !stamp.isRemoval) message.forgottenAt = forgottenAt;
  return stamp.isRemoval
    ? JSON.stringify({ ...message, payload: undefined, forgotten: true })
    : toJson(message, codec);
}

export const stampOfRecord = (record: StoredMessage): Stamp => ({
  ...stampOf(record),
  isRemoval: record.forgotten,
});

/** Throws unless the text is a record of this name. */
export function parseRecord(type: string, text: string): StoredMessage {
  const data = fromJson(text);
  if (data && data.bellwire !== FORMAT_VERSION) {
    throw new Error(`it has format version ${data.bellwire}; expected ${FORMAT_VERSION}`);
  }
  if (!data || !isEventMessage(data) || data.type !== type) {
    throw new Error('it is corrupt; expected a record that persist wrote');
  }
  checkTime(type, data);
  return data;
}

/** The stamp of a record of this name, or `undefined` for any other text. */
export function readStamp(type: string, text: string): Stamp | undefined {
  try {
    return stampOfRecord(parseRecord(type, text));
  } catch {
    return undefined;
  }
}

const TYPE = /^\{"bellwire":1,"kind":"retained","type":"([^"\\]*)"/;

/** The name inside a record. The payload is parsed only if the name is not in its usual place. */
export function typeOfRecord(text: string): string | undefined {
  const type = TYPE.exec(text)?.[1] ?? fromJson(text)?.type;
  return typeof type === 'string' ? type : undefined;
}

const START = `{"bellwire":${FORMAT_VERSION},`;

/**
 * Parses only the fields that follow a record's payload, which include its stamp. Returns
 * `undefined` for text that Bellwire did not write.
 */
export function peek(text: string): StoredMessage | undefined {
  const end =
    text.startsWith(START) && fromJson(START + text.slice(text.lastIndexOf(',"origin":') + 1));
  return isStamp(end) ? (end as Stamp as StoredMessage) : undefined;
}

export function peekStamp(text: string): Stamp | undefined {
  const end = peek(text);
  return end && stampOfRecord(end);
}

export function unreadable(key: string, cause: unknown, outcome: string): Error {
  const why = String((cause as Error | undefined)?.message).replace('Bellwire: ', '');
  return new Error(`Bellwire: cannot read the stored ${describe(key)}: ${why}. ${outcome}`, {
    cause,
  });
}
