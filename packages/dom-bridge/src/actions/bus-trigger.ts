import type { EventBus } from '@bellwire/bus';
import { admit, tracerOf } from '@bellwire/bus/internal';
import { bindingsAllowing, notAllowed } from '../markup/roots.js';
import { inStage } from '../markup/stages.js';
import type { Attachment, RuleInPlace } from '../markup/types.js';

/**
 * Subscribes a rule to one `@name`, on each of its root's buses. It subscribes even where the name
 * is not allowed, so as to report that when the event comes: a later binding may yet allow it.
 */
export function attachToBus(rule: RuleInPlace, name: string): Attachment {
  const subscriptions = new Map<EventBus, { isAllowed: boolean; stop: () => void }>();
  let isReleased = false;
  const allowing = () => bindingsAllowing(rule.bindings(), name);

  const hear = (bus: EventBus, payload: unknown) => {
    if (!rule.isCurrent()) return;
    const binding = allowing().find((each) => each.bus === bus);
    try {
      if (binding) rule.fire({ payload: admit(binding.allowList, name, payload) });
      else if (!allowing().length) throw notAllowed(name, 'bindActions');
    } catch (problem) {
      rule.report(problem, binding);
    }
  };

  const keepOnly = (buses: EventBus[]) => {
    for (const [bus, { stop }] of subscriptions) {
      if (buses.includes(bus)) continue;
      stop();
      subscriptions.delete(bus);
    }
  };

  const subscribe = () => {
    if (isReleased) return;
    const buses = rule.bindings().flatMap(({ bus }) => bus ?? []);
    if (!buses.length) rule.report(`@${name} needs a bus; expected one in bindActions({ bus })`);
    keepOnly(buses);

    for (const bus of buses) {
      const isAllowed = allowing().some((binding) => binding.bus === bus);
      if (subscriptions.get(bus)?.isAllowed === isAllowed) continue;
      subscriptions.get(bus)?.stop();
      const listener = (payload: unknown) => hear(bus, payload);
      tracerOf(bus)?.locate(listener, { name: 'data-do', site: rule.text });
      const stop = bus.on(name, listener, { replay: isAllowed });
      // The replayed action may have released this very rule.
      if (isReleased) return stop();
      subscriptions.set(bus, { isAllowed, stop });
    }
  };

  return {
    update: () => inStage('subscriptions', subscribe),
    replay() {
      for (const [bus, { isAllowed }] of subscriptions) {
        if (isAllowed && bus.hasLatest(name)) hear(bus, bus.latest(name));
      }
    },
    release() {
      isReleased = true;
      keepOnly([]);
    },
  };
}
