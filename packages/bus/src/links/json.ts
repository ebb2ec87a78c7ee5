// Serialises messages as JSON, for links that can carry only text. See docs/formats.md.
import type { Untyped } from '../bus/types.js';
import {
  checkFunction,
  checkSynchronous,
  describe,
  isObject,
  wrongArgument,
} from '../errors/arguments.js';
import { isMessage, type EventMessage } from './message.js';

/** Serialises and parses payloads that JSON cannot represent. The `devalue` module is a codec. */
export interface Codec {
  stringify(payload: Untyped): string;
  parse(text: string): unknown;
}

export interface JsonMessage extends EventMessage {
  /** The payload is a string produced by a codec. */
  encoded?: true;
}

export function checkCodec(codec: Codec | undefined): void {
  if (codec === undefined) return;
  checkFunction('codec.stringify', codec?.stringify);
  checkFunction('codec.parse', codec.parse);
}

/** Without a codec, throws for a payload that JSON would change: see `changedByJson`. */
export function toJson(message: JsonMessage, codec?: Codec): string {
  const { type, payload } = message;
  if (codec) {
    message.payload = codec.stringify(payload);
    message.encoded = true;
    checkSynchronous('codec.stringify', message.payload);
    if (typeof message.payload !== 'string') {
      wrongArgument('the result of codec.stringify', 'a string', message.payload);
    }
  } else {
    checkJson(type, payload);
  }
  return JSON.stringify(message);
}

/** Parses a Bellwire message of any format version. Returns `undefined` for any other text. */
export function fromJson(text: string): Record<string, unknown> | undefined {
  try {
    const data: unknown = JSON.parse(text);
    if (isMessage(data)) return data;
  } catch {
    // The caller reports the error, because it knows where the text came from.
  }
}

export function payloadOf({ type, payload, encoded }: JsonMessage, codec?: Codec): unknown {
  if (encoded !== true) return payload;
  if (!codec) {
    throw new TypeError(
      `Bellwire: the payload of ${describe(type)} was written by a codec; expected this link to have the same codec option`,
    );
  }
  if (typeof payload !== 'string') wrongArgument('an encoded payload', 'a string', payload);
  const parsed = codec.parse(payload);
  checkSynchronous('codec.parse', parsed);
  return parsed;
}

/** Deeper nesting counts as a cycle. Counting depth is cheaper than tracking visited objects. */
const MOST_DEPTH = 1000;

/**
 * Describes the first part of a value that a JSON round trip would change, if any. Dropping an
 * `undefined` property does not count as a change.
 */
function changedByJson(value: unknown, depth: number): string | undefined {
  const kind = typeof value;
  if (kind === 'number') return Number.isFinite(value) ? undefined : String(value);
  if (kind === 'bigint' || kind === 'function' || kind === 'symbol') return `a ${kind}`;
  if (!isObject(value)) return undefined;
  if (depth > MOST_DEPTH) return 'a cycle';

  if (Array.isArray(value)) {
    for (const item of value as unknown[]) {
      const change = item === undefined ? 'undefined in an array' : changedByJson(item, depth + 1);
      if (change) return change;
    }
    return undefined;
  }

  // Fast path: `Object.prototype.toString` is slow, and nearly every object is a plain one.
  const tag =
    value.constructor !== Object &&
    Object.prototype.toString.call(value).slice('[object '.length, -1);
  if (tag && tag !== 'Object') return `an object of type ${tag}`;
  if (typeof value.toJSON === 'function') return 'an object with toJSON';
  for (const key in value) {
    const change = changedByJson(value[key], depth + 1);
    if (change && Object.hasOwn(value, key)) return change;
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
