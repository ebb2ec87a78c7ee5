import type { Link } from '../links/link.js';
import type { Settings } from './connect-mqtt.js';
import type { OwnWrites } from './own-writes.js';
import type { Member, Session } from './session.js';
import { fitsBrokers, matches, topicOf, unusedTopicOf } from './topics.js';

/** A busy topic is never quiet. Deciding too soon only costs a message that was not needed. */
const MOST_ROUND_TRIPS = 100;
/** Hosted brokers allow a connection few subscriptions: AWS IoT allows 50. */
const MOST_EXTRA_FILTERS = 10;

export interface CatchUp {
  /** The broker has granted these filters, and is sending what it stores under them. */
  start(filters: string[]): void;
  noteStored(topic: string): void;
  /** Ends a catch-up that is under way, and forgets which stored messages have come. */
  reset(): void;
}

/**
 * Finds out when the broker has sent all its stored messages. Some brokers send none to a wildcard,
 * so until one has come that way, each retained name is also asked for by its own topic.
 */
export function createCatchUp(
  link: Link,
  session: Session,
  member: Member,
  writes: OwnWrites,
  settings: Settings,
): CatchUp {
  const { retained } = link.hub.core;
  /** The topics of the retained names that have only a wildcard, and no stored message so far. */
  let missing = new Set<string>();
  let extraFilters: string[] = [];
  /** Goes up whenever a catch-up is abandoned, so that its answers are ignored. */
  let round = 0;

  function dropExtraFilters() {
    session.unsubscribe(extraFilters.splice(0).filter((each) => !session.isApplications(each)));
  }

  /** Stored messages follow the broker's answer, a few at a time, and nothing marks the last. */
  function awaitStored(done: () => void, tripsLeft = MOST_ROUND_TRIPS) {
    const started = round;
    session.roundTrip(member, unusedTopicOf(settings.prefix), (hadMessages) => {
      if (started !== round) return;
      if (session.wildcardsBringStored) missing.clear();
      const isWaiting = writes.hasUnchecked || missing.size > 0;
      if (hadMessages && tripsLeft && isWaiting) awaitStored(done, tripsLeft - 1);
      else done();
    });
  }

  return {
    start(filters) {
      if (!retained.size) return;
      round++;
      const isGranted = (topic: string) => filters.some((filter) => matches(filter, topic));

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
          // A refusal leaves the wildcard's answer standing.
          session.subscribe(member, topic, () => {
            if (!--unanswered && started === round) awaitStored(askForMissing);
          });
        }
      }

      dropExtraFilters();
      awaitStored(askForMissing);
    },

    noteStored: (topic) => void missing.delete(topic),

    reset() {
      round++;
      dropExtraFilters();
      missing = new Set();
      for (const { type } of retained) {
        if (typeof type !== 'string' || !link.allowList.allows(type)) continue;
        const topic = topicOf(settings, type);
        if (!member.filters.includes(topic) && fitsBrokers(topic)) missing.add(topic);
      }
    },
  };
}
