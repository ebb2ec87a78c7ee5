import { ANY, type Core } from '../bus/core.js';
import type { Name } from '../bus/names.js';
import { now } from '../bus/now.js';
import {
  callEntry,
  createRoute,
  insert,
  join,
  listenersOf,
  type Callback,
  type Entry,
  type Route,
} from '../bus/route.js';
import type { DeferredEmit, Gate, GateSeam } from '../bus/seams.js';
import { deliverAlone } from '../bus/subscribe.js';
import type { ErrorContext } from '../bus/types.js';
import { describe } from '../errors/arguments.js';
import type { Reporter } from '../errors/report.js';
import { requestKindOf } from '../request/envelope.js';
import { isDemand, watchListeners } from './listeners.js';

/** One call of `hold`. */
export interface Hold {
  covers(type: Name): boolean;
  /** How many more events its buffer takes. */
  room: number;
  report: Reporter<ErrorContext>;
  /** A repeat of an earlier event is no reason to try a failed load again. */
  load(event: ErrorContext, isRepeat?: boolean): void;
  isStopped?: boolean;
}

interface Held {
  type: Name;
  payload: unknown;
  /** That of its emit, which its delivery goes on from, so that a cycle through the queue still ends. */
  depth: number;
  /** The bus's `clock` at its emit, to compare with a retained payload's. */
  emittedAt: number;
  /** The hold whose buffer it is in. Missing once it has left the queue. */
  hold: Hold | undefined;
  traced?: DeferredEmit | undefined;
  previous: Held | undefined;
  next: Held | undefined;
}

/** The events that wait on one bus. All its holds share one queue, or the order between them would be lost. */
export class HeldEvents implements GateSeam {
  /** A linked list, since events leave from anywhere in it. */
  first: Held | undefined;
  last: Held | undefined;
  readonly #core: Core;
  #holds: Hold[] = [];
  /** How many events of each name wait. */
  readonly #counts = new Map<Name, number>();
  /** The names that the coming release looks at, so that it need not walk past all the others. */
  readonly #due = new Set<Name>();
  /** The `once` listeners that have been given their event, and that a scheduler has yet to call. */
  readonly #served = new WeakSet<Entry>();
  /** From a listener's coming until the end of the release, during which new events join the queue. */
  #isReleasing = false;
  /** A listener has come since the release last looked at the head of the queue. */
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

  /** Returns how to stop it. Events that already have their listener are still released. */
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
      // A late listener gets these anyway: by a replay, or because the asker repeats its question.
      if (kind || route.isRetained) {
        const isUnheard = !this.#audienceOf(type).some(isDemand);
        core.deliver(route, route.first, payload, outcomes);
        if (isUnheard && (!kind || kind === 'ask' || kind === 'probe')) load(kind === 'probe');
        return;
      }

      // It takes its place first, since a link or a logger may emit before it is known to be unheard.
      const mustWait = this.#isReleasing && !!this.first;
      const hold = holds.find(({ room }) => room > 0) ?? holds[0];
      const event = this.#append({
        type,
        payload,
        depth: core.depth,
        emittedAt: ++core.clock,
        hold,
      } as Held);
      if (mustWait) this.#due.add(type);
      const audience = this.#audienceOf(type).filter((entry) => !(mustWait && isDemand(entry)));
      // A cycle ends this emit with all the others, which the bus reports.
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

  #audienceOf(type: Name): Entry[] {
    const { routes } = this.#core;
    return [
      ...listenersOf(routes[ANY]).filter(({ hears }) => hears!(type)),
      ...listenersOf(routes[type]),
    ];
  }

  /**
   * Calls listeners as an emit does, and returns whether it got to the end. The event leaves the queue
   * as soon as a listener that counts hears it.
   */
  #deliver(event: Held, audience: Entry[], relay?: Callback, outcomes?: unknown[]): boolean {
    const { type, payload } = event;
    const list = createRoute(this.#core, type);
    let hasEnded = false;
    insert(list, () => void (hasEnded = true));
    for (const entry of audience.reverse()) {
      insert(list, () => {
        if (this.#served.has(entry)) return;
        if (entry.route && isDemand(entry)) this.#removeIfHeard(event, entry);
        return callEntry(entry, entry.hears ? { type, payload } : payload);
      });
    }
    if (relay) insert(list, relay);
    this.#core.deliver(list, list.first, payload, outcomes);
    return hasEnded;
  }

  /** Called just before the listener is. Its filter is watched, not asked, since a filter may keep state. */
  #removeIfHeard(event: Held, entry: Entry): void {
    const { lifecycle } = entry;
    const filter = lifecycle?.filter;
    const take = () => {
      if (lifecycle?.remaining === 1) this.#served.add(entry);
      this.#remove(event);
      return true;
    };
    if (lifecycle?.isListening() === false) lifecycle.scope?.resumeListeners?.add(this.#onResume);
    else if (!filter) take();
    else lifecycle.filter = (value) => (lifecycle.filter = filter)(value) && take();
  }

  /** In a microtask, so that a module which subscribes to several names gets their events in order. */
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

  readonly #onResume = () => this.#releaseSoon([...this.#counts.keys()]);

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
    const { type, payload, depth, emittedAt, traced } = event;
    const audience = this.#audienceOf(type).filter(isDemand);
    if (!audience.length) return void this.#due.delete(type);

    // The module that it waited for may have retained its name.
    const route = core.routes[type];
    if (route?.isRetained) {
      if (route.emittedAt > emittedAt) {
        return this.#drop(event, Error, 'a newer payload is retained');
      }
      Object.assign(route, { isHeld: true, payload, emittedAt, time: now() });
    }
    const deliver = () => {
      core.depth = depth;
      this.#deliver(event, audience);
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
    // As deep as a listener, so that `maxDepth` ends an `onError` that emits into the full buffer.
    deliverAlone(this.#core, type, payload, () => hold!.report(error, { type, payload }));
  }
}
