import { Lifecycle } from '@bellwire/bus/internal';
import { call as callMethod } from '../dom/members.js';
import { documentOf, matches } from '../dom/nodes.js';
import { addDelegation, nextOrder, removeDelegation, type Delegation } from './delegation.js';
import { callHandler } from './handler.js';
import { listenOutside } from './outside.js';
import { setRegistered, type Call, type Registration } from './registry.js';
import { comesFrom } from './targets.js';
import type { Delegate, Handler } from './types.js';

export function isMatch(delegate: Delegate, element: Element): unknown {
  return typeof delegate === 'string' ? matches(element, delegate) : delegate(element);
}

export function register(
  call: Call,
  targets: WeakRef<EventTarget>[],
  type: string,
  handler: Handler,
): Registration {
  const { settings, lifecycle, registrations } = call;

  const hear = (event: Event, element: EventTarget) => {
    if (registration.isPaused || !lifecycle.isListening()) return;
    if (settings.isKey?.(event) === false || comesFrom(event, settings.except)) return;
    if (settings.preventDefault) event.preventDefault();
    if (settings.stopPropagation) event.stopPropagation();
    if (settings.repeat === false && (event as KeyboardEvent).repeat) return;
    own.run(() => callHandler(handler, event, element));
  };

  // The `once` or `times` count is shared by the whole call, but each registration has its own
  // timer.
  const own = new Lifecycle(
    { schedule: settings.schedule },
    (task: () => unknown) => registration.isPaused || lifecycle.run(task),
  );
  own.start(() => {
    detach();
    setRegistered(registration, false);
    registrations.delete(registration);
    if (!registrations.size) lifecycle.stop();
  });

  const stop = () => own.stop();
  const order = nextOrder();
  const registration: Registration = { call, type, handler, targets, order, isPaused: false, stop };
  const detach = attach(registration, hear);
  setRegistered(registration, true);
  registrations.add(registration);
  return registration;
}

/**
 * Adds a registration's DOM listener, and returns a function that removes it. Except with
 * `outside`, the target is held only weakly, so that it can be garbage-collected.
 */
function attach(
  registration: Registration,
  hear: (event: Event, element: EventTarget) => void,
): () => void {
  const { call, type, targets, order } = registration;
  const { delegate, outside, except, capture, passive } = call.settings;
  const reference = targets[0]!;
  const ifAlive = (act: (target: EventTarget) => void) => () => {
    const target = reference.deref();
    if (target) act(target);
  };

  if (outside) {
    const element = reference.deref()!;
    const inside = [...targets, ...except];
    return listenOutside(
      documentOf(element)!,
      type,
      (event, isOutside) => isOutside(event, inside) && hear(event, element),
      passive,
    );
  }

  if (delegate) {
    const delegation: Delegation = {
      order,
      capture,
      passive,
      selector: typeof delegate === 'string' ? delegate : undefined,
      listenerFor: (element) =>
        isMatch(delegate, element) ? (event) => hear(event, element) : undefined,
    };
    (registration.renew = ifAlive((root) => addDelegation(root, type, delegation)))();
    return ifAlive((root) => removeDelegation(root, type, delegation));
  }

  const listener = (event: Event) => hear(event, reference.deref()!);
  (registration.renew = ifAlive((target) =>
    callMethod(target, 'addEventListener', type, listener, { capture, passive }),
  ))();
  return ifAlive((target) =>
    callMethod(target, 'removeEventListener', type, listener, { capture }),
  );
}
