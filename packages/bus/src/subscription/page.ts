/** Returns how to remove them. A target that takes no listeners, as Node's global does, is passed over. */
export function addListeners<Heard extends Event>(
  target: Partial<EventTarget>,
  listeners: Record<string, (event: Heard) => unknown>,
): () => void {
  const entries = Object.entries(listeners) as [string, EventListener][];
  for (const [type, listener] of entries) target.addEventListener?.(type, listener);
  return () => entries.forEach(([type, listener]) => target.removeEventListener?.(type, listener));
}

/** `pagehide` comes when a page is closed or left, also for the back/forward cache. */
export const followPage = (pagehide: () => unknown, pageshow: () => unknown): (() => void) =>
  addListeners(globalThis, { pagehide, pageshow });
