import { FORMAT_VERSION, isStamp } from './stamp.js';
import type { Includes, Stamp } from './types.js';

/** Version 1 of what links send. Releases must agree on it: see docs/links.md. */
export type Message = Hello | EventMessage;

/** Asks the peers for their retained events. Earlier releases report a new kind, but ignore a new field. */
export interface Hello {
  bellwire: number;
  kind: 'hello';
  /** It wants a hello back, to learn that the peer is listening. */
  asks?: true;
  /** It is that hello, and wants nothing. */
  answers?: true;
  /** It is from a shared or service worker, which wants to know when a page leaves. */
  hosts?: true;
  /** It is that goodbye. */
  leaves?: true;
  /** It follows events that are kept, and so says nothing of whether those were heard. */
  kept?: true;
}

export interface EventMessage {
  bellwire: number;
  /** `retained` is an earlier event sent again, with its original stamp. */
  kind: 'event' | 'retained';
  type: string;
  payload: unknown;
  origin: string;
  sequence: number;
  time: number;
  includes?: Includes | undefined;
  /** It will be sent again, in order with those before it, once the peer has been heard. */
  kept?: true;
}

export const HELLO: Hello = { bellwire: FORMAT_VERSION, kind: 'hello' };

export function toMessage(type: string, payload: unknown, stamp: Stamp): EventMessage {
  const { origin, sequence, time, catchUp, includes } = stamp;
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
  return message;
}

export function stampOf({ origin, sequence, time, kind, includes }: EventMessage): Stamp {
  return { origin, sequence, time, catchUp: kind === 'retained', includes };
}

export function isEventMessage(data: object): data is EventMessage {
  const { kind, type } = data as Partial<EventMessage>;
  return (kind === 'event' || kind === 'retained') && typeof type === 'string' && isStamp(data);
}
