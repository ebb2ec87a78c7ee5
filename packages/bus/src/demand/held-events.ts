import { ANY, type Core } from '../bus/core.js';
import type { Name } from '../bus/names.js';
import { now } from '../bus/now.js';
import {
  callEntry,
  createRoute,
  insert,
  join,
  listenersOf,
  type Entry,
  type Route,
} from '../bus/route.js';
import type { DeferredEmit, Gate, GateSeam, LateEmit, Relay } from '../bus/seams.js';
import { deliverAlone } from '../bus/subscribe.js';
import type { ErrorContext } from '../bus/types.js';
import { store } from '../bus/value.js';
import { describe } from '../errors/arguments.js';
import type { Reporter } from '../errors/report.js';
import { requestKindOf } from '../request/envelope.js';
import { isDemand, watchListeners } from './listeners.js';

/** One call of `hold`. */
export interface Hold {
  covers(type: Name): boolean;
  /** The number of free slots in this hold's buffer. */
  room: number;
  report: Reporter<ErrorContext>;
  /** Starts the `load` option. A failed load is retried for a new event, but not for a repeat. */
  load(event: ErrorContext, isRepeat?: boolean): void;
  /** Whether it has a `load` that has not succeeded yet. */
  awaitsLoad: boolean;
  isStopped?: boolean;
}

interface Held extends LateEmit {
  type: Name;
  payload: unknown;
  /**
   * The nesting depth at the emit. Delivery resumes at this depth, so `maxDepth` still stops an
   * infinite loop that passes through the queue.
   */
  depth: number;
  /** The hold whose buffer the event counts against, or `undefined` once it has left the queue. */
  hold: Hold | undefined;
  traced?: DeferredEmit | undefined;
  /** The listeners that have shown the event without taking it. */
  shownBy?: Set<Entry>;
  previous: Held | undefined;
  next: Held | undefined;
}

/**
 * A bus's queue of events that are waiting for a listener. All holds on the bus share one queue, to
 * keep events in order across holds.
 */
export class HeldEvents implements GateSeam {
  /** The queue is a linked list, because events can be removed from any position. */
  first: Held | undefined;
  last: Held | undefined;
  readonly #core: Core;
  #holds: Hold[] = [];
  /** The number of queued events for each name. */
  readonly #counts = new Map<Name, number>();
  /** The names that the next release tries to deliver. It stops early when none are left. */
  readonly #due = new Set<Name>();
  /**
   * Listeners with one call left, such as `once`, that have taken an event. A scheduler may not
   * have called them yet, and they must not take a second event meanwhile.
   */
  readonly #served = new WeakSet<Entry>();
  /**
   * True from when a release is scheduled until it ends. New events join the queue meanwhile, so
   * that they cannot overtake older ones.
   */
  #isReleasing = false;
  /**
   * Set when a listener subscribes or resumes, so that the release rescans from the first event.
   */
  #mustRestart = false;

  constructor(core: Core) {
    this.#core = core;
    watchListeners(core, ({ type }, entry) => {
      const { route, hears } = entry;
      if (route && isDemand(entry)) {
        this.#releaseSoon(hears ? [...this.#counts.keys()].filter(hears) : [type]);
      }
    });
  }

