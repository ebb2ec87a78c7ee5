// The protocol between two buses on a channel. It must stay compatible across releases: see
// docs/formats.md.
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
} from '../links/message.js';
import type { PeerLink } from '../links/peer-link.js';
import { reportRepeatsOnce } from '../links/marks.js';
import { SeenStamps } from '../links/seen.js';
import { followPage } from '../subscription/page.js';
import { createPost } from './post.js';
import { awaitResends } from './provisional.js';
import { startUp } from './start-up.js';
import type { Port } from './types.js';

/**
 * After this many events with no reply, ask the peer whether it is listening, before the backlog
 * overflows. A peer that connected first may be silent only because we missed its hello.
 */
const EVENTS_BEFORE_ASKING = 100;

const isString = (value: unknown) => typeof value === 'string';

/** `earlier` holds events that were emitted before this link existed and must reach the peer. */
export function openTransport(link: PeerLink, port: Port, earlier: EventMessage[] = []): Transport {
  reportRepeatsOnce(link);
  const { post, isOffline } = createPost(link, port);
  /** Set until the peer's first message arrives. */
  let starting = port.early && startUp(link, port, post);
  const receive = (event: EventMessage) => link.receive(event.type, event.payload, stampOf(event));
  const provisional = awaitResends(receive);
  let problem: string | undefined;
  let whyLost: string | undefined;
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
   * Posts a hello. After backlogged events the hello is marked `kept` too, because receiving it
   * does not prove that the peer received those events.
   */
  function greet(fields?: Partial<Hello>): boolean {
    const hello = { ...HELLO, ...fields };
    if (port.isHost) hello.hosts = true;
    if (starting?.size && port.startsLate) hello.kept = true;
    return post(hello, true);
  }

  function sendRetained(names?: unknown) {
    const types = Array.isArray(names) ? [...new Set(names.filter(isString))] : undefined;
    for (const [type, payload, stamp] of retainedEventsOf(link, types)) {
      if (typeof type === 'string') post(toMessage(type, payload, stamp), starting);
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
    const started = starting;
    starting = problem = undefined;
    started?.finish(asks);

    if (kind === 'hello') {
      isGreeted ||= !kept;
      mayBeHosted = !!hosts;
      if (asks) greet({ answers: true });
      if (!answers) sendRetained(data.names);
    } else if (!isEventMessage(data)) {
      const expected = 'expected a kind, type, origin, sequence and time';
      link.report(new TypeError(`Bellwire: malformed message; ${expected}`), undefined, data);
    } else if (data.provisional) {
      provisional.add(data);
      greet({ answers: true });
    } else if (isGreeted || !kept) {
      // If this side missed the peer's hello, it may have missed events too. So `kept` events are
      // ignored until then: the peer resends them all, in order.
      provisional.noteResent(data);
      receive(data);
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
    // Not an error until something is sent: the page may have ended its peer on purpose.
    onLost: (why) => void (whyLost = why),
    // A worker that has spoken is running, and its errors are its own affair.
    onWorkerError(detail) {
      if (!starting || problem) return;
      problem = `the worker failed before it connected (${detail})`;
      link.report(new Error(`Bellwire: ${problem}`));
    },
    onStopError: (error) => link.report(error),
    onUnreadable() {
      link.report(new TypeError('Bellwire: a message could not be deserialized in this context'));
    },
  });

  return {
    isQueued: true,
    isOffline,
    problem: () => whyLost ?? problem,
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
      if (whyLost) {
        link.report(
          new Error(`Bellwire: "${type}" was not sent, because ${whyLost}`),
          type,
          payload,
        );
        return false;
      }
      const message = toMessage(type, payload, stamp);
      const before = starting?.size;
      const isSent = starting ? starting.send(message) : post(message, message.fleeting);
      if (starting?.size === EVENTS_BEFORE_ASKING && before !== starting.size) {
        greet({ asks: true });
      }
      // An emit after `pagehide` makes the worker link this page again, so repeat the goodbye.
      if (isHidden) sayGoodbye();
      return isSent;
    },
    close() {
      if (stopFollowingPage) stopFollowingPage();
      starting?.abandon();
      provisional.stop();
      stopHearing();
      sayGoodbye();
    },
  };
}
