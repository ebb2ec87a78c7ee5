import { wrongArgument } from '../errors/arguments.js';

/** A DOM handler, as `listen` and `useDomEvent` both take it. */
type Handler<Heard, Current> =
  | ((this: Current, event: Heard, element: Current) => unknown)
  | { handleEvent(event: Heard, element: Current): unknown };

export function checkHandler(handler: unknown): void {
  if (
    typeof ((handler as { handleEvent?: unknown } | undefined)?.handleEvent ?? handler) !==
    'function'
  ) {
    wrongArgument('the handler', 'a function or an object with handleEvent', handler);
  }
}

export function callHandler<Heard, Current>(
  handler: Handler<Heard, Current>,
  event: Heard,
  element: Current,
): unknown {
  return typeof handler === 'function'
    ? handler.call(element, event, element)
    : handler.handleEvent(event, element);
}
