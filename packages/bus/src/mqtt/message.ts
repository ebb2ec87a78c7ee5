import { toMessage, type EventMessage } from '../channel/message.js';
import { describe, isObject, wrongArgument } from '../errors/arguments.js';
import type { Untyped } from '../bus/types.js';
import type { Stamp } from '../links/types.js';
import type { Bytes } from './client.js';
import { byteLengthOf } from './topics.js';

/** Writes payloads that JSON cannot, and reads them back. The module `devalue` is one. */
export interface Codec {
  stringify(payload: Untyped): string;
  parse(text: string): unknown;
}

export interface Format {
  codec: Codec | undefined;
  maxBytes: number;
}

/** Version 1 of what travels on a topic. Releases must agree on it: see docs/mqtt.md. */
export interface MqttMessage extends EventMessage {
  /** The payload is a codec's string. */
  encoded?: true;
}

export function write(type: string, payload: unknown, stamp: Stamp, format: Format): string {
  const { codec, maxBytes } = format;
  const message: MqttMessage = toMessage(type, payload, stamp);
  if (codec) {
    message.payload = codec.stringify(payload);
    message.encoded = true;
    if (typeof message.payload !== 'string') {
      wrongArgument('the result of codec.stringify', 'a string', message.payload);
    }
  } else {
    checkJson(type, payload);
  }

  const text = JSON.stringify(message);
  // A character takes three bytes at most, so most messages need no counting.
  if (text.length * 3 > maxBytes) checkSize(type, byteLengthOf(text), format);
  return text;
}

/** Throws unless the bytes are a message of some version. */
export function read(topic: string, bytes: Bytes, format: Format): Record<string, unknown> {
  checkSize(topic, bytes.length, format);
  let data: unknown;
  try {
    data = JSON.parse(bytes.toString());
  } catch {
    // Reported below, with what was expected.
  }
  if (isObject(data) && typeof data.bellwire === 'number') return data;
  throw malformed(topic);
}

export const malformed = (topic: string): TypeError =>
  new TypeError(
    `Bellwire: malformed message on ${describe(topic)}; expected JSON with a bellwire, kind, type, origin, sequence and time`,
  );

export function payloadOf({ type, payload, encoded }: MqttMessage, { codec }: Format): unknown {
  if (encoded !== true) return payload;
  if (!codec) {
    throw new TypeError(
      `Bellwire: the payload of ${describe(type)} was written by a codec; expected this link to have the same codec option`,
    );
  }
  if (typeof payload !== 'string') wrongArgument('an encoded payload', 'a string', payload);
  return codec.parse(payload);
}

function checkSize(subject: string, bytes: number, { maxBytes }: Format): void {
  if (bytes > maxBytes) {
    throw new RangeError(
      `Bellwire: a message of ${describe(subject)} has ${bytes} bytes, but maxBytes is ${maxBytes}`,
    );
  }
}

/** Only a cycle goes this deep, and it is cheaper to count than to remember. */
const MOST_DEPTH = 1000;

/** What in a value JSON would change, if anything. It may drop a property that is `undefined`. */
function changedByJson(value: unknown, depth: number): string | undefined {
  const kind = typeof value;
  if (kind === 'number') return Number.isFinite(value) ? undefined : String(value);
  if (kind === 'bigint' || kind === 'function' || kind === 'symbol') return `a ${kind}`;
  if (!isObject(value)) return undefined;
  if (depth > MOST_DEPTH) return 'a cycle';

  const isArray = Array.isArray(value);
  if (!isArray) {
    const tag = Object.prototype.toString.call(value);
    if (tag !== '[object Object]') return `an object of type ${tag.slice('[object '.length, -1)}`;
    if (typeof value.toJSON === 'function') return 'an object with toJSON';
  }
  for (const item of isArray ? value : Object.values(value)) {
    const change =
      isArray && item === undefined ? 'undefined in an array' : changedByJson(item, depth + 1);
    if (change) return change;
  }
  return undefined;
}

function checkJson(type: string, payload: unknown): void {
  const change = changedByJson(payload, 0);
  if (change) {
    throw new TypeError(
      `Bellwire: the payload of ${describe(type)} holds ${change}, which JSON would change; expected plain data, or a codec option`,
    );
  }
}
