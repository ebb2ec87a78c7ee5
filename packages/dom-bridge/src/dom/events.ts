import { member } from './members.js';
import { realmOf } from './nodes.js';

/** Adds a native listener, and returns a function that removes it. */
export function addListener<Heard extends Event>(
  target: EventTarget,
  type: string,
  listener: (event: Heard) => void,
  { capture = false, passive }: AddEventListenerOptions = {},
): () => void {
  // Browsers are slow to read an options object, and delegation calls this for every event.
  const options = passive === undefined && !capture ? false : { capture, passive };
  member(target, 'addEventListener').call(target, type, listener as EventListener, options);
  return () =>
    member(target, 'removeEventListener').call(target, type, listener as EventListener, options);
}

export function createEvent(target: EventTarget, type: string, init?: CustomEventInit): Event {
  return new (realmOf(target).CustomEvent)(type, init);
}

/**
 * An event's payload, or `undefined` if its `detail` is `null`. A `UIEvent` has no payload, because
 * its `detail` is a click count.
 */
export function detailOf(event: Event): unknown {
  return 'view' in event ? undefined : ((event as CustomEvent<unknown>).detail ?? undefined);
}

/** Combines several clean-up functions into one. */
export function stopAll(stops: Iterable<(() => void) | undefined>): () => void {
  return () => {
    for (const stop of stops) stop?.();
  };
}
