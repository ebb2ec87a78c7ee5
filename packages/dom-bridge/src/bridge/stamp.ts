import { FORMAT_VERSION, type Stamp } from '@bellwire/bus/internal';
import { depth } from './nesting.js';

/**
 * The metadata attached to a bridged DOM event. Other copies and releases of this library read it:
 * see docs/formats.md.
 */
export interface DomStamp extends Stamp {
  version: number;
  /** The payload as emitted, since `detail` turns `undefined` into `null`. */
  payload: unknown;
  /** The number of nested bridge dispatches in progress, including this one. */
  depth: number;
  /** Only on events dispatched by other code: the event's path when it was stamped. */
  path?: EventTarget[];
  /** Only on events dispatched by other code: the bridges that have received it. */
  heardBy?: object[];
  /** Only on an event that its bridge would queue: the origin of that bridge's bus. */
  queuedBy?: string;
  /** Earlier events are about to be released, and the bridges that take them get this one after. */
  isInLine?: true | undefined;
  /** Set by a bridge that takes a queued event. */
  isTaken?: true;
}

export const STAMP: unique symbol = /* @__PURE__ */ Symbol.for('bellwire.stamp');

export type StampedEvent = Event & { [STAMP]?: DomStamp };

export function createDomStamp(stamp: Stamp, payload: unknown): DomStamp {
  const { origin, sequence, time, catchUp, includes, mark } = stamp;
  const version = FORMAT_VERSION;
  const domStamp: DomStamp = {
    version,
    origin,
    sequence,
    time,
    catchUp,
    includes,
    payload,
    depth: depth + 1,
  };
  if (mark) domStamp.mark = mark;
  return domStamp;
}

/**
 * Detects a stale stamp. Other code may dispatch the same event object again, and that must count
 * as a new event although it still carries the old stamp.
 */
export function isFromEarlierDispatch(
  domStamp: DomStamp,
  bridge: object,
  target: EventTarget,
): boolean {
  return (
    !!domStamp.heardBy && (domStamp.heardBy.includes(bridge) || !domStamp.path?.includes(target))
  );
}
