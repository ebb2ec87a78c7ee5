import { member } from './members.js';
import { realmOf } from './nodes.js';

/** Adds a native listener, and returns how to remove it. */
export function addListener<Heard extends Event>(
  target: EventTarget,
  type: string,
  listener: (event: Heard) => void,
  { capture = false, passive }: AddEventListenerOptions = {},
): () => void {
  // Browsers are slow to read an options object, and delegation comes here for every event.
  const options = passive === undefined && !capture ? false : { capture, passive };
  member(target, 'addEventListener').call(target, type, listener as EventListener, options);
  return () =>
    member(target, 'removeEventListener').call(target, type, listener as EventListener, options);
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
