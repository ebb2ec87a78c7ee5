// The subscription logic shared by `useEvent` and `useAnyEvent`.
import type { EventBus, Listener, ListenerOptions } from '@bellwire/bus';
import { checkFunction, checkOptions, isObject, type Retained } from '@bellwire/bus/internal';
import { useRef } from 'react';
import { toPlainOptions } from './plain-options.js';
import { isSameOptions, isSameValue, Subscription, type HookOptions } from './subscription.js';
import { useSubscription } from './use-subscription.js';

export interface UseEventOptions<Payload = unknown> extends ListenerOptions<Payload>, HookOptions {}

/** `Names` is one event name for `useEvent`, or a list of names and patterns for `useAnyEvent`. */
export abstract class BusSubscription<Names> extends Subscription<
  Listener<unknown>,
  UseEventOptions
> {
  /** `site` is a stack trace of the component's call, captured for the inspector. */
  constructor(
    protected readonly site: string | undefined,
    readonly bus: EventBus,
    readonly names: Names,
    options: UseEventOptions | undefined,
  ) {
    super(options);
  }

  protected abstract listen(options: UseEventOptions | undefined): () => void;

  protected subscribe(options: UseEventOptions | undefined): () => void {
    if (typeof options?.filter === 'function') {
      options = { ...options, filter: (payload) => this.options!.filter!(payload) };
    }
    return this.listen(options);
  }
}

/**
 * Reuses the committed subscription if the bus, names and options are unchanged. Otherwise creates
 * a new instance of `Kind`.
 */
export function useBusSubscription<Names>(
  Kind: new (
    ...given: ConstructorParameters<typeof BusSubscription<Names>>
  ) => BusSubscription<Names>,
  site: string | undefined,
  bus: EventBus,
  names: Names,
  handler: Listener<unknown>,
  options: UseEventOptions | undefined,
): void {
  checkFunction('the handler', handler);
  if (options !== undefined) {
    checkOptions(options, 'useEvent');
    options = toPlainOptions(options);
  }

  const committed = useRef<BusSubscription<Names>>(undefined);
  const last = committed.current;
  const isSame =
    last &&
    last.bus === bus &&
    isSameValue(last.names, names) &&
    isSameOptions(last.options, options);
  useSubscription(committed, isSame ? last : new Kind(site, bus, names, options), handler, options);
}

/** The last retained payload that a handler received, so that a remount does not replay it. */
export type Heard = Pick<Retained, 'payload' | 'emittedAt'> | undefined;

/** Returns `undefined` if the payload is no longer the retained one, as after a debounce. */
export const toHeard = (retained: Retained, payload: unknown): Heard =>
  retained.status !== 'empty' && Object.is(retained.payload, payload)
    ? { payload, emittedAt: retained.emittedAt }
    : undefined;

/**
 * True if the handler already received the current retained payload. Objects are compared by
 * `emittedAt`, since the same object may have been mutated and emitted again.
 */
export const isLatest = (retained: Retained | undefined, heard: Heard): boolean | undefined =>
  heard &&
  (isObject(heard.payload)
    ? heard.emittedAt === retained?.emittedAt
    : Object.is(heard.payload, retained?.payload));
