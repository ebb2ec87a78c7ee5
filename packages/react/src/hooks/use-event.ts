import type { EventBus, Listener, Narrowing } from '@bellwire/bus';
import { checkName, retainedOf, tracerOf, type Retained } from '@bellwire/bus/internal';
import {
  BusSubscription,
  isLatest,
  toHeard,
  useBusSubscription,
  type Heard,
  type UseEventOptions,
} from '../subscription/bus-subscription.js';

/**
 * Subscribes while the component is mounted. The latest handler is called, and a render does not
 * resubscribe. The options may be left out; this form is for a `filter` that is a type guard.
 *
 * @example
 * useEvent(bus, 'cart:add', ({ qty }) => setCount((count) => count + qty));
 */
export function useEvent<
  Events extends object,
  Type extends keyof Events,
  Narrowed extends Events[Type],
>(
  bus: EventBus<Events>,
  type: Type,
  handler: Listener<Narrowed>,
  options: Narrowing<UseEventOptions, Events[Type], Narrowed>,
): void;
/** Subscribes while the component is mounted. The latest handler is called. */
export function useEvent<Events extends object, Type extends keyof Events>(
  bus: EventBus<Events>,
  type: Type,
  handler: Listener<NoInfer<Events[Type]>>,
  options?: UseEventOptions<NoInfer<Events[Type]>>,
): void;
export function useEvent(
  bus: EventBus,
  type: string,
  handler: Listener<unknown>,
  options?: UseEventOptions,
): void {
  useEventAt(tracerOf(bus)?.site(), bus, type, handler, options);
}

/** `site` is a stack trace of the component's call, captured for the inspector. */
export function useEventAt(
  site: string | undefined,
  bus: EventBus,
  type: string,
  handler: Listener<unknown>,
  options: UseEventOptions | undefined,
): void {
  checkName(type);
  useBusSubscription(EventSubscription, site, bus, type, handler, options);
}

class EventSubscription extends BusSubscription<string> {
  private retained: Retained | undefined = undefined;
  private heard: Heard = undefined;

  protected listen(options: UseEventOptions | undefined): () => void {
    // Looked up here, not in the constructor, as a later part of the same render may retain the
    // name.
    this.retained = retainedOf(this.bus, this.names);
    if (isLatest(this.retained, this.heard)) options = { ...options, replay: false };
    const listener = (payload: unknown) => {
      const handler = this.takeHandler();
      if (handler && this.retained) this.heard = toHeard(this.retained, payload);
      return handler?.(payload);
    };
    tracerOf(this.bus)?.locate(listener, { name: 'useEvent', site: this.site });
    return this.bus.on(this.names, listener, options);
  }
}
