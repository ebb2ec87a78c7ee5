import { callHandler, checkHandler, checkOptions, isObject } from '@bellwire/bus/internal';
import { listen, type DomHandler, type ListenOptions } from '@bellwire/dom-bridge';
import type { HookOptions } from '../subscription/keeper.js';
import { useSubscription } from '../subscription/use-subscription.js';

type Ref<Target> = { readonly current: Target | null | undefined };
type Delegate = ListenOptions['delegate'];
type Exception = ListenOptions['except'] | Ref<EventTarget> | null;

export interface UseDomEventOptions<Match extends Delegate = Delegate>
  extends Omit<ListenOptions<Match>, 'except'>, HookOptions {
  /** As in `listen`, and refs too. */
  except?: Exception | readonly Exception[];
}

/**
 * `listen` while the component is mounted. A `null` target or an empty ref listens to nothing.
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
  types: Types,
  handler: NoInfer<DomHandler<Target, Types, Match>>,
  options?: UseDomEventOptions<Match>,
): void;
/** With an inline function as `delegate`, which TypeScript reads only after the handler. */
export function useDomEvent<
  Target extends EventTarget,
  const Types extends string | readonly string[],
>(
  target: Target | Ref<Target> | null | undefined,
  types: Types,
  handler: NoInfer<DomHandler<Target, Types, NonNullable<Delegate>>>,
  options: UseDomEventOptions,
): void;
export function useDomEvent(
  target: unknown,
  types: string | readonly string[],
  given: unknown,
  options: UseDomEventOptions = {},
): void {
  const handler = given as DomHandler<EventTarget, string>;
  checkHandler(handler);
  checkOptions(options);
  const { except, ...rest } = options;
  const referenced = () => [elementsOf(target), elementsOf(except)];

  useSubscription({
    sources: [types],
    referenced,
    handler,
    options: rest,
    subscribe(session, settled) {
      const [targets, exceptions] = referenced() as EventTarget[][];
      const { delegate } = settled;
      const latestDelegate = (element: Element) =>
        (session.latestOptions().delegate as (element: Element) => unknown)(element);

      const listener = (event: Event, element: EventTarget) => {
        const latest = session.takeHandler();
        return latest && callHandler(latest, event, element);
      };
      return listen(targets!, types, listener, {
        ...settled,
        except: exceptions,
        delegate: typeof delegate === 'function' ? latestDelegate : delegate,
      });
    },
  });
}

/** Opens refs and lists, and leaves out what is empty. A form may have a field named `current`. */
function elementsOf(given: unknown): unknown[] {
  if (!isObject(given) || 'addEventListener' in given) return [given ?? []].flat();
  if (Symbol.iterator in given) {
    return [...(given as object as Iterable<unknown>)].flatMap(elementsOf);
  }
  return 'current' in given ? elementsOf(given.current) : [given];
}
