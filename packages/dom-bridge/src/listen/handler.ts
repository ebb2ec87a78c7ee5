import { wrongArgument } from '@bellwire/bus/internal';
import type { Handler } from './types.js';

export function checkHandler(handler: unknown): void {
  if (
    typeof ((handler as { handleEvent?: unknown } | undefined)?.handleEvent ?? handler) !==
    'function'
  ) {
    wrongArgument('the handler', 'a function or an object with handleEvent', handler);
  }
}

export function callHandler(handler: Handler, event: Event, element: EventTarget): unknown {
  return typeof handler === 'function'
    ? handler.call(element, event, element)
    : handler.handleEvent(event, element);
}
