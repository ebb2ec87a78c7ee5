import { describe } from '../errors/arguments.js';
import type { Link } from '../links/link.js';
import type { EventMessage } from '../links/message.js';
import { toPlainData } from './plain-data.js';

const MOST_KEPT = 1000;

/** The events that were sent before a peer was known to be listening. */
export interface Backlog {
  messages: EventMessage[];
  hasRoom(): boolean;
  /** Drops the events that this one withdraws, and returns whether it is worth keeping itself. */
  needs(message: EventMessage): boolean;
  /** Stores and returns a copy of the message, since the payload may be mutated after the emit. */
  keep(message: EventMessage): EventMessage | undefined;
  remove(copy: EventMessage): void;
}

/**
 * Reports the first event that overflows the backlog, unless the channel `queues` messages itself
 * until the peer listens, in which case nothing is lost.
 */
export function createBacklog(link: Link, queues?: boolean): Backlog {
  const messages: EventMessage[] = [];
  let isReportDue = !queues;
  const hasRoom = () => messages.length < MOST_KEPT;
  return {
    messages,
    hasRoom,
    needs({ ticket, withdraws, fleeting }) {
      if (!withdraws) return !fleeting;
      const { length } = messages;
      messages.splice(0, length, ...messages.filter((each) => each.ticket !== ticket));
      return messages.length === length;
    },
    remove(copy) {
      if (messages.includes(copy)) messages.splice(messages.indexOf(copy), 1);
    },
    keep(message) {
      if (hasRoom()) return messages[messages.push(copyOf(message)) - 1];
      if (isReportDue) {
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
    // The payload contains a framework's reactive proxy, or the engine has no `structuredClone`.
    return toPlainData(message) as EventMessage;
  }
}
