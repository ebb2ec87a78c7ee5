import { call } from './members.js';
import { realmOf } from './nodes.js';

/** Adds a native listener, and returns how to remove it. */
export function addListener<Heard extends Event>(
  target: EventTarget,
  type: string,
  listener: (event: Heard) => void,
  options: AddEventListenerOptions = {},
): () => void {
  call(target, 'addEventListener', type, listener as EventListener, options);
  return () => call(target, 'removeEventListener', type, listener as EventListener, options);
}

export function createEvent(target: EventTarget, type: string, init?: CustomEventInit): Event {
  return new (realmOf(target).CustomEvent)(type, init);
}

/** An event's payload. A `UIEvent`'s `detail` is a click count, and `null` stands for none. */
export function detailOf(event: Event): unknown {
  return 'view' in event ? undefined : ((event as CustomEvent<unknown>).detail ?? undefined);
}

/** One function that calls all of these. */
export function stopAll(stops: Iterable<(() => void) | undefined>): () => void {
  return () => {
    for (const stop of stops) stop?.();
  };
}
