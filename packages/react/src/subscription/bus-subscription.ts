// What useEvent and useAnyEvent share.
import type { EventBus, Listener, ListenerOptions } from '@bellwire/bus';
import { checkFunction, checkOptions, isObject, type Retained } from '@bellwire/bus/internal';
import { useRef } from 'react';
import { toPlainOptions } from './plain-options.js';
import { isSameOptions, isSameValue, Subscription, type HookOptions } from './subscription.js';
import { useSubscription } from './use-subscription.js';

export interface UseEventOptions<Payload = unknown> extends ListenerOptions<Payload>, HookOptions {}

/** `Names` is what it listens to: one name, or the list of a filter. */
export abstract class BusSubscription<Names> extends Subscription<
  Listener<unknown>,
  UseEventOptions
> {
  /** `site` is that of the component's call, for the inspector. */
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

/** Keeps the last render's subscription if this render asks for the same, or else makes a `Kind`. */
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

/** The retained payload that a handler got last, kept so that a second mount does not repeat it. */
export type Heard = Pick<Retained, 'payload' | 'emittedAt'> | undefined;

/** Gives nothing for a payload that has been replaced since, which a scheduled call may bring. */
export const toHeard = (retained: Retained, payload: unknown): Heard =>
  retained.isHeld && Object.is(retained.payload, payload)
    ? { payload, emittedAt: retained.emittedAt }
    : undefined;

/** An object is compared by its emit, since it may have been changed before it was emitted again. */
export const isLatest = (retained: Retained | undefined, heard: Heard): boolean | undefined =>
  heard &&
  (isObject(heard.payload)
    ? heard.emittedAt === retained?.emittedAt
    : Object.is(heard.payload, retained?.payload));
