// Each `@name` rule is a separate bus listener. This module defers tasks until the last rule for a
// name has run, so that they see the changes made by all of the rules.
import type { EventBus } from '@bellwire/bus';
import { ensure } from '../ensure.js';

/** One rule's position among the rules that listen to the same name on the same bus. */
export interface Turn {
  later(task: () => void): void;
  /** Marks the rule as done with this emit. If it is the last rule, the deferred tasks run. */
  end(): void;
  leave(): void;
}

interface Rules {
  /** In the order that the bus calls the rules. */
  turns: Set<Turn>;
  /** Cached, and recomputed lazily because thousands of rules may be removed at once. */
  last?: Turn | undefined;
  tasks: (() => void)[];
}

const rulesByBus = new WeakMap<EventBus, Map<string, Rules>>();

/** Call this just before the rule subscribes, so that turns are in the bus's listener order. */
export function takeTurn(bus: EventBus, name: string): Turn {
  const byName = ensure(rulesByBus, bus, () => new Map());
  const rules: Rules = ensure(byName, name, () => ({ turns: new Set(), tasks: [] }));
  const { turns, tasks } = rules;
  const runTasks = () => tasks.splice(0).forEach((task) => task());

  const turn: Turn = {
    later(task) {
      // The microtask is a fallback: the last rule may miss this emit if it was added or removed
      // while the emit was running.
      if (tasks.push(task) === 1) queueMicrotask(runTasks);
    },
    end() {
      if (tasks.length && turn === (rules.last ??= [...turns].pop())) runTasks();
    },
    leave() {
      rules.last = undefined;
      if (turns.delete(turn) && !turns.size) byName.delete(name);
    },
  };
  turns.add((rules.last = turn));
  return turn;
}
