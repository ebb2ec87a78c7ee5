import type { EventBus } from '@bellwire/bus';
import { admit, isPersisted, retainedOf, subscribeWith, tracerOf } from '@bellwire/bus/internal';
import { stopAll } from '../dom/events.js';
import { bindingsAllowing, notAllowed } from '../markup/roots.js';
import type { StageQueue } from '../markup/stages.js';
import type { Attachment, Firing, RuleInPlace } from '../markup/types.js';
import { takeTurn } from './last-rule.js';

interface Subscription {
  isAllowed: boolean;
  /** Unsubscribes. Still undefined during `bus.on`, while the retained payload is replayed. */
  stop?: () => void;
}

const NOT_ALLOWED = { onlyShows: true } as const;
/** Like a state's subscribers, rules get its default, or the page would keep showing deleted data. */
const ALLOWED = { onlyShows: true, hearsDefault: true } as const;

/**
 * Subscribes a rule to one `@name` on each of its root's buses. A name that is not allowed is
 * subscribed too, and reported only when its event arrives, because a later binding may allow it.
 */
export function attachToBus(rule: RuleInPlace, name: string): Attachment {
  const subscriptions = new Map<EventBus, Subscription>();
  let isReleased = false;
  let hasFired = false;
  const boundBuses = () => rule.bindings().flatMap(({ bus }) => bus ?? []);
  const allowing = () => bindingsAllowing(rule.bindings(), name);

  const reportIfNotAllowed = () => {
    if (!isReleased && !allowing().length) rule.report(notAllowed(name, 'bindActions'));
  };

  const hear = (bus: EventBus, payload: unknown, later: Firing['later']) => {
    if (!rule.isCurrent()) return;
    const binding = allowing().find((each) => each.bus === bus);
    const isFirstValue = !hasFired && !!retainedOf(bus, name);
    hasFired ||= !!binding;
    try {
      if (binding) {
        rule.fire({ payload: admit(binding.allowList, name, payload), name, isFirstValue, later });
      }
      // A stored payload may have been loaded by a module that is about to allow its name.
      else if (isPersisted(bus, name)) queueMicrotask(reportIfNotAllowed);
      else reportIfNotAllowed();
    } catch (problem) {
      rule.report(problem, binding);
    }
  };

  const keepOnly = (buses: EventBus[]) => {
    for (const [bus, { stop }] of subscriptions) {
      if (buses.includes(bus)) continue;
      stop?.();
      subscriptions.delete(bus);
    }
  };

  const inEventsStage = (queue: StageQueue) => (task: () => void) => queue.add('events', task);

  const subscribe = (queue: StageQueue) => {
    if (isReleased) return;
    const buses = boundBuses();
    if (!buses.length) rule.report(`@${name} needs a bus; expected one in bindActions({ bus })`);
    keepOnly(buses);

    for (const bus of buses) {
      // A replayed action can run code that releases this rule or moves it to another root.
      if (isReleased || !boundBuses().includes(bus)) continue;
      const isAllowed = allowing().some((binding) => binding.bus === bus);
      if (subscriptions.get(bus)?.isAllowed === isAllowed) continue;
      subscriptions.get(bus)?.stop?.();
      // Stored before the replay, so that a re-entrant bind does not subscribe the rule twice.
      const subscription: Subscription = { isAllowed };
      subscriptions.set(bus, subscription);
      const turn = takeTurn(bus, name);
      const listener = (payload: unknown) => {
        hear(bus, payload, subscription.stop ? turn.later : inEventsStage(queue));
        if (subscription.stop) turn.end();
      };
      tracerOf(bus)?.locate(listener, { name: 'data-do', text: rule.text });
      const stop = subscribeWith(isAllowed ? ALLOWED : NOT_ALLOWED, bus, name, listener, {
        replay: isAllowed,
      });
      subscription.stop = stopAll([stop, turn.leave]);
      if (subscriptions.get(bus) !== subscription) subscription.stop();
    }
  };

  return {
    update: (queue) => queue.add('subscriptions', () => subscribe(queue)),
    replay(queue) {
      for (const [bus, { isAllowed }] of subscriptions) {
        if (isAllowed && bus.hasLatest(name)) hear(bus, bus.latest(name), inEventsStage(queue));
      }
    },
    release() {
      isReleased = true;
      keepOnly([]);
    },
  };
}
