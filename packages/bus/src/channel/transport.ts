// What two buses say to each other over a channel. Releases must agree on it: see docs/links.md.
import { describe, isObject } from '../errors/arguments.js';
import { retainedEventsOf } from '../links/hub.js';
import type { Transport } from '../links/link.js';
import {
  HELLO,
  isEventMessage,
  stampOf,
  toMessage,
  type EventMessage,
  type Hello,
  type Message,
} from '../links/message.js';
import type { PeerLink } from '../links/peer-link.js';
import { reportRepeatsOnce } from '../links/repeats.js';
import { SeenStamps } from '../links/seen.js';
import { followPage } from '../subscription/page.js';
import { createBacklog } from './backlog.js';
import { toPlainData } from './plain-data.js';
import type { Port } from './types.js';

/** A peer that has been silent for so many may have been there first, and is asked before they overflow. */
const EVENTS_BEFORE_ASKING = 100;

const isCloneError = (error: unknown): error is Error =>
  isObject(error) && error.name === 'DataCloneError';

export const isMessage = (data: unknown): data is Record<string, unknown> =>
  isObject(data) && typeof data.bellwire === 'number';

/** `earlier` has events that the peer is owed from before the link was made. */
export function openTransport(link: PeerLink, port: Port, earlier: EventMessage[] = []): Transport {
  reportRepeatsOnce(link);
  const { early } = port;
  /** It lasts until the peer is first heard. */
  let backlog = early && createBacklog(link, early === 'queued');
  let isGreeted = false;
  /** Only a shared or service worker needs a goodbye. Any other peer would answer it as a hello. */
  let mayBeHosted = port.mayBeHosted;
  let isHidden = false;
  let isStarted = false;
  // The backlog can bring an event again that a schema has refused.
  const refused = new SeenStamps();
  link.wasRefused = (stamp) => {
    const was = refused.has(stamp);
    refused.add(stamp);
    return was;
  };

  /** Returns whether it has gone, or will when the line opens, as one that `isRepeated` then does. */
  function post(message: Message, isRepeated?: unknown): boolean {
    const { type, payload } = message as Partial<EventMessage>;
    try {
      try {
        port.post(message);
      } catch (error) {
        if (!isCloneError(error)) throw error;
        // Only after a first try has failed, so that plain payloads are not copied twice.
        port.post({ ...message, payload: toPlainData(payload) } as Message);
      }
      return true;
    } catch (error) {
      const text = `Bellwire: the payload of ${describe(type)} cannot be cloned; expected plain data. `;
      const named = isCloneError(error) && new DOMException(text + error.message, error.name);
      if (!named && isRepeated && port.opensLater) return true;
      link.report(named || error, type, payload);
      return false;
    }
  }

  /** One that follows kept events is marked too, since hearing it does not prove that they were heard. */
  function greet(fields?: Partial<Hello>): boolean {
    const hello = { ...HELLO, ...fields };
    if (port.isHost) hello.hosts = true;
    if (backlog?.messages.length && port.startsLate) hello.kept = true;
    return post(hello, true);
  }

  function sendRetained() {
    for (const [type, payload, stamp] of retainedEventsOf(link)) {
      if (typeof type === 'string') post(toMessage(type, payload, stamp), backlog);
    }
  }

  function onOpen() {
    if (!isStarted) return;
    isHidden = false;
    greet(port.startsLate ? { asks: true } : {});
    for (const message of earlier.splice(0)) post(message);
    sendRetained();
  }

  function onMessage(data: unknown) {
    if (!isMessage(data) || !link.understands(data.bellwire)) return;
    const { kind, asks, answers, hosts, kept } = data;
    const owed = backlog?.messages ?? [];
    backlog = undefined;
    // Stamps drop what the peer has heard already. But a window that does not ask may be of an earlier
    // release, and have been reloaded since it heard them.
    if (asks || !port.reloads) for (const message of owed) post(message);

    if (kind === 'hello') {
      isGreeted ||= !kept;
      mayBeHosted = !!hosts;
      if (asks) greet({ answers: true });
      if (!answers) sendRetained();
    } else if (!isEventMessage(data)) {
      const expected = 'expected a kind, type, origin, sequence and time';
      link.report(new TypeError(`Bellwire: malformed message; ${expected}`), undefined, data);
    } else if (isGreeted || !kept) {
      // If this side has missed the hello, it has missed events too. They all come again, in order.
      link.receive(data.type, data.payload, stampOf(data));
    }
  }

  const sayGoodbye = () => mayBeHosted && greet({ leaves: true });
  const stopFollowingPage =
    mayBeHosted &&
    followPage(
      () => ((isHidden = true), sayGoodbye()),
      () => isHidden && onOpen(),
    );

  const stopHearing = port.open({
    onOpen,
    onMessage,
    onUnreadable() {
      link.report(new TypeError('Bellwire: a message could not be deserialized in this context'));
    },
  });

  return {
    isQueued: true,
    // Not while it opens: on a synchronous line the peer answers at once, and so may this bus's listeners.
    start() {
      isStarted = true;
      onOpen();
    },
    catchUp: greet,
    send(type, payload, stamp) {
      if (typeof type !== 'string') return false;
      const message = toMessage(type, payload, stamp);
      const isKept = backlog?.hasRoom();
      const isSent = post(isKept && port.startsLate ? { ...message, kept: true } : message, isKept);
      if (isSent) backlog?.keep(message);
      if (isSent && backlog?.messages.length === EVENTS_BEFORE_ASKING) greet({ asks: true });
      // What a later `pagehide` listener emits would have the worker take the page for a new one.
      if (isHidden) sayGoodbye();
      return isSent;
    },
    close() {
      if (stopFollowingPage) stopFollowingPage();
      stopHearing();
      sayGoodbye();
    },
  };
}
