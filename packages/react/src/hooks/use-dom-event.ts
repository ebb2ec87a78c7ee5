import { checkOptions, isObject, wrongArgument } from '@bellwire/bus/internal';
import {
  listen,
  type DomEventTypes,
  type DomHandler,
  type ListenOptions,
} from '@bellwire/dom-bridge';
import { useEffect, useInsertionEffect, useRef } from 'react';
import { toPlainOptions } from '../subscription/plain-options.js';
import {
  isSameOptions,
  isSameValue,
  Subscription,
  type HookOptions,
} from '../subscription/subscription.js';
import { useLayoutPhase, useSubscription } from '../subscription/use-subscription.js';

type Ref<Target> = { readonly current: Target | null | undefined };
type Delegate = ListenOptions['delegate'];
type Exception = ListenOptions['except'] | Ref<EventTarget> | null;

export interface UseDomEventOptions<Match extends Delegate = Delegate>
  extends Omit<ListenOptions<Match>, 'except'>, HookOptions {
  /** Like `except` in `listen`, but also accepts refs. */
  except?: Exception | readonly Exception[];
}

/**
 * Calls `listen` while the component is mounted. A `null` target or an empty ref adds no listener.
 *
 * @example
 * useDomEvent(menuRef, 'click', close, { outside: true, except: buttonRef });
 */
export function useDomEvent<
  Target extends EventTarget,
  const Types extends string | readonly string[],
  const Match extends Delegate = undefined,
>(
  target: Target | Ref<Target> | null | undefined,
  types: DomEventTypes<Target, Types>,
  handler: NoInfer<DomHandler<Target, Types, Match>>,
  options?: UseDomEventOptions<Match>,
): void;
// TypeScript infers an inline `delegate` function only after the handler, so it needs an overload.
/** Calls `listen` while the component is mounted, with a `delegate` function written inline. */
export function useDomEvent<
  Target extends EventTarget,
  const Types extends string | readonly string[],
>(
  target: Target | Ref<Target> | null | undefined,
  types: DomEventTypes<Target, Types>,
  handler: NoInfer<DomHandler<Target, Types, NonNullable<Delegate>>>,
  options: UseDomEventOptions,
): void;
export function useDomEvent(
  target: unknown,
  types: string | readonly string[],
  given: unknown,
  options: UseDomEventOptions = {},
): void {
  const handler = given as Handler;
  if (typeof ((handler as { handleEvent?: unknown })?.handleEvent ?? handler) !== 'function') {
    wrongArgument('the handler', 'a function or an object with handleEvent', handler);
  }
  checkOptions(options, 'useDomEvent');
  const { except, ...rest } = toPlainOptions(options);

  const committed = useRef<DomSubscription>(undefined);
  const last = committed.current;
  const isSame = last && isSameValue(last.types, types) && isSameOptions(last.options, rest);
  const subscription = isSame ? last : new DomSubscription(types, rest);
  useSubscription(committed, subscription, handler, rest);

  // Refs can be read only after the commit, and any render may change what they hold.
  useInsertionEffect(() => void (subscription.given = [target, except]));
  useLayoutPhase(() => subscription.followRefs(false));
  // An ancestor's ref is set only after this component's layout effects.
  useEffect(() => subscription.followRefs(true));
}

type Handler = DomHandler<EventTarget, string>;
type Options = Omit<UseDomEventOptions, 'except'>;

class DomSubscription extends Subscription<Handler, Options> {
  /** The `target` and `except` arguments. `elements` is what they resolved to when last read. */
  given: unknown[] = [];
  private elements: unknown[][] = [[], []];

  constructor(
    readonly types: string | readonly string[],
    options: Options,
  ) {
    super(options);
  }

  followRefs(areAllSet: boolean): void {
    const elements = this.given.map(elementsOf);
    // During the layout phase, the ref of an ancestor or a later sibling can be empty for a moment.
    if (!areAllSet && elements.flat().length < this.elements.flat().length) return;
    if (isSameValue(elements, this.elements)) return;
    this.stop();
    this.calls = 0;
    this.elements = elements;
    this.start();
  }

  protected subscribe(options: Options): () => void {
    const [targets, except] = this.elements as EventTarget[][];
    const latestDelegate = (element: Element) =>
      (this.options!.delegate as (element: Element) => unknown)(element);
    const listener = (event: Event, element: EventTarget) => {
      const handler = this.takeHandler();
      return typeof handler === 'function'
        ? handler.call(element, event, element)
        : handler?.handleEvent(event, element);
    };
    return listen(targets!, this.types, listener, {
      ...options,
      except,
      delegate: typeof options.delegate === 'function' ? latestDelegate : options.delegate,
    });
  }
}

/**
 * Unwraps refs and lists, and drops empty values. Event targets are checked first, because a form
 * with a field named `current` would look like a ref.
 */
function elementsOf(given: unknown): unknown[] {
  if (!isObject(given) || 'addEventListener' in given) return [given ?? []].flat();
  if (Symbol.iterator in given) {
    return [...(given as object as Iterable<unknown>)].flatMap(elementsOf);
  }
  return 'current' in given ? elementsOf(given.current) : [given];
}
