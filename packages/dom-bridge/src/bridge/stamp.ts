import { FORMAT_VERSION, type Stamp } from '@bellwire/bus/internal';
import { depth } from './nesting.js';

/** The stamp on a DOM event. Copies and releases of this library share it: see docs/links.md. */
export interface DomStamp extends Stamp {
  version: number;
  /** As emitted, since `detail` cannot tell `undefined` from `null`. */
  payload: unknown;
  /** How many bridged dispatches are under way, this one included. */
  depth: number;
  /** On an event from other code: the targets that it was going to reach. */
  path?: EventTarget[];
  /** On an event from other code: the bridges that have heard it. */
  heardBy?: object[];
}

export const STAMP: unique symbol = /* @__PURE__ */ Symbol.for('bellwire.stamp');

export type StampedEvent = Event & { [STAMP]?: DomStamp };

export function createDomStamp(stamp: Stamp, payload: unknown): DomStamp {
  const { origin, sequence, time, catchUp, includes } = stamp;
  const version = FORMAT_VERSION;
  return { version, origin, sequence, time, catchUp, includes, payload, depth: depth + 1 };
}

/** Other code may dispatch one event object again, and then it is a new event with an old stamp. */
export function isFromEarlierDispatch(
  domStamp: DomStamp,
  bridge: object,
  target: EventTarget,
): boolean {
  return (
    !!domStamp.heardBy && (domStamp.heardBy.includes(bridge) || !domStamp.path?.includes(target))
  );
}
