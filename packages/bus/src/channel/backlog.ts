import { describe } from '../errors/arguments.js';
import type { Link } from '../links/link.js';
import type { EventMessage } from '../links/message.js';
import { toPlainData } from './plain-data.js';

const MOST_KEPT = 1000;

/** The events that were sent before a peer was known to be listening. */
export interface Backlog {
  messages: EventMessage[];
  hasRoom(): boolean;
  /** Keeps a copy, since the payload may be changed after the emit. */
  keep(message: EventMessage): void;
}

/** Reports the first event that does not fit, unless the channel `queues` what nobody hears yet. */
export function createBacklog(link: Link, queues?: boolean): Backlog {
  const messages: EventMessage[] = [];
  let isReportDue = !queues;
  const hasRoom = () => messages.length < MOST_KEPT;
  return {
    messages,
    hasRoom,
    keep(message) {
      if (hasRoom()) messages.push(copyOf(message));
      else if (isReportDue) {
        isReportDue = false;
        const { type, payload } = message;
        const text = `Bellwire: ${MOST_KEPT} events wait for the other side to connect, so it may miss ${describe(type)} and later ones`;
        link.report(new RangeError(text), type, payload);
      }
    },
  };
}

function copyOf(message: EventMessage): EventMessage {
  try {
    return structuredClone(message);
  } catch {
    // It is a framework's proxy, or the engine has no `structuredClone`.
    return toPlainData(message) as EventMessage;
  }
}
