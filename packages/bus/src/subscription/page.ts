/**
 * Adds event listeners, and returns a function that removes them. Does nothing if the target has no
 * `addEventListener`, like Node's global object.
 */
export function addListeners<Heard extends Event>(
  target: Partial<EventTarget>,
  listeners: Record<string, (event: Heard) => unknown>,
): () => void {
  const entries = Object.entries(listeners) as [string, EventListener][];
  for (const [type, listener] of entries) target.addEventListener?.(type, listener);
  return () => entries.forEach(([type, listener]) => target.removeEventListener?.(type, listener));
}

/** `pagehide` fires when a page is closed or left, including into the back/forward cache. */
export const followPage = (pagehide: () => unknown, pageshow: () => unknown): (() => void) =>
  addListeners(globalThis, { pagehide, pageshow });
