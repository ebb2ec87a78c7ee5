import { describe } from '../errors/arguments.js';
import type { Link } from '../links/link.js';
import type { Stamp } from '../links/types.js';
import { hasEnded } from './client.js';
import type { Settings } from './connect-mqtt.js';
import { write } from './message.js';
import type { Outgoing } from './outbox.js';
import type { Session } from './session.js';
import { checkTopic, topicOf } from './topics.js';

/** One link's share of its client's outbox. Every event that it gives up on is reported. */
export interface Sender {
  /** Throws if the event cannot be sent. */
  send(type: string, payload: unknown, stamp: Stamp, retain: boolean): void;
  /** Whether a retained name has a message that the broker has yet to acknowledge. */
  isSending(type: string): boolean;
  giveUp(why: string): void;
}

interface Unsettled extends Outgoing {
  type: string;
  payload: unknown;
}

const notSent = (type: string, why: string, options?: ErrorOptions) =>
  new Error(`Bellwire: ${describe(type)} was not published: ${why}`, options);

export function createSender(link: Link, session: Session, settings: Settings): Sender {
  const { client, prefix, buffer } = settings;
  const { outbox } = session;
  const unsettled = new Set<Unsettled>();
  /** The latest unsettled message of each retained name. These take no room in the buffer. */
  const latest = new Map<string, Unsettled>();

  function drop(message: Unsettled) {
    unsettled.delete(message);
    if (latest.get(message.type) === message) latest.delete(message.type);
  }

  function settle(this: Unsettled, cause?: Error) {
    drop(this);
    if (cause) link.report(notSent(this.type, cause.message, { cause }), this.type, this.payload);
  }

  return {
    send(type, payload, stamp, retain) {
      const topic = topicOf(prefix, type);
      checkTopic(topic, type);
      const text = write(type, payload, stamp, settings);
      if (hasEnded(client)) throw notSent(type, 'the client has ended');

      if (!session.connection) {
        const previous = latest.get(type);
        if (previous && outbox.withdraw(previous)) drop(previous);
        if (!retain && unsettled.size - latest.size >= buffer) {
          throw notSent(type, `the broker is away, and the buffer of ${buffer} events is full`);
        }
      }
      const message = { type, payload, topic, text, retain, settle };
      unsettled.add(message);
      if (retain) latest.set(type, message);
      outbox.add(message);
    },

    isSending: (type) => latest.has(type),

    giveUp(why) {
      const lost = [...unsettled].flatMap((message) => {
        const wasWaiting = outbox.withdraw(message);
        // A connected client finishes what it has been given.
        if (!wasWaiting && session.connection) return [];
        outbox.abandon(message);
        drop(message);
        const outcome = wasWaiting ? 'was not published' : 'may not have reached the broker';
        return {
          ...message,
          error: new Error(`Bellwire: ${describe(message.type)} ${outcome}: ${why}`),
        };
      });
      for (const { error, type, payload } of lost) link.report(error, type, payload);
    },
  };
}
