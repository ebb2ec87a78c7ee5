// A request is retried by emitting the same payload again. A link that cannot send that payload
// reports the error only once.
import type { Core } from '../bus/core.js';
import { isObject } from '../errors/arguments.js';
import { hubOf } from './hub.js';
import type { Link } from './link.js';

export const markRepeated = (core: Core, payload: object): unknown =>
  hubOf(core)?.repeated?.add(payload);

/**
 * Suppresses repeated errors for a payload passed to `markRepeated`. Used by links that clone or
 * serialise payloads, which can fail.
 */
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
