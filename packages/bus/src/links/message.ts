import { isObject } from '../errors/arguments.js';
import { FORMAT_VERSION, isStamp } from '../replica/stamp.js';
import type { Includes, Mark, Stamp } from '../replica/types.js';

/** The wire format, version 1. It must stay compatible across releases: see docs/formats.md. */
export type Message = Hello | EventMessage;

/**
 * Asks the peers for their retained events. Other signals are flags on a hello, because older
 * releases report an unknown `kind` as an error but ignore an unknown field.
 */
export interface Hello {
  bellwire: number;
  kind: 'hello';
  /** The sender wants a hello in reply, to learn that the peer is listening. */
  asks?: true;
  /** This is the reply to `asks`, and does not request retained events. */
  answers?: true;
  /** The sender is a shared or service worker, which wants to know when a page leaves. */
  hosts?: true;
  /** The page is leaving, or has stopped its link. */
  leaves?: true;
  /** Sent after `kept` events, so receiving this hello does not prove that they were received. */
  kept?: true;
  /** The sender needs only these names. An older release answers with all of them. */
  names?: string[];
}

export interface EventMessage extends Mark {
  bellwire: number;
  /** `retained` is an earlier event sent again, with its original stamp. */
  kind: 'event' | 'retained';
  type: string;
  payload: unknown;
  origin: string;
  sequence: number;
  time: number;
  includes?: Includes | undefined;
  /** The sender will resend this event, in order with earlier ones, once the peer has replied. */
  kept?: true;
  /** The peer should only reply. The sender will then resend this event, unless it is withdrawn. */
  provisional?: true;
}

/** Whether the data is Bellwire's, in any format version. */
export const isMessage = (data: unknown): data is Record<string, unknown> =>
  isObject(data) && typeof data.bellwire === 'number';

export const HELLO: Hello = { bellwire: FORMAT_VERSION, kind: 'hello' };

export function toMessage(type: string, payload: unknown, stamp: Stamp): EventMessage {
  const { origin, sequence, time, catchUp, includes, mark } = stamp;
  const kind = catchUp ? 'retained' : 'event';
  const message: EventMessage = {
    bellwire: FORMAT_VERSION,
    kind,
    type,
    payload,
    origin,
    sequence,
    time,
  };
  if (includes) message.includes = includes;
  return mark ? Object.assign(message, mark) : message;
}

export function stampOf(message: EventMessage): Stamp {
  const { origin, sequence, time, kind, includes, ticket, withdraws, fleeting } = message;
  const stamp: Stamp = { origin, sequence, time, catchUp: kind === 'retained', includes };
  if (typeof ticket === 'string') stamp.mark = withdraws ? { ticket, withdraws: true } : { ticket };
  else if (fleeting) stamp.mark = { fleeting: true };
  return stamp;
}

export function isEventMessage(data: object): data is EventMessage {
  const { kind, type } = data as Partial<EventMessage>;
  return (kind === 'event' || kind === 'retained') && typeof type === 'string' && isStamp(data);
}
