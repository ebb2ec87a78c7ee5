// A delegated handler's match gets a real listener for one event, so the browser does the ordering.
import { addListener } from '../dom/events.js';

/** Whoever adds temporary listeners. Its `order` says which of two was there first. */
export interface Owner {
  order: number;
  capture?: boolean | undefined;
  passive?: boolean | undefined;
}

export interface TemporaryListener {
  event: Event;
  element: Element;
  owner: Owner;
  listener: (event: Event) => void;
  detach?: () => void;
}

const attached = new Set<TemporaryListener>();
let sweepTimer: ReturnType<typeof setTimeout> | undefined;

const competes = (one: TemporaryListener, other: TemporaryListener) =>
  one.event === other.event &&
  one.element === other.element &&
  !one.owner.capture === !other.owner.capture;

/** Adds listeners for an event, in one order with those that outer roots have added for it. */
export function addTemporary(event: Event, added: TemporaryListener[]): void {
  added.push(...removeWhere((earlier) => added.some((each) => competes(each, earlier))));
  if (added.length > 1) added.sort((one, other) => one.owner.order - other.owner.order);

  for (const temporary of added) {
    const { capture, passive } = temporary.owner;
    const hear = (heard: Event) => {
      if (heard !== event) return;
      remove(temporary);
      temporary.listener(event);
    };
    temporary.detach = addListener(temporary.element, event.type, hear, { capture, passive });
    attached.add(temporary);
  }
  // A stopped event never reaches some of them, and nothing says when a dispatch has ended.
  sweepTimer ??= setTimeout(sweep);
}

function remove(temporary: TemporaryListener): void {
  attached.delete(temporary);
  temporary.detach!();
}

/** Removes the listeners that pass a test, and returns them. */
export function removeWhere(test: (each: TemporaryListener) => boolean): TemporaryListener[] {
  const removed = attached.size ? [...attached].filter(test) : [];
  removed.forEach(remove);
  return removed;
}

/** Removes the listeners of finished events, and those of an owner that has gone. */
export function sweep(gone?: Owner): void {
  removeWhere(({ owner, event }) => owner === gone || !event.eventPhase);
  clearTimeout(sweepTimer);
  sweepTimer = attached.size ? setTimeout(sweep) : undefined;
}
