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
  /** Gives the callback the current value again. */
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
  tracerOf(bus)?.locate(hear, { name: 'provide', text });
  const stopListening = bus.on(type, hear, { replay: false });
  const stopWatching = watchRetained(bus, type, (isForgotten) => {
    const value = currentValueOf(bus, type);
    // Otherwise the name has become retained, which matters only if that gave it a default.
    if (isForgotten || (bus.hasLatest(type) && !Object.is(value, last))) hear(value);
  });

  function unsubscribe(): void {
    if (!isActive) return;
    isActive = false;
    stopListening();
    stopWatching();
    onEnd();
  }

  const answer = () => hear(retainedOf(bus, type) ? currentValueOf(bus, type) : last);
  return { ...request, answer, unsubscribe };
}
