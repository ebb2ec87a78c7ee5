import type { Link } from '../links/link.js';
import type { Settings } from './connect-mqtt.js';
import type { OwnWrites } from './own-writes.js';
import type { Member, Session } from './session.js';
import { createTopicTest, fitsBrokers, topicOf, unusedTopicOf } from './topics.js';

/**
 * Caps the wait, because messages on a busy topic never stop. Ending the wait too early only costs
 * an unnecessary publish.
 */
const MOST_ROUND_TRIPS = 100;
/** Hosted brokers limit the subscriptions per connection: AWS IoT allows 50. */
const MOST_EXTRA_FILTERS = 10;

export interface CatchUp {
  /** Call once the broker has granted these filters and is sending their stored messages. */
  start(filters: string[]): void;
  noteStored(topic: string): void;
  /** Cancels any catch-up in progress. */
  cancel(): void;
  /** Also forgets which stored messages have arrived. */
  reset(): void;
}

/**
 * Detects when the broker has sent all its stored (MQTT retained) messages. Some brokers send none
 * to a wildcard subscription, so until one has arrived that way, each retained name's exact topic
 * is also subscribed to briefly.
 */
export function createCatchUp(
  link: Link,
  session: Session,
  member: Member,
  writes: OwnWrites,
  settings: Settings,
): CatchUp {
  const { retained } = link.core;
  /** Topics of retained names that only a wildcard covers, with no stored message received yet. */
  const missing = new Set<string>();
  let extraFilters: string[] = [];
  /** Incremented when a catch-up is cancelled, so that its late responses are ignored. */
  let round = 0;

  function dropExtraFilters() {
    const unwanted = extraFilters.splice(0).filter((each) => !session.filters.isApplications(each));
    session.unsubscribe(unwanted);
  }

  function cancel() {
    round++;
    dropExtraFilters();
  }

  /**
   * Stored messages arrive in batches after the subscription is acknowledged, with no end marker.
   * So make round trips until one brings no messages, or nothing more is awaited.
   */
  function awaitStored(done: () => void, tripsLeft = MOST_ROUND_TRIPS) {
    const started = round;
    session.roundTrip(member, unusedTopicOf(settings.prefix), (hadMessages) => {
      if (started !== round) return;
      if (session.filters.wildcardsBringStored) missing.clear();
      const isWaiting = writes.hasUnchecked || missing.size > 0;
      if (hadMessages && tripsLeft && isWaiting) awaitStored(done, tripsLeft - 1);
      else done();
    });
  }

  return {
    start(filters) {
      if (!retained.size) return;
      round++;
      const isGranted = createTopicTest(filters);

      function askForMissing() {
        for (const topic of extraFilters) missing.delete(topic);
        dropExtraFilters();
        extraFilters = [...missing].filter(isGranted).slice(0, MOST_EXTRA_FILTERS);
        if (!extraFilters.length) {
          return writes.noteCaughtUp((type) => isGranted(topicOf(settings, type)));
        }
        const started = round;
        let unanswered = extraFilters.length;
        for (const topic of extraFilters) {
          // A refusal is ignored, so the result of the wildcard subscription stands.
          session.subscribe(member, topic, () => {
            if (!--unanswered && started === round) awaitStored(askForMissing);
          });
        }
      }

      dropExtraFilters();
      awaitStored(askForMissing);
    },

    noteStored: (topic) => void missing.delete(topic),

    cancel,

    reset() {
      cancel();
      missing.clear();
      if (session.filters.wildcardsBringStored) return;
      for (const { type } of retained) {
        if (typeof type !== 'string' || !link.allowList.allows(type)) continue;
        const topic = topicOf(settings, type);
        if (!member.filters.includes(topic) && fitsBrokers(topic)) missing.add(topic);
      }
    },
  };
}
