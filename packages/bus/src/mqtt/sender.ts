import { describe } from '../errors/arguments.js';
import type { Link } from '../links/link.js';
import type { Stamp } from '../replica/types.js';
import { hasEnded } from './client.js';
import type { Settings } from './connect-mqtt.js';
import { write } from './message.js';
import type { Outgoing } from './outbox.js';
import { GIVE_UP_AFTER, STALLED_AFTER } from './retry.js';
import type { Session } from './session.js';
import { checkTopic, hintOfEscape, topicOf } from './topics.js';

/** Sends one link's events through the client's shared outbox, and reports every event it drops. */
export interface Sender {
  /** Returns whether the event was queued: a fleeting one may be skipped. Throws on failure. */
  send(type: string, payload: unknown, stamp: Stamp, retain: boolean): boolean;
  /** Whether a retained name has a message that the broker has yet to acknowledge. */
  isSending(type: string): boolean;
  onEnd(): void;
  stop(): void;
}

interface Unsettled extends Outgoing {
  type: string;
  payload: unknown;
  ticket: string | undefined;
}

const ENDED = 'the client has ended';
const STOPPED = 'its link was stopped';

function whyLate(isOverQuota: boolean, milliseconds: number): string {
  const state = isOverQuota
    ? 'has answered "quota exceeded"'
    : 'is connected, but has not acknowledged it';
  return `the broker ${state} for ${milliseconds / 1000} s`;
}

const notSent = (type: string, why: string, options?: ErrorOptions) =>
  new Error(`Bellwire: ${describe(type)} was not published: ${why}`, options);

const notConfirmed = (type: string, why: string) =>
  new Error(`Bellwire: ${describe(type)} may not have reached the broker: ${why}`);

export function createSender(link: Link, session: Session, settings: Settings): Sender {
  const { client, buffer } = settings;
  const { outbox } = session;
  const unsettled = new Set<Unsettled>();
  /**
   * The latest unacknowledged message of each retained name. These do not count towards `buffer`.
   */
  const latest = new Map<string, Unsettled>();
  const byTicket = new Map<string, Set<Unsettled>>();
  /** True once the link has stopped while the client is still sending its last messages. */
  let isFinishing = false;

  function drop(message: Unsettled) {
    unsettled.delete(message);
    const group = byTicket.get(message.ticket!);
    if (group?.delete(message) && !group.size) byTicket.delete(message.ticket!);
    if (latest.get(message.type) === message) latest.delete(message.type);
    if (isFinishing && !unsettled.size) client.off('close', onCloseWhileFinishing);
  }

  /** A message in flight is taken back only from a lost connection, where the client would resend it. */
  function withdraw(ticket: string) {
    for (const message of byTicket.get(ticket) ?? []) {
      if (!outbox.withdraw(message) && session.connection) continue;
      if (!session.connection) outbox.abandon(message);
      drop(message);
    }
  }

  function settle(this: Unsettled, cause?: Error) {
    drop(this);
    if (cause) link.report(notSent(this.type, cause.message, { cause }), this.type, this.payload);
  }

  function onStalled(this: Unsettled, isOverQuota: boolean) {
    const why = whyLate(isOverQuota, STALLED_AFTER);
    const message = `Bellwire: ${describe(this.type)} is late, and the link keeps trying: ${why}`;
    link.report(new Error(message), this.type, this.payload);
  }

  function onGivenUp(this: Unsettled, isOverQuota: boolean) {
    drop(this);
    const why = `${whyLate(isOverQuota, GIVE_UP_AFTER)}, so it was given up`;
    link.report((isOverQuota ? notSent : notConfirmed)(this.type, why), this.type, this.payload);
    // `client.end()` is waiting for an acknowledgement that will not come, so the client will never
    // emit `end`.
    if (client.disconnecting) giveUp(ENDED);
  }

  function onStuck(this: Unsettled, connections: number) {
    const message = `Bellwire: ${connections} connections in a row have ended before the broker acknowledged ${describe(this.type)}, and later events wait behind it; is it too large for the broker, or retained where the broker stores nothing?`;
    link.report(new Error(message + hintOfEscape(this.topic)), this.type, this.payload);
  }

  /** Drops the unacknowledged messages. Errors are reported last, because `onError` may emit. */
  function giveUp(why: string, letsClientFinish = false) {
    const lost: [Error, string, unknown][] = [];
    for (const message of unsettled) {
      const { type, payload } = message;
      if (outbox.withdraw(message)) lost.push([notSent(type, why), type, payload]);
      else if (letsClientFinish) continue;
      else {
        outbox.abandon(message);
        lost.push([notConfirmed(type, why), type, payload]);
      }
      drop(message);
    }
    for (const report of lost) link.report(...report);
  }

  const onCloseWhileFinishing = () => giveUp(STOPPED);

  return {
    send(type, payload, stamp, retain) {
      const mustWait = !session.connection || !outbox.isFlowing;
      const { ticket, withdraws, fleeting } = stamp.mark ?? {};
      if (mustWait && fleeting) return false;
      if (withdraws) withdraw(ticket!);
      const topic = topicOf(settings, type);
      checkTopic(topic, type);
      const text = write(type, payload, stamp, settings);
      if (hasEnded(client)) {
        // A client that is ended while it is offline may never emit `end`.
        giveUp(ENDED);
        throw notSent(type, ENDED);
      }

      if (mustWait) {
        const previous = latest.get(type);
        if (previous && outbox.withdraw(previous)) drop(previous);
        if (!retain && unsettled.size - latest.size >= buffer) {
          const state = session.connection ? 'has stalled' : 'is away';
          throw notSent(type, `the broker ${state}, and the buffer of ${buffer} events is full`);
        }
      }
      const qos: 0 | 1 = fleeting ? 0 : 1;
      const message = {
        type,
        payload,
        ticket,
        topic,
        text,
        retain,
        qos,
        settle,
        onStalled,
        onGivenUp,
        onStuck,
      };
      unsettled.add(message);
      if (ticket && !withdraws) {
        byTicket.set(ticket, (byTicket.get(ticket) ?? new Set<Unsettled>()).add(message));
      }
      if (retain) latest.set(type, message);
      outbox.add(message);
      return true;
    },

    isSending: (type) => latest.has(type),

    onEnd: () => giveUp(ENDED),

    stop() {
      giveUp(STOPPED, !!session.connection);
      isFinishing = unsettled.size > 0;
      if (isFinishing) client.on('close', onCloseWhileFinishing);
    },
  };
}
