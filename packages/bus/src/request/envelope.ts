import { isObject } from '../errors/arguments.js';

/**
 * The wire format of request messages, version 1. It must stay compatible between releases: see
 * "Request envelopes" in docs/formats.md.
 */
export interface Envelope {
  bellwireRequest: 1;
  kind: Kind;
  /** A random string that identifies one bus's requests of one name. */
  asker: string;
  /** Counts from 1 for each asker. */
  id: number;
  /** A random string that identifies one call of `respond`. Set on every message that it sends. */
  responder?: string | undefined;
  /** The question, the answer, a `Failure`, or a `CancelReason`. */
  value?: unknown;
}

type AskerKind = 'ask' | 'cancel' | 'probe';
type ResponderKind = 'taken' | 'answer' | 'error' | 'stopped' | 'ready';
export type Kind = AskerKind | ResponderKind;

export interface Failure {
  name: string;
  message: string;
  code?: string | number;
  status?: string | number;
}

export type CancelReason = 'timeout' | 'abort' | 'stopped';

/** Returns the `kind` of a payload marked as an envelope, without validating the other fields. */
export function requestKindOf(payload: unknown): unknown {
  try {
    return isObject(payload) && payload.bellwireRequest === 1 && payload.kind;
  } catch {
    // Reading an arbitrary payload can throw, for example if it is a revoked proxy.
  }
}

/** Validates an envelope. An unknown `kind` is allowed here, and ignored by the receiver. */
export function isEnvelope(payload: unknown): payload is Envelope {
  try {
    return !!requestKindOf(payload) && isWellFormed(payload as Record<string, unknown>);
  } catch {
    return false;
  }
}

function isWellFormed(payload: Record<string, unknown>): boolean {
  const { kind, asker, id, responder, value } = payload;
  return (
    typeof asker === 'string' &&
    Number.isSafeInteger(id) &&
    (id as number) > 0 &&
    (kind === 'ask' || kind === 'cancel' || kind === 'probe' || typeof responder === 'string') &&
    (kind !== 'error' || isFailure(value))
  );
}

const isFailure = (value: unknown): value is Failure =>
  isObject(value) && typeof value.name === 'string' && typeof value.message === 'string';
