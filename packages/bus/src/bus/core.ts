import { checkCount, checkOptions, describe, wrongArgument } from '../errors/arguments.js';
import { createReporter, type Reporter } from '../errors/report.js';
import type { Hub } from '../links/hub.js';
import type { Arrival } from '../links/types.js';
import { now } from './clock.js';
import type { Callback, ListenerList, ListenerTable } from './listener-list.js';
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
  readonly table: ListenerTable = Object.create(null) as ListenerTable;
  readonly slots = new Map<Name, Slot>();
  readonly forgetWatchers = new Set<() => void>();
  readonly report: Reporter<ErrorContext>;
  /** Made by the first link, so a bus without links ships none of their code. */
  hub: Hub | undefined;
  /** Counts subscriptions and retained emits, to tell which of two came first. */
  births = 0;
  /** How many emits are under way, one inside another. */
  depth = 0;

  /** Makes reactive proxies such as Vue's leave it alone: they cannot reach private fields. */
  readonly [Symbol.toStringTag] = 'Core';

  readonly #maxDepth: number;
  /** How many retained names, links and `onAny` listeners there are. */
  #extras = 0;
  /** The one check that a plain emit makes: `maxDepth`, or 0 while there are extras or a halt. */
  #plainDepth = 0;
  #isHalted = false;
  #overflow: ErrorContext | undefined;
  #isReportingOverflow = false;

  constructor(options: BusOptions<Untyped>) {
    checkOptions(options);
    const { retain = [], onError, maxDepth = 100 } = options;
    if (!Array.isArray(retain)) wrongArgument('retain', 'an array of names', retain);
    for (const type of retain as unknown[]) {
      checkName(type);
      this.slots.set(type, { version: 0 });
    }
    checkCount('maxDepth', maxDepth);
    this.#maxDepth = maxDepth;
    this.report = createReporter(onError);
    this.countExtras(this.slots.size);
  }

  /** Notes that retained names, links or `onAny` listeners have come or gone. */
  countExtras(change: number): void {
    this.#extras += change;
    this.#plainDepth = this.#extras || this.#isHalted ? 0 : this.#maxDepth;
  }

  /**
   * An emit with none of the extras, which allocates nothing. Its comparisons are exact because
   * a test of truthiness costs a measurable share of so short a path.
   */
  emit(type: Name, payload: unknown): void {
    const { depth, births } = this;
    if (depth >= this.#plainDepth) return this.emitInFull(type, payload);
    const list = this.table[type];
    if (list === undefined) return;

    this.depth = depth + 1;
    try {
      let entry = list.first;
      do {
        if (entry!.birth <= births) this.invoke(entry!.call, payload, type, payload);
        entry = entry!.next;
      } while (entry !== undefined && this.#isHalted === false);
    } finally {
      this.depth = depth;
    }
    if (this.#isHalted !== false) this.halt();
  }

  /** An emit that may be retained, linked, heard by `onAny`, awaited or too deep. */
  emitInFull(type: Name, payload: unknown, outcomes?: Outcomes, arrival?: Arrival): void {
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
      const any = this.table[ANY];
      if (any) notify(any, { type, payload });
      const named = this.table[type];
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
    this.countExtras(0);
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

/** Goes by a property, not by class, so that it works on a bus from any copy of this library. */
export function coreOf(bus: unknown): Core {
  return (bus as { _core?: Core } | undefined)?._core ?? wrongArgument('bus', 'an EventBus', bus);
}
