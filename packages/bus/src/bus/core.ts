import { checkCount, checkOptions, describe, wrongArgument } from '../errors/arguments.js';
import { createReporter, type Reporter } from '../errors/report.js';
import type { Hub } from '../links/hub.js';
import type { Arrival } from '../links/types.js';
import { now } from './clock.js';
import type { Callback, Entry, ListenerTable } from './listener-list.js';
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
  /** How many retained names, links and `onAny` listeners there are. At 0, an emit is plain. */
  extras = 0;
  /** How many emits are under way, one inside another. */
  depth = 0;

  readonly #maxDepth: number;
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
      this.extras++;
    }
    checkCount('maxDepth', maxDepth);
    this.#maxDepth = maxDepth;
    this.report = createReporter(onError);
  }

  emit(type: Name, payload: unknown, outcomes?: Outcomes, arrival?: Arrival): void {
    const depth = this.depth;
    if (!this.#enter(type, payload)) return;
    if (this.extras === 0) {
      this.#notify(this.table[type]?.first, payload, type, payload, this.births, outcomes);
    } else {
      this.#emitWithExtras(type, payload, outcomes, arrival);
    }
    this.#leave(depth);
  }

  /** Gives a retained payload to one new listener. It nests like an emit. */
  replay(call: Callback, value: unknown, type: Name, payload: unknown): void {
    const depth = this.depth;
    if (!this.#enter(type, payload)) return;
    this.invoke(call, value, type, payload);
    this.#leave(depth);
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
    this.#isHalted = true;
    this.#overflow ??= overflow;
    this.#leave(this.depth);
  }

  /** Whether the emit that began at `start` must stop: halted, or overtaken by a newer payload. */
  isOver(start: number, slot: Slot | undefined): boolean {
    return this.#isHalted === true || (slot !== undefined && slot.version > start);
  }

  #emitWithExtras(type: Name, payload: unknown, outcomes?: Outcomes, arrival?: Arrival): void {
    const slot = this.slots.get(type);
    if (slot) {
      slot.held = { payload, time: now() };
      slot.version = ++this.births;
    }
    const start = this.births;
    this.hub?.relay(type, payload, start, slot, arrival);
    const any = this.table[ANY];
    if (any) this.#notify(any.first, { type, payload }, type, payload, start, outcomes, slot);
    this.#notify(this.table[type]?.first, payload, type, payload, start, outcomes, slot);
  }

  #notify(
    first: Entry | undefined,
    value: unknown,
    type: Name,
    payload: unknown,
    start: number,
    outcomes?: Outcomes,
    slot?: Slot,
  ): void {
    for (let entry = first; entry !== undefined && !this.isOver(start, slot); entry = entry.next) {
      if (entry.birth <= start) this.invoke(entry.call, value, type, payload, outcomes);
    }
  }

  #watch(result: unknown, type: Name, payload: unknown, outcomes?: Outcomes): void {
    if (outcomes) outcomes.push(result);
    else if (typeof (result as Promise<unknown> | null)?.then === 'function') {
      Promise.resolve(result).catch((error: unknown) => this.report(error, { type, payload }));
    }
  }

  #enter(type: Name, payload: unknown): boolean {
    if (this.depth >= this.#maxDepth) this.halt({ type, payload });
    if (this.#isHalted === true) return false;
    this.depth++;
    return true;
  }

  /** Restores the depth rather than counting down, which stays right after a stack overflow. */
  #leave(depth: number): void {
    this.depth = depth;
    if (this.#isHalted === true && depth === 0) this.#recover();
  }

  #recover(): void {
    const overflow = this.#overflow;
    this.#isHalted = false;
    this.#overflow = undefined;
    // An `onError` that emits into the same cycle would otherwise be called for ever.
    if (!overflow || this.#isReportingOverflow) return;
    this.#isReportingOverflow = true;
    const message = `Bellwire: ${describe(overflow.type)} is nested deeper than maxDepth allows; do its listeners emit in a cycle?`;
    this.report(new RangeError(message), overflow);
    this.#isReportingOverflow = false;
  }
}

/** A registered symbol, so that our other packages find the core of a bus from any copy. */
export const CORE: unique symbol = /* @__PURE__ */ Symbol.for('bellwire.core');

export function coreOf(bus: unknown): Core {
  return (bus as { [CORE]?: Core } | undefined)?.[CORE] ?? wrongArgument('bus', 'an EventBus', bus);
}
