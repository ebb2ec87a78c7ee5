// The MQTT message format, version 1. It must stay compatible across releases: see docs/formats.md.
import { describe } from '../errors/arguments.js';
import { fromJson, toJson, type Codec } from '../links/json.js';
import { toMessage } from '../links/message.js';
import type { Stamp } from '../replica/types.js';
import type { Bytes } from './client.js';
import { byteLengthOf } from './topics.js';

export interface Format {
  codec: Codec | undefined;
  maxBytes: number;
}

export function write(type: string, payload: unknown, stamp: Stamp, format: Format): string {
  const text = toJson(toMessage(type, payload, stamp), format.codec);
  // A UTF-16 code unit is at most three bytes in UTF-8, so most messages need no byte count.
  if (text.length * 3 > format.maxBytes) checkSize(type, byteLengthOf(text), format);
  return text;
}

/** Throws unless the bytes are a Bellwire message, of any format version, within `maxBytes`. */
export function read(topic: string, bytes: Bytes, format: Format): Record<string, unknown> {
  checkSize(topic, bytes.length, format);
  const data = fromJson(bytes.toString());
  if (!data) throw malformed(topic);
  return data;
}

export const malformed = (topic: string): TypeError =>
  new TypeError(
    `Bellwire: malformed message on ${describe(topic)}; expected JSON with a bellwire, kind, type, origin, sequence and time`,
  );

function checkSize(subject: string, bytes: number, { maxBytes }: Format): void {
  if (bytes > maxBytes) {
    throw new RangeError(
      `Bellwire: a message of ${describe(subject)} has ${bytes} bytes, but maxBytes is ${maxBytes}`,
    );
  }
}
