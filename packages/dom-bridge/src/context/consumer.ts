import type { EventBus } from '@bellwire/bus';
import { initialOf, retainedOf, tracerOf, watchRetained, type Name } from '@bellwire/bus/internal';
import { isElement } from '../dom/nodes.js';
import { tagOf } from '../dom/tree.js';
import type { ContextCallback } from './protocol.js';

/** The retained value, the default or `undefined`. */
export const currentValueOf = (bus: EventBus, type: Name): unknown =>
  bus.hasLatest(type) ? bus.latest(type) : initialOf(bus, type, undefined);

/** A request that has subscribed to a name. */
export interface Consumer {
  context: unknown;
  element: EventTarget;
  callback: ContextCallback;
  /** Starts listening, and gives the callback the current value. */
  answer(): void;
  unsubscribe(): void;
}

/** `give` calls the callback, and `onEnd` is called when the consumer unsubscribes. */
export function subscribeConsumer(
  bus: EventBus,
  type: Name,
  request: Pick<Consumer, 'context' | 'element' | 'callback'>,
  give: (value: unknown, unsubscribe: () => void) => void,
  onEnd: () => void,
): Consumer {
  let last = currentValueOf(bus, type);
  let isActive = true;
  const hear = (value: unknown) => give((last = value), unsubscribe);

  // The function's name is all that an inspector has if it starts later.
  const text = isElement(request.element) ? `<${tagOf(request.element)}>` : 'a context request';
  Object.defineProperty(hear, 'name', { value: `provide to ${text}` });
  function listen() {
    tracerOf(bus)?.locate(hear, { name: 'provide', text });
    return bus.on(type, hear, { replay: false });
  }
  let stopListening: (() => void) | undefined;
  const stopWatching = watchRetained(bus, type, (isForgotten) => {
    const value = currentValueOf(bus, type);
    // Otherwise the name has become retained, which matters only if that gave it a default.
    if (isForgotten || (bus.hasLatest(type) && !Object.is(value, last))) hear(value);
  });

  function unsubscribe(): void {
    if (!isActive) return;
    isActive = false;
    stopListening?.();
    stopWatching();
    onEnd();
  }

  function answer(): void {
    // Subscribes afresh, because `bus.clear()` may have removed the listener.
    stopListening?.();
    stopListening = listen();
    hear(retainedOf(bus, type) ? currentValueOf(bus, type) : last);
  }

  return { ...request, answer, unsubscribe };
}
