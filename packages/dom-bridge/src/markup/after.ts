import { addListener, stopAll } from '../dom/events.js';

/**
 * Runs a task after an event's other listeners. The DOM has no end-of-dispatch hook, so this adds a
 * final listener to each node on the event's path, and runs the task where propagation ends.
 */
export function afterListeners(event: Event, task: () => void): void {
  const path = event.composedPath();
  const isEnd = (node: EventTarget | null) =>
    event.cancelBubble || node === (event.bubbles ? path.at(-1) : event.target);
  // If propagation ends at the rule's own element, run now: its listener is already the last there.
  if (
    path.at(-1) !== event.currentTarget &&
    event.eventPhase !== event.CAPTURING_PHASE &&
    isEnd(event.currentTarget)
  ) {
    return task();
  }

  const run = () => {
    stop();
    clearTimeout(timer);
    task();
  };
  // Fallback for when `stopImmediatePropagation` is called, or the event is already at the window.
  const timer = setTimeout(run);
  const stop = stopAll(
    path.map((node) =>
      addListener(node, event.type, (heard) => heard === event && isEnd(node) && run()),
    ),
  );
}
