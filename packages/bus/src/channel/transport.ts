// The protocol between two buses on a channel. It must stay compatible across releases: see
// docs/formats.md.
import { describe, isObject } from '../errors/arguments.js';
import { retainedEventsOf } from '../links/catch-up.js';
import type { Transport } from '../links/link.js';
import {
  HELLO,
  isEventMessage,
  isMessage,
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

/**
 * After this many events with no reply, ask the peer whether it is listening, before the backlog
 * overflows. A peer that connected first may be silent only because we missed its hello.
 */
const EVENTS_BEFORE_ASKING = 100;

const isCloneError = (error: unknown): error is Error =>
  isObject(error) && error.name === 'DataCloneError';

const isString = (value: unknown) => typeof value === 'string';

/** `earlier` holds events that were emitted before this link existed and must reach the peer. */
export function openTransport(link: PeerLink, port: Port, earlier: EventMessage[] = []): Transport {
  reportRepeatsOnce(link);
  const { early } = port;
  /** Copies of sent events, kept for resending until the peer's first message arrives. */
  let backlog = early && createBacklog(link, early === 'queued');
  let isGreeted = false;
  /**
   * Only a shared or service worker needs a goodbye (`leaves`). Any other peer would treat it as an
   * ordinary hello and answer it.
   */
  let mayBeHosted = port.mayBeHosted;
  let isHidden = false;
  /** What a line delivers from inside its `listen`, when the link could not send a reply yet. */
  let beforeStart: unknown[] | undefined = [];
  // The peer's backlog can resend an event that failed its schema. Report that error only once.
  const refused = new SeenStamps();
  link.wasRefused = (stamp) => {
    const was = refused.has(stamp);
    refused.add(stamp);
    return was;
  };

  /**
   * Returns true if the message was sent or will be. `isRepeated` marks a message that is sent
   * again later anyway, so failing to post it on a line that is not yet open is not an error.
   */
  function post(message: Message, isRepeated?: unknown): boolean {
    const { type, payload } = message as Partial<EventMessage>;
    try {
      try {
        port.post(message);
      } catch (error) {
        if (!isCloneError(error)) throw error;
        // Convert to plain data only after a clone error, so plain payloads are not copied twice.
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

  /**
   * Posts a hello. After backlogged events the hello is marked `kept` too, because receiving it
   * does not prove that the peer received those events.
   */
  function greet(fields?: Partial<Hello>): boolean {
    const hello = { ...HELLO, ...fields };
    if (port.isHost) hello.hosts = true;
    if (backlog?.messages.length && port.startsLate) hello.kept = true;
    return post(hello, true);
  }

  function sendRetained(names?: unknown) {
    const types = Array.isArray(names) ? [...new Set(names.filter(isString))] : undefined;
    for (const [type, payload, stamp] of retainedEventsOf(link, types)) {
      if (typeof type === 'string') post(toMessage(type, payload, stamp), backlog);
    }
  }

  function onOpen() {
    if (beforeStart) return;
    isHidden = false;
    greet(port.startsLate ? { asks: true } : {});
    for (const message of earlier.splice(0)) post(message);
    sendRetained();
  }

  function onMessage(data: unknown) {
    if (beforeStart) return void beforeStart.push(data);
    if (!isMessage(data) || !link.understands(data.bellwire)) return;
    const { kind, asks, answers, hosts, kept } = data;
    const owed = backlog?.messages ?? [];
    backlog = undefined;
    // Resend the backlog; the peer drops duplicates by their stamps. Skip a window that did not
    // ask: it may run an older release and have reloaded since, so it would get the events twice.
    if (asks || !port.reloads) for (const message of owed) post(message);

    if (kind === 'hello') {
      isGreeted ||= !kept;
      mayBeHosted = !!hosts;
      if (asks) greet({ answers: true });
      if (!answers) sendRetained(data.names);
    } else if (!isEventMessage(data)) {
      const expected = 'expected a kind, type, origin, sequence and time';
      link.report(new TypeError(`Bellwire: malformed message; ${expected}`), undefined, data);
    } else if (isGreeted || !kept) {
      // If this side missed the peer's hello, it may have missed events too. So `kept` events are
      // ignored until then: the peer resends them all, in order.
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
    // The hello waits until the link is fully open: on a synchronous line the peer replies at once,
    // and this bus's listeners may emit in response.
    start() {
      const heard = beforeStart!;
      beforeStart = undefined;
      onOpen();
      heard.forEach(onMessage);
    },
    catchUp: (types) => greet({ names: types.filter(isString) }),
    send(type, payload, stamp) {
      if (typeof type !== 'string') return false;
      const message = toMessage(type, payload, stamp);
      const isKept = backlog?.hasRoom();
      const isSent = post(isKept && port.startsLate ? { ...message, kept: true } : message, isKept);
      if (isSent) backlog?.keep(message);
      if (isSent && backlog?.messages.length === EVENTS_BEFORE_ASKING) greet({ asks: true });
      // An emit after `pagehide` makes the worker link this page again, so repeat the goodbye.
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
