import { addListener, stopAll } from '../dom/events.js';

/**
 * Runs a task once an event's other listeners have run. Nothing says when a dispatch ends, so it waits
 * behind the listeners on the rest of the event's path.
 */
export function afterListeners(event: Event, task: () => void): void {
  const path = event.composedPath();
  const isEnd = (node: EventTarget | null) =>
    event.cancelBubble || node === (event.bubbles ? path.at(-1) : event.target);
  // On its own element, a rule's listener is behind the others already.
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
  // For an event that `stopImmediatePropagation` ends, or that has reached the window already.
  const timer = setTimeout(run);
  const stop = stopAll(
    path.map((node) =>
      addListener(node, event.type, (heard) => heard === event && isEnd(node) && run()),
    ),
  );
}
