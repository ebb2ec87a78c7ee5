import type { EventBus, Listener, ListenerOptions, Narrowing } from '@bellwire/bus';
import {
  checkFunction,
  checkName,
  checkOptions,
  isObject,
  retainedOf,
  tracerOf,
  type Retained,
} from '@bellwire/bus/internal';
import { useRef } from 'react';
import { isSameOptions, Subscription, type HookOptions } from '../subscription/subscription.js';
import { useSubscription } from '../subscription/use-subscription.js';

export interface UseEventOptions<Payload = unknown> extends ListenerOptions<Payload>, HookOptions {}

/**
 * Subscribes while the component is mounted. The latest handler is called, and a render does not
 * resubscribe.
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

/** `site` is that of the component's call, for the inspector. */
export function useEventAt(
  site: string | undefined,
  bus: EventBus,
  type: string,
  handler: Listener<unknown>,
  options: UseEventOptions | undefined,
): void {
  checkFunction('the handler', handler);
  if (options !== undefined) {
    checkOptions(options, 'useEvent');
  }

  const committed = useRef<BusSubscription>(undefined);
  const last = committed.current;
  const isSame =
    last && last.bus === bus && last.type === type && isSameOptions(last.options, options);
  useSubscription(
    committed,
    isSame ? last : new BusSubscription(site, bus, type, options),
    handler,
    options,
  );
}

class BusSubscription extends Subscription<Listener<unknown>, UseEventOptions> {
  private retained: Retained | undefined = undefined;
  /** The retained payload that the handler got last, so that a second mount does not repeat it. */
  private heard: Pick<Retained, 'payload' | 'emittedAt'> | undefined = undefined;

  constructor(
    private readonly site: string | undefined,
    readonly bus: EventBus,
    readonly type: string,
    options: UseEventOptions | undefined,
  ) {
    super(options);
    checkName(type);
  }

  protected subscribe(options: UseEventOptions | undefined): () => void {
    // Not in the constructor: a later part of the same render may retain the name.
    this.retained = retainedOf(this.bus, this.type);
    if (typeof options?.filter === 'function') {
      options = { ...options, filter: (payload) => this.options!.filter!(payload) };
    }
    if (this.hasHeardLatest()) options = { ...options, replay: false };
    const listener = (payload: unknown) => this.hear(payload);
    tracerOf(this.bus)?.locate(listener, { name: 'useEvent', site: this.site });
    return this.bus.on(this.type, listener, options);
  }

  private hear(payload: unknown): unknown {
    const handler = this.takeHandler();
    const { retained } = this;
    if (handler && retained) {
      // A scheduled call may bring a payload that has been replaced since.
      const isLatest = retained.isHeld && Object.is(retained.payload, payload);
      this.heard = isLatest ? { payload, emittedAt: retained.emittedAt } : undefined;
    }
    return handler?.(payload);
  }

  private hasHeardLatest(): boolean {
    const { heard, retained } = this;
    if (!heard) return false;
    // The same object, emitted again, may have been changed in between.
    return isObject(heard.payload)
      ? heard.emittedAt === retained!.emittedAt
      : Object.is(heard.payload, retained!.payload);
  }
}
