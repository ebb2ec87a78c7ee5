import type { EventBus, Listener, ListenerOptions, Narrowing } from '@bellwire/bus';
import { checkFunction, checkName, checkOptions, coreOf, isObject } from '@bellwire/bus/internal';
import type { HookOptions } from '../subscription/keeper.js';
import { useSubscription } from '../subscription/use-subscription.js';

export interface UseEventOptions<Payload = unknown> extends ListenerOptions<Payload>, HookOptions {}

/** The retained payload that each session's handler got last, so a remount does not repeat it. */
const lastHeard = new WeakMap<object, { payload: unknown; version: number }>();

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
  options: UseEventOptions = {},
): void {
  const slot = coreOf(bus).slots.get(type);
  checkName(type);
  checkFunction('the handler', handler);
  checkOptions(options);

  useSubscription({
    sources: [bus, type],
    handler,
    options,
    subscribe(session, given) {
      const listener = (payload: unknown) => {
        const latest = session.takeHandler();
        if (!latest) return;
        // A scheduled call may bring a payload that has been replaced since.
        const isLatest = slot?.held && Object.is(slot.held.payload, payload);
        if (isLatest) lastHeard.set(session, { payload, version: slot.version });
        else lastHeard.delete(session);
        return latest(payload);
      };

      const heard = lastHeard.get(session);
      // The same object, emitted again, may have been changed in between.
      const isUnchanged =
        heard &&
        (isObject(heard.payload)
          ? heard.version === slot?.version
          : Object.is(heard.payload, bus.latest(type)));

      return bus.on(type, listener, {
        ...given,
        filter:
          typeof given.filter === 'function'
            ? (payload) => session.latestOptions().filter!(payload)
            : given.filter,
        replay: !isUnchanged && given.replay,
      });
    },
  });
}