  /**
   * Adds a hold, and returns a function that stops it. A release that is already scheduled still
   * delivers the hold's events.
   */
  add(hold: Hold): () => void {
    this.#holds.push(hold);
    this.#core.version++;
    return () => {
      hold.isStopped = true;
      if (!this.#isReleasing) this.#removeStopped();
    };
  }

  gateFor(route: Route): Gate | undefined {
    const { core, type } = route;
    const holds = this.#holds.filter(({ covers }) => covers(type));
    if (!holds.length) return undefined;
    const relay = core.links?.relayFor(route);

    return (payload, outcomes) => {
      const load = (isRepeat?: boolean) =>
        holds.forEach((hold) => hold.isStopped || hold.load({ type, payload }, isRepeat));
      const kind = requestKindOf(payload);
      // Retained payloads and requests are not queued, because a late listener gets them anyway:
      // the payload is replayed, and the request is retried.
      if (kind || route.isRetained) {
        const isUnheard = !this.#audienceOf(type).some((entry) => this.#takes(entry, type));
        core.deliver(route, route.first, payload, outcomes);
        if (isUnheard && (!kind || kind === 'ask' || kind === 'probe')) load(kind === 'probe');
        return;
      }

      // Queue the event before knowing whether a listener will take it. A link or logger may emit
      // during delivery, and that newer event must queue behind this one.
      const mustWait = this.#isReleasing && !!this.first;
      const hold = holds.find(({ room }) => room > 0) ?? holds[0];
      const event = this.#append({
        type,
        payload,
        depth: core.depth,
        time: now(),
        emittedAt: ++core.clock,
        hold,
      } as Held);
      if (mustWait) this.#due.add(type);
      const audience = this.#audienceOf(type).filter((entry) => !(mustWait && isDemand(entry)));
      // If an infinite loop halted the delivery, discard the event. The bus reports the error.
      if (!this.#deliver(event, audience, relay, outcomes)) this.#remove(event);
      if (!event.hold) return;

      event.traced = core.tracer?.defer();
      if (event.hold.room < 0) {
        this.#drop(
          event,
          RangeError,
          'the buffer of its hold is full; expected a listener, or a larger buffer',
        );
      }
      load();
    };
  }

  onRetained(type: Name): void {
    this.#releaseSoon([type]);
  }

  readonly releaseAll = (): void => this.#releaseSoon([...this.#counts.keys()]);

  #takes(entry: Entry, type: Name): boolean {
    const isLoading = ({ awaitsLoad, covers }: Hold) => awaitsLoad && covers(type);
    return isDemand(entry) && !(entry.traits?.onlyShows && this.#holds.some(isLoading));
  }

  #audienceOf(type: Name): Entry[] {
    const { routes } = this.#core;
    return [
      ...listenersOf(routes[ANY]).filter(({ hears }) => hears!(type)),
      ...listenersOf(routes[type]),
    ];
  }

  /**
   * Calls listeners as an emit does, and returns false if the delivery was halted. The event leaves
   * the queue as soon as a listener that can take it does.
   */
  #deliver(event: Held, audience: Entry[], relay?: Relay, outcomes?: unknown[]): boolean {
    const { type, payload } = event;
    const list = createRoute(this.#core, type);
    let hasEnded = false;
    insert(list, () => void (hasEnded = true));
    for (const entry of audience.reverse()) {
      insert(list, () => {
        if (this.#served.has(entry)) return;
        if (entry.route && this.#takes(entry, type)) this.#removeIfHeard(event, entry);
        if (event.shownBy?.has(entry)) return;
        if (entry.traits?.onlyShows) (event.shownBy ??= new Set()).add(entry);
        return callEntry(entry, entry.hears ? { type, payload } : payload);
      });
    }
    if (relay) insert(list, () => relay(payload, event));
    this.#core.deliver(list, list.first, payload, outcomes);
    return hasEnded;
  }

  /**
   * Dequeues the event if the listener, which is about to be called, accepts it. The listener's
   * filter is wrapped rather than called an extra time, because a filter may be stateful.
   */
  #removeIfHeard(event: Held, entry: Entry): void {
    const { lifecycle } = entry;
    const filter = lifecycle?.filter;
    const take = () => {
      if (lifecycle?.remaining === 1) this.#served.add(entry);
      this.#remove(event);
      return true;
    };
    if (lifecycle?.isListening() === false) lifecycle.scope?.resumeListeners?.add(this.releaseAll);
    else if (!filter) take();
    else lifecycle.filter = (value) => (lifecycle.filter = filter)(value) && take();
  }

  /**
   * Schedules a release in a microtask, so that a module can subscribe to several names first and
   * get their events in order.
   */
  #releaseSoon(types: Name[]): void {
    for (const type of types) {
      if (!this.#counts.has(type)) continue;
      this.#due.add(type);
      this.#mustRestart = true;
    }
    if (this.#isReleasing || !this.#mustRestart) return;
    this.#isReleasing = true;
    void Promise.resolve().then(() => {
      while (this.#mustRestart) this.#release();
      this.#isReleasing = false;
      this.#due.clear();
      this.#removeStopped();
    });
  }

  #release(): void {
    this.#mustRestart = false;
    let kept: Held | undefined;
    for (
      let event;
      !this.#mustRestart && this.#due.size && (event = kept ? kept.next : this.first);
    ) {
      if (this.#due.has(event.type)) this.#offer(event);
      if (event.hold) kept = event;
    }
  }

  #offer(event: Held): void {
    const core = this.#core;
    const { type, payload, depth, time, emittedAt, traced } = event;
    const audience = this.#audienceOf(type).filter(isDemand);
    const route = core.routes[type];
    let relay: Relay | undefined;

    // The lazy module may have retained the name since the event was queued. The event then becomes
    // its value, which is replayed to any listener that has yet to come.
    if (route?.isRetained) {
      relay = core.links?.relayFor(route);
      const place =
        route.replica?.place(event) ?? (route.emittedAt > emittedAt ? 'older' : 'newer');
      if (place === 'older') return this.#drop(event, Error, 'a newer payload is retained');
      this.#remove(event);
      if (place === 'same') return;
      store(route, payload, time, emittedAt);
    } else if (!audience.length) {
      return void this.#due.delete(type);
    }
    const deliver = () => {
      core.depth = depth;
      this.#deliver(event, audience, relay);
    };
    deliverAlone(core, type, payload, traced ? () => traced.resume(deliver) : deliver);
  }

  #append(event: Held): Held {
    event.hold!.room--;
    this.#counts.set(event.type, (this.#counts.get(event.type) ?? 0) + 1);
    join(this, this.last, event);
    join(this, event, undefined);
    return event;
  }

  #remove(event: Held, outcome: 'released' | 'dropped' = 'released'): void {
    const { type, hold } = event;
    if (!hold) return;
    hold.room++;
    event.traced?.settle(outcome);
    event.hold = undefined;
    const count = this.#counts.get(type)! - 1;
    if (count) this.#counts.set(type, count);
    else this.#counts.delete(type);
    join(this, event.previous, event.next);
  }

  #removeStopped(): void {
    const holds = this.#holds.filter(({ isStopped }) => !isStopped);
    if (holds.length === this.#holds.length) return;
    this.#holds = holds;
    this.#core.version++;
    for (let event = this.first; event; event = event.next) {
      const { type, hold } = event;
      if (!hold?.isStopped) continue;
      const heir = holds.find(({ covers, room }) => room > 0 && covers(type));
      if (heir) (event.hold = heir).room--;
      else this.#drop(event, Error, 'its hold was stopped before a listener came');
    }
  }

  #drop(event: Held, Kind: ErrorConstructor, why: string): void {
    const { type, payload, hold } = event;
    this.#remove(event, 'dropped');
    const error = new Kind(`Bellwire: ${describe(type)} was dropped: ${why}`);
    // Report at a listener's nesting depth, so that `maxDepth` stops an `onError` that keeps
    // emitting into the full buffer.
    deliverAlone(this.#core, type, payload, () => hold!.report(error, { type, payload }));
  }
}
