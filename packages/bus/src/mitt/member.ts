// A link, as the other links of its emitter see it. They may belong to other releases, each of which
// reads exactly these fields. So this shape is a format, and must not follow changes to the bus.
import type { Name } from '../bus/names.js';
import type { Link } from '../links/link.js';
import { latestStampOf } from '../replica/replica.js';
import type { Stamp } from '../replica/types.js';

/** A payload has been emitted if `isHeld` is true and `emittedAt` is greater than `defaultAt`. */
interface Value {
  isHeld: boolean;
  payload: unknown;
  emittedAt: number;
  defaultAt?: number;
}

export interface Member {
  receive(type: Name, payload: unknown, stamp: Stamp): void;
  allowList: { allows(type: Name): boolean };
  hub: {
    stampGuest(): Stamp;
    retainedStamps: { get(type: Name): Stamp | undefined; keys(): Iterable<Name> };
    core: { routes: Record<Name, Value | undefined> };
  };
}

export function toMember({ core, hub, allowList, receive }: Link): Member {
  const valueOf = (_routes: object, type: Name): Value | undefined => {
    const route = core.routes[type];
    return route && { isHeld: route.status === 'emitted', payload: route.payload, emittedAt: 1 };
  };
  return {
    receive,
    allowList,
    hub: {
      stampGuest: () => hub.stampGuest(),
      retainedStamps: {
        get: (type) => latestStampOf(core, type),
        keys: () => [...core.retained].map(({ type }) => type),
      },
      core: { routes: new Proxy({}, { get: valueOf }) },
    },
  };
}

/** The member's retained events, oldest first, each marked as a catch-up. */
export const retainedEventsOf = ({ hub }: Member): Parameters<Member['receive']>[] =>
  [...hub.retainedStamps.keys()]
    .flatMap((type): Parameters<Member['receive']>[] => {
      const [stamp, value] = [hub.retainedStamps.get(type), hub.core.routes[type]];
      const isEmitted = value?.isHeld && value.emittedAt > (value.defaultAt ?? 0);
      return stamp && isEmitted ? [[type, value.payload, { ...stamp, catchUp: true }]] : [];
    })
    .sort(([, , one], [, , other]) => one.time - other.time);
