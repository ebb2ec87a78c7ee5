// How the sender of a payload tells every queue on its way what to do with it. A mark travels in the
// event's stamp, so that links never have to look inside a payload.
import type { Core } from '../bus/core.js';
import { isObject } from '../errors/arguments.js';
import type { Mark } from '../replica/types.js';
import { hubOf } from './hub.js';
import type { Link } from './link.js';

/** Call before emitting the payload. */
export function markPayload(core: Core, payload: object, mark: Mark): void {
  const hub = hubOf(core);
  if (hub) (hub.marks ??= new WeakMap()).set(payload, mark);
}

/**
 * A marked payload may be emitted several times. This makes a link that cannot clone or serialise it
 * report that only once.
 */
export function reportRepeatsOnce(link: Link): void {
  const { hub, report } = link;
  const reported = new WeakSet<object>();
  link.report = (error, type, payload) => {
    if (isObject(payload) && hub.marks?.has(payload)) {
      if (reported.has(payload)) return;
      reported.add(payload);
    }
    report(error, type, payload);
  };
}
