// Each `@name` rule is a listener of its own. Work that has to see what all of them did waits for the last.
import type { EventBus } from '@bellwire/bus';
import { ensure } from '../ensure.js';

/** One rule's share of its name on a bus. */
export interface Turn {
  later(task: () => void): void;
  /** Says that the rule has had the emit. If it is the name's last, the waiting tasks run. */
  end(): void;
  leave(): void;
}

interface Rules {
  /** In the order that the bus calls them. */
  turns: Set<Turn>;
  /** Worked out again only when it is needed, since rules leave in thousands. */
  last?: Turn | undefined;
  tasks: (() => void)[];
}

const rulesByBus = new WeakMap<EventBus, Map<string, Rules>>();

/** To be called just before the rule subscribes. */
export function takeTurn(bus: EventBus, name: string): Turn {
  const byName = ensure(rulesByBus, bus, () => new Map());
  const rules: Rules = ensure(byName, name, () => ({ turns: new Set(), tasks: [] }));
  const { turns, tasks } = rules;
  const runTasks = () => tasks.splice(0).forEach((task) => task());

  const turn: Turn = {
    later(task) {
      // The last rule may not get this emit, if it was added or removed during it.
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
