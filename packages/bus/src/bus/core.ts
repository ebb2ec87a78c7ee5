import { checkCount, checkOptions, describe, wrongArgument } from '../errors/arguments.js';
import { createReporter, type Reporter } from '../errors/report.js';
import type { Hub } from '../links/hub.js';
import type { Arrival } from '../links/types.js';
import { now } from './clock.js';
import {
  createList,
  type Callback,
  type ListenerList,
  type ListenerTable,
} from './listener-list.js';
import { checkName, type Name } from './names.js';
import type { BusOptions, ErrorContext, Untyped } from './types.js';

/** The key of the `onAny` listeners in a listener table. No user can name it. */
export const ANY: unique symbol = Symbol();

/** The state of one retained name. */
export interface Slot {
  held?: { payload: unknown; time: number } | undefined;
  /** When its last emit began, on the counter of births. */
  version: number;
}

/** What a listener's result or failure is handed to during `emitAsync`. */
type Outcomes = unknown[];

/** A bus without its types and argument checks: the tables, and the path of one emit. */
export class Core {
  readonly table: ListenerTable = new Map();
  readonly slots = new Map<Name, Slot>();
  readonly forgetWatchers = new Set<() => void>();
  readonly report: Reporter<ErrorContext>;
  /** Made by the first link, so a bus without links ships none of their code. */
  hub: Hub | undefined;
  /** Counts subscriptions and retained emits, to tell which of two came first. */
  births = 0;
  /** How many retained names, links and `onAny` listeners there are. At 0, an emit is plain. */
  extras = 0;
  /** How many emits are under way, one inside another. */
  depth = 0;

  /** Makes reactive proxies such as Vue's leave it alone: they cannot reach private fields. */
  readonly [Symbol.toStringTag] = 'Core';

  readonly #maxDepth: number = 100;
  /** The list of the last plain emit: events come in bursts of one name. */
  #recent = createList('');
  #isHalted = false;
  #overflow: ErrorContext | undefined;
  #isReportingOverflow = false;

  constructor(options: BusOptions<Untyped>) {
    checkOptions(options);
    const { retain = [], onError, maxDepth = this.#maxDepth } = options;
    if (!Array.isArray(retain)) wrongArgument('retain', 'an array of names', retain);
    for (const type of retain as unknown[]) {
      checkName(type);
      this.slots.set(type, { version: 0 });
      this.extras++;
    }
    checkCount('maxDepth', maxDepth);
    this.#maxDepth = maxDepth;
    this.report = createReporter(onError);
  }

  /** An emit with none of the extras: no allocation, and as little as can be between listeners. */
  emit(type: Name, payload: unknown): void {
    const { depth, births } = this;
    if (this.extras !== 0 || depth >= this.#maxDepth || this.#isHalted === true) {
      return this.emitInFull(type, payload);
    }
    let list: ListenerList | undefined = this.#recent;
    if (list.type !== type || list.first === undefined) {
      list = this.table.get(type);
      // Only a good name can have listeners, so the check is not on their path.
      if (list === undefined) return checkName(type);
      this.#recent = list;
    }

    this.depth = depth + 1;
    try {
      let entry = list.first;
      do {
        const { birth, call } = entry!;
        if (birth <= births) this.invoke(call, payload, type, payload);
        entry = entry!.next;
      } while (entry !== undefined && this.#isHalted === false);
    } finally {
      this.depth = depth;
    }
    if (this.#isHalted !== false) this.halt();
  }

  /** An emit that may be retained, linked, heard by `onAny`, awaited or too deep. */
  emitInFull(type: Name, payload: unknown, outcomes?: Outcomes, arrival?: Arrival): void {
    checkName(type);
    this.nest(type, payload, () => {
      const slot = this.slots.get(type);
      if (slot) {
        slot.held = { payload, time: now() };
        slot.version = ++this.births;
      }
      const start = this.births;
      const notify = (list: ListenerList, value: unknown) => {
        for (let entry = list.first; entry && !this.isOver(start, slot); entry = entry.next) {
          if (entry.birth <= start) this.invoke(entry.call, value, type, payload, outcomes);
        }
      };

      this.hub?.relay(type, payload, start, slot, arrival);
      const any = this.table.get(ANY);
      if (any) notify(any, { type, payload });
      const named = this.table.get(type);
      if (named) notify(named, payload);
    });
  }

  /** Does an emit's or a replay's work one level deeper, unless that is too deep. */
  nest(type: Name, payload: unknown, work: () => void): void {
    const { depth } = this;
    if (depth >= this.#maxDepth) return this.halt({ type, payload });
    this.depth = depth + 1;
    try {
      if (!this.#isHalted) work();
    } finally {
      this.depth = depth;
    }
    if (this.#isHalted) this.halt();
  }

  /** Calls one listener, whose failure goes to `onError` or, during `emitAsync`, to `outcomes`. */
  invoke(call: Callback, value: unknown, type: Name, payload: unknown, outcomes?: Outcomes): void {
    try {
      const result = call(value);
      if (result !== undefined) this.#watch(result, type, payload, outcomes);
    } catch (error) {
      if (outcomes) outcomes.push(Promise.reject(error));
      else this.report(error, { type, payload });
    }
  }

  /** Ends every emit under way. The first `overflow` given is reported once they have unwound. */
  halt(overflow?: ErrorContext): void {
    const cause = this.#overflow ?? overflow;
    this.#isHalted = this.depth > 0;
    this.#overflow = this.#isHalted ? cause : undefined;
    // An `onError` that emits into the same cycle would otherwise be called for ever.
    if (this.#isHalted || !cause || this.#isReportingOverflow) return;

    this.#isReportingOverflow = true;
    const message = `Bellwire: ${describe(cause.type)} is nested deeper than maxDepth allows; do its listeners emit in a cycle?`;
    this.report(new RangeError(message), cause);
    this.#isReportingOverflow = false;
  }

  /** Whether the emit that began at `start` must stop: halted, or overtaken by a newer payload. */
  isOver(start: number, slot: Slot | undefined): boolean {
    return this.#isHalted || (!!slot && slot.version > start);
  }

  #watch(result: unknown, type: Name, payload: unknown, outcomes?: Outcomes): void {
    if (outcomes) outcomes.push(result);
    else if (typeof (result as Promise<unknown> | null)?.then === 'function') {
      Promise.resolve(result).catch((error: unknown) => this.report(error, { type, payload }));
    }
  }
}

/** A registered symbol, so that our other packages find the core of a bus from any copy. */
export const CORE: unique symbol = /* @__PURE__ */ Symbol.for('bellwire.core');

export function coreOf(bus: unknown): Core {
  return (bus as { [CORE]?: Core } | undefined)?.[CORE] ?? wrongArgument('bus', 'an EventBus', bus);
}
