// Version 1 of what travels on a topic. Releases must agree on it: see docs/mqtt.md.
import { describe } from '../errors/arguments.js';
import { fromJson, toJson, type Codec } from '../links/json.js';
import type { Stamp } from '../links/types.js';
import type { Bytes } from './client.js';
import { byteLengthOf } from './topics.js';

export interface Format {
  codec: Codec | undefined;
  maxBytes: number;
}

export function write(type: string, payload: unknown, stamp: Stamp, format: Format): string {
  const text = toJson(type, payload, stamp, format.codec);
  // A character takes three bytes at most, so most messages need no counting.
  if (text.length * 3 > format.maxBytes) checkSize(type, byteLengthOf(text), format);
  return text;
}

/** Throws unless the bytes are a message of some version. */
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
