// The `queue` option: keeps a bridge's events until another bus has a bridge that takes them. The
// receiving bridge marks the event's stamp, so the queue needs no list of peers.
import { type DeferredEmit, type PeerLink } from '@bellwire/bus/internal';
import type { DomStamp } from './stamp.js';

/** Carries a waiting event to the bridges on a target, unseen by plain listeners. */
export const QUEUED = 'bellwire:queued';

const MOST_WAITING = 1000;

interface Waiting {
  type: string;
  domStamp: DomStamp;
  traced: DeferredEmit | undefined;
}

export interface Queue {
  /** Calls `dispatch`, and keeps the event if its name is queued and no bridge has taken it. */
  send(type: string, domStamp: DomStamp, dispatch: () => void): void;
  /** Call when a bridge has opened. Its bundle has until the next microtask to subscribe. */
  releaseSoon(): void;
  close(): void;
}

export function createQueue(
  link: PeerLink,
  queues: (type: string) => boolean,
  offer: (type: string, domStamp: DomStamp) => void,
): Queue {
  const waiting = new Set<Waiting>();
  /** True from when a release is scheduled until it ends. New events get in line meanwhile. */
  let isReleasing = false;
  let mustRestart = false;
  let isClosed = false;

  function drop(event: Waiting, Kind: ErrorConstructor, why: string): void {
    const { type, domStamp, traced } = event;
    waiting.delete(event);
    traced?.settle('dropped');
    link.report(new Kind(`Bellwire: "${type}" was dropped: ${why}`), type, domStamp.payload);
  }

  function release(): void {
    mustRestart = false;
    const untaken = new Set<string>();
    for (const event of waiting) {
      const { type, domStamp, traced } = event;
      if (mustRestart) return;
      if (untaken.has(type)) continue;
      domStamp.isInLine = undefined;
      // A release is not nested in the dispatches that the event was.
      domStamp.depth = 1;
      offer(type, domStamp);
      if (!domStamp.isTaken) untaken.add(type);
      else if (waiting.delete(event)) traced?.settle('released');
    }
  }

  function dropAll(): void {
    for (const event of waiting) drop(event, Error, 'its bridge was closed before another took it');
  }

  return {
    send(type, domStamp, dispatch) {
      // The sender of a marked event, such as a request, repeats it for as long as it is wanted.
      if (!queues(type) || domStamp.mark) return dispatch();
      domStamp.queuedBy = link.hub.origin;
      if (isReleasing) domStamp.isInLine = true;
      // Added first, so that an event which a DOM listener emits in response comes after it.
      const event: Waiting = { type, domStamp, traced: undefined };
      waiting.add(event);
      dispatch();
      if (domStamp.isTaken || !waiting.has(event)) return void waiting.delete(event);
      event.traced = link.core.tracer?.defer();
      if (waiting.size <= MOST_WAITING) return;
      drop(event, RangeError, `${MOST_WAITING} events are waiting for a bridge that receives them`);
    },

    releaseSoon() {
      if (!waiting.size) return;
      mustRestart = true;
      if (isReleasing) return;
      isReleasing = true;
      void Promise.resolve().then(() => {
        while (mustRestart) release();
        isReleasing = false;
        if (isClosed) dropAll();
      });
    },

    close() {
      isClosed = true;
      if (!isReleasing) dropAll();
    },
  };
}
