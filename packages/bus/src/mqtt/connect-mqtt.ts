import type { EventBus } from '../bus/event-bus.js';
import type { Untyped } from '../bus/types.js';
import { checkCount, describe } from '../errors/arguments.js';
import { stringsOf } from '../links/allow-list.js';
import { checkCodec, payloadOf, type Codec, type JsonMessage } from '../links/json.js';
import type { Transport } from '../links/link.js';
import { openPeerLink, type PeerLink } from '../links/peer-link.js';
import { reportRepeatsOnce } from '../links/marks.js';
import { isEventMessage, stampOf } from '../links/message.js';
import type { LinkOptions } from '../links/types.js';
import type { Unsubscribe } from '../subscription/unsubscribe.js';
import { createCatchUp } from './catch-up.js';
import { checkClient, type Bytes, type MqttClient } from './client.js';
import { malformed, read } from './message.js';
import { OwnWrites } from './own-writes.js';
import { createSender } from './sender.js';
import { sessionOf, type Member } from './session.js';
import { Subscriptions } from './subscriptions.js';
import {
  checkEscape,
  checkPrefix,
  createTopicTest,
  filterOf,
  hintOfEscape,
  topicOf,
  withoutOverlaps,
  type TopicRules,
} from './topics.js';

export interface MqttOptions<Events> extends LinkOptions<Events> {
  /** The prefix of every topic. Under `shop/room-1`, `cart:add` is `shop/room-1/cart/add`. */
  topic: string;
  /** For payloads that JSON would change, such as dates and maps. All peers need the same codec. */
  codec?: Codec | undefined;
  /** A larger message is reported, and neither sent nor read. The default is 256,000. */
  maxBytes?: number | undefined;
  /** How many events to queue while the broker is unreachable or stalled. The default is 10,000. */
  buffer?: number | undefined;
  /**
   * Extra characters to escape in topics: `'.*'` for NATS and RabbitMQ. Must match on all peers.
   */
  escape?: string | undefined;
}

/** The arguments after validation, with defaults applied. */
export interface Settings extends TopicRules {
  client: MqttClient;
  filters: string[];
  codec: Codec | undefined;
  maxBytes: number;
  buffer: number;
}

/**
 * Connects a bus to buses on other devices and servers, through an MQTT broker. Call it right after
 * `mqtt.connect`, before the client has connected, or it can miss the session's queued messages.
 * Stopping the link leaves the client open.
 *
 * @example
 * const client = mqtt.connect(url, { clean: false, clientId });
 * connectMqtt(bus, client, { topic: 'shop/room-1', events: ['cart:*'] });
 */
export function connectMqtt<Events extends object>(
  bus: EventBus<Events>,
  client: MqttClient,
  options: MqttOptions<NoInfer<Events>>,
): Unsubscribe {
  return openPeerLink(bus, options as LinkOptions<Untyped>, 'mqtt', (link) => {
    const { topic: prefix, codec, maxBytes = 256_000, buffer = 10_000, escape = '' } = options;
    checkClient(client);
    checkPrefix(prefix);
    sessionOf(client).checkPrefix(prefix);
    checkEscape(escape);
    checkCodec(codec);
    checkCount('maxBytes', maxBytes);
    if (buffer !== 0) checkCount('buffer', buffer);
    const rules = { prefix, escape };
    const filters = stringsOf(link.allowList, 'MQTT').map((listed) => filterOf(rules, listed));
    return () => openTransport(link, { ...rules, client, filters, codec, maxBytes, buffer });
  });
}

function openTransport(link: PeerLink, settings: Settings): Transport {
  reportRepeatsOnce(link);
  const { client, prefix, filters } = settings;
  const { core } = link;
  const session = sessionOf(client);
  const sender = createSender(link, session, settings);
  const writes = new OwnWrites(link, sender);
  // The client also receives messages for its other links and the application's own subscriptions.
  const isOurs = createTopicTest(filters);

  function onMessage(topic: string, bytes: Bytes, isStored: boolean) {
    // An empty message is MQTT's way to delete a stored message, and is not an event.
    if (!bytes.length || !isOurs(topic)) return;
    if (isStored) catchUp.noteStored(topic);
    let type: string | undefined;
    try {
      const message = read(topic, bytes, settings);
      if (link.understands(message.bellwire)) {
        if (!isEventMessage(message)) throw malformed(topic);
        type = message.type;
        return receive(topic, message, isStored);
      }
    } catch (error) {
      link.report(error, type);
    }
    if (isStored) writes.noteUnreadable((each) => topicOf(settings, each) === topic);
  }

  function receive(topic: string, message: JsonMessage, isStored: boolean) {
    const { type } = message;
    // The broker's access control checks only the topic, so the event's name must match it.
    if (topicOf(settings, type) !== topic) {
      const expected = `expected it on ${describe(topicOf(settings, type))}${hintOfEscape(type)}`;
      throw new TypeError(
        `Bellwire: refusing ${describe(type)} on ${describe(topic)}; ${expected}`,
      );
    }
    const stamp = stampOf(message);
    stamp.catchUp ||= isStored;
    // Skip decoding for echoes, duplicates and names that are not in the allow-list.
    if (link.hub.isNew(type, stamp)) {
      const payload = link.allowList.allows(type) ? payloadOf(message, settings.codec) : undefined;
      link.receive(type, payload, stamp);
    }
    writes.noteArrival(type, stamp, isStored);
  }

  const member: Member = {
    prefix,
    filters: withoutOverlaps(filters),
    subscribe() {
      writes.reset();
      catchUp.reset();
      subscriptions.start();
    },
    onClose() {
      writes.reset();
      subscriptions.stop();
    },
    onEnd: sender.onEnd,
    onMessage,
    report: (error) => link.report(error),
  };
  const catchUp = createCatchUp(link, session, member, writes, settings);
  const subscriptions = new Subscriptions(session, member, catchUp.start);
  session.add(member);

  return {
    isQueued: true,
    target: prefix,
    isOffline: () => !session.connection,
    beforeCatchUp: () => session.resubscribeSoon(member),
    send(type, payload, stamp) {
      if (typeof type !== 'string') return false;
      // An update has to be merged with the stored value, so it must not replace that unread.
      if (stamp.includes && Object.keys(stamp.includes.writers).length) subscriptions.holdOutbox();
      return core.routes[type]?.isRetained
        ? writes.send(type, payload, stamp)
        : sender.send(type, payload, stamp, false);
    },
    close() {
      session.remove(member);
      catchUp.cancel();
      sender.stop();
      subscriptions.stop();
    },
  };
}
