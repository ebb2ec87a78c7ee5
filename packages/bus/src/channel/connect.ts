import type { EventBus } from '../bus/event-bus.js';
import type { Name } from '../bus/names.js';
import type { Untyped } from '../bus/types.js';
import { describe, isObject } from '../errors/arguments.js';
import { stringsOf } from '../links/allow-list.js';
import { retainedEventsOf } from '../links/hub.js';
import type { Transport } from '../links/link.js';
import { openPeerLink, type PeerLink } from '../links/peer-link.js';
import { reportRepeatsOnce } from '../links/repeats.js';
import { HELLO, isEventMessage, stampOf, toMessage, type Message } from '../links/message.js';
import type { LinkOptions, Stamp } from '../links/types.js';
import type { Unsubscribe } from '../subscription/unsubscribe.js';
import { toPlainData } from './plain-data.js';
import { toPort, type Endpoint, type Port } from './ports.js';

export interface ConnectOptions<Events> extends LinkOptions<Events> {
  /** Required for a `Window`: its exact origin, such as `'https://widget.example'`. */
  origin?: string | undefined;
}

/**
 * Joins a bus to those in other tabs, workers or frames. A name opens a `BroadcastChannel`, which
 * the link closes again; any other channel is left open.
 *
 * @example
 * connect(bus, 'shop', { events: ['cart:*'] });
 * connect(bus, frame.contentWindow, { events: ['cart:add'], origin: 'https://widget.example' });
 */
export function connect<Events extends object>(
  bus: EventBus<Events>,
  channel: string | Endpoint,
  options: ConnectOptions<NoInfer<Events>>,
): Unsubscribe {
  return openPeerLink(bus, options as LinkOptions<Untyped>, 'connect', (link) => {
    const port = toPort(channel, options.origin);
    stringsOf(link.allowList, 'a channel');
    return () => ({ ...openTransport(link, port), target: channel });
  });
}

const isCloneError = (error: unknown): error is Error =>
  isObject(error) && error.name === 'DataCloneError';

function openTransport(link: PeerLink, port: Port): Transport {
  reportRepeatsOnce(link);
  const post = (message: Message, type?: Name, payload?: unknown) => {
    try {
      port.post(message);
    } catch (error) {
      if (type !== undefined && isCloneError(error)) return postPlain(message, type, payload);
      link.report(error, type, payload);
      return false;
    }
  };

  /** Only after a first try has failed, so that plain payloads are not copied twice. */
  const postPlain = (message: Message, type: Name, payload: unknown) => {
    try {
      port.post({ ...message, payload: toPlainData(payload) } as Message);
    } catch (error) {
      const text = `Bellwire: the payload of ${describe(type)} cannot be cloned; expected plain data. `;
      const named = isCloneError(error) && new DOMException(text + error.message, error.name);
      link.report(named || error, type, payload);
      return false;
    }
  };

  const send = (type: Name, payload: unknown, stamp: Stamp) =>
    typeof type === 'string' && post(toMessage(type, payload, stamp), type, payload);

  const sendRetained = () => {
    for (const event of retainedEventsOf(link)) send(...event);
  };

  const close = port.open({
    onOpen() {
      post(HELLO);
      sendRetained();
    },
    onMessage(data) {
      if (!isObject(data) || typeof data.bellwire !== 'number') return;
      if (!link.understands(data.bellwire)) return;
      if (data.kind === 'hello') sendRetained();
      else if (isEventMessage(data)) link.receive(data.type, data.payload, stampOf(data));
      else {
        const expected = 'expected a kind, type, origin, sequence and time';
        link.report(new TypeError(`Bellwire: malformed message; ${expected}`), undefined, data);
      }
    },
    onUnreadable() {
      link.report(new TypeError('Bellwire: a message could not be deserialized in this context'));
    },
  });

  return { send, close, isQueued: true, catchUp: () => post(HELLO) };
}
