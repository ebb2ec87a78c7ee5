// The DOM events that a bridge brings onto its bus.
import { isStamp, type PeerLink } from '@bellwire/bus/internal';
import { detailOf } from '../dom/events.js';
import { depth, nest } from './nesting.js';
import { createDomStamp, isFromEarlierDispatch, STAMP, type StampedEvent } from './stamp.js';

/** The DOM event that is currently being delivered to a bus. */
export let arriving: StampedEvent | undefined;

/** `isTaker` is false for a bridge that queues the name itself, and so is one of its senders. */
export function receive(
  link: PeerLink,
  target: EventTarget,
  type: string,
  event: StampedEvent,
  isTaker: boolean,
): void {
  let domStamp = event[STAMP];
  if (event.isTrusted || (domStamp && !link.understands(domStamp.version))) return;

  if (!isStamp(domStamp) || isFromEarlierDispatch(domStamp, link, target)) {
    domStamp = event[STAMP] = createDomStamp(link.hub.stampGuest(), detailOf(event));
    domStamp.path = [target, ...event.composedPath()];
    domStamp.heardBy = [];
  }
  domStamp.heardBy?.push(link);

  const { payload, queuedBy } = domStamp;
  if (queuedBy && queuedBy !== link.hub.origin && isTaker && event.composedPath()[0] === target) {
    if (domStamp.isInLine) return;
    domStamp.isTaken = true;
  }

  const outer = arriving;
  arriving = event;
  nest(link, Math.max(depth, domStamp.depth), { type, payload }, () =>
    link.receive(type, payload, domStamp),
  );
  arriving = outer;
}
