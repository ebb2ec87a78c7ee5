import type { BusEvent, EventBus, Listener, Narrowing } from '@bellwire/bus';
import {
  checkName,
  retainedOf,
  tracerOf,
  type Name,
  type Retained,
  type CoveredNames,
  type Covering,
} from '@bellwire/bus/internal';
import {
  BusSubscription,
  isLatest,
  toHeard,
  useBusSubscription,
  type Heard,
  type UseEventOptions,
} from '../subscription/bus-subscription.js';

/** An event of any name that a filter matches. */
export type CoveredEvent<Events extends object, Filter> = BusEvent<
  Events,
  CoveredNames<Events, Filter>
>;

/**
 * Subscribes to a name, a pattern or a list while the component is mounted, as `onAny` does. The
 * latest listener is called, and a render does not resubscribe, even with a list written inline.
 * The options may be left out; this form is for a `filter` that is a type guard.
 *
 * @example
 * useAnyEvent(bus, 'cart:*', ({ type }) => setLastChange(type));
 */
export function useAnyEvent<
  Events extends object,
  const Filter extends PropertyKey,
  Narrowed extends CoveredEvent<Events, Filter>,
>(
  bus: EventBus<Events>,
  filter: Covering<Events, Filter>,
  listener: Listener<Narrowed>,
  options: Narrowing<UseEventOptions, NoInfer<CoveredEvent<Events, Filter>>, Narrowed>,
): void;
/** Subscribes to a name, a pattern or a list while the component is mounted, as `onAny` does. */
export function useAnyEvent<Events extends object, const Filter extends PropertyKey>(
  bus: EventBus<Events>,
  filter: Covering<Events, Filter>,
  listener: NoInfer<Listener<CoveredEvent<Events, Filter>>>,
  options?: NoInfer<UseEventOptions<CoveredEvent<Events, Filter>>>,
): void;
export function useAnyEvent(
  bus: EventBus,
  filter: unknown,
  listener: Listener<never>,
  options?: object,
): void {
  useAnyEventAt(tracerOf(bus)?.site(), bus, filter, listener, options);
}

/** `site` is a stack trace of the component's call, captured for the inspector. */
export function useAnyEventAt(
  site: string | undefined,
  bus: EventBus,
  filter: unknown,
  listener: Listener<never>,
  options: UseEventOptions | undefined,
): void {
  const names = [filter].flat() as Name[];
  names.forEach(checkName);
  useBusSubscription(AnySubscription, site, bus, names, listener as Listener<unknown>, options);
}

interface AnyEvent {
  type: Name;
  payload: unknown;
}

class AnySubscription extends BusSubscription<Name[]> {
  /**
   * The last retained payload delivered per name. Weak, so short-lived names do not leak memory.
   */
  private readonly heard = new WeakMap<Retained, Heard>();
  /** True while the bus replays retained payloads, but false for events that the handler emits. */
  private isReplaying = false;

  protected listen(options: UseEventOptions | undefined): () => void {
    if (options?.replay && this.calls) {
      // `replay` applies to all the names or none, so a filter drops payloads already delivered.
      // Filters run before `times` and the scheduler, so a dropped repeat affects neither.
      const { filter } = options;
      options = {
        ...options,
        filter: (event) => !this.isRepeat(event as AnyEvent) && (!filter || filter(event)),
      };
    }
    const listener = (event: AnyEvent) => this.hear(event);
    tracerOf(this.bus)?.locate(listener, { name: 'useAnyEvent', site: this.site });
    return this.withReplaying(true, () =>
      this.bus.onAny(this.names, listener as Listener<unknown>, options),
    );
  }

  private hear(event: AnyEvent): unknown {
    const handler = this.takeHandler();
    if (!handler) return;
    const retained = retainedOf(this.bus, event.type);
    if (retained) this.heard.set(retained, toHeard(retained, event.payload));
    return this.withReplaying(false, () => handler(event));
  }

  private isRepeat({ type }: AnyEvent): boolean | undefined {
    const retained = this.isReplaying ? retainedOf(this.bus, type) : undefined;
    return retained && isLatest(retained, this.heard.get(retained));
  }

  private withReplaying<Result>(isReplaying: boolean, run: () => Result): Result {
    const before = this.isReplaying;
    this.isReplaying = isReplaying;
    try {
      return run();
    } finally {
      this.isReplaying = before;
    }
  }
}
