// What a bus has to tell a peer that has come late.
import type { Name } from '../bus/names.js';
import { latestStampOf } from '../replica/replica.js';
import type { Stamp } from '../replica/types.js';
import type { Link } from './link.js';

type RetainedEvent = [type: Name, payload: unknown, stamp: Stamp];

/** A name's retained event, marked as a catch-up for a new peer, if the link allows the name. */
export function retainedEventOf({ core, allowList }: Link, type: Name): RetainedEvent | undefined {
  const route = core.routes[type];
  const stamp = route?.status === 'emitted' && allowList.allows(type) && latestStampOf(core, type);
  return stamp ? [type, route.payload, { ...stamp, catchUp: true }] : undefined;
}

/** The retained events that the link allows, of some names or of all, oldest first. */
export const retainedEventsOf = (
  link: Link,
  types: Name[] = [...link.core.retained].map(({ type }) => type),
): RetainedEvent[] =>
  types
    .map((type) => retainedEventOf(link, type))
    .filter((event) => !!event)
    .sort(([, , one], [, , other]) => one.time - other.time);
