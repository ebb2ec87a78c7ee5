// A sender may emit one payload again and again. A link that cannot carry it says so only once.
import type { Core } from '../bus/core.js';
import { isObject } from '../errors/arguments.js';
import { hubOf } from './hub.js';
import type { Link } from './link.js';

export const markRepeated = (core: Core, payload: object): unknown =>
  hubOf(core)?.repeated?.add(payload);

/** For a link that has to copy or encode a payload, and so can fail on one. */
export function reportRepeatsOnce(link: Link): void {
  const { hub, report } = link;
  const repeated = (hub.repeated ??= new WeakSet());
  const reported = new WeakSet<object>();
  link.report = (error, type, payload) => {
    if (isObject(payload)) {
      if (reported.has(payload) && repeated.has(payload)) return;
      reported.add(payload);
    }
    report(error, type, payload);
  };
}
