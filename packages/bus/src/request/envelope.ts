import { isObject } from '../errors/arguments.js';

/** Version 1 of the payloads of a request's name. Releases must agree on it: see docs/request.md. */
export interface Envelope {
  bellwireRequest: 1;
  kind: Kind;
  /** A random string for one bus's requests of one name. */
  asker: string;
  /** Counts from 1 for each asker. */
  id: number;
  /** A random string for one call of `respond`, on all that it sends. */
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

/** The kind of what says it is an envelope, for code that need not check the rest. */
export function requestKindOf(payload: unknown): unknown {
  try {
    return isObject(payload) && payload.bellwireRequest === 1 && payload.kind;
  } catch {
    // Any payload may come here, a revoked proxy included.
  }
}

/** An unknown `kind` passes, and those who read it do nothing. */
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
