import type { Source, TracedLink } from '@bellwire/bus/internal';
import { nameOf } from '../format.js';
import type { EventRecord } from './types.js';

function describeChannel(channel: unknown): string {
  if (typeof channel === 'string') return `channel "${nameOf(channel)}"`;
  // A line can deliver an event while it is being opened or closed.
  if (!channel) return 'connect';
  const endpoint = channel as { window?: unknown; name?: unknown; [Symbol.toStringTag]?: string };
  // Check for a window first, because most properties of a cross-origin window throw when read.
  if (endpoint.window === endpoint) return 'a window';
  // Node's classes have no `Symbol.toStringTag`, so fall back to the constructor's name.
  const className = endpoint[Symbol.toStringTag] ?? endpoint.constructor?.name ?? 'Object';
  if (className === 'BroadcastChannel') return describeChannel(String(endpoint.name));
  return className === 'Object' ? 'your own channel' : `a ${className}`;
}

/** Describes a link's kind and destination, such as `connect (channel "shop")`. */
export function describeLink({ kind, target, isOffline }: TracedLink): string {
  const describeEnd = {
    bridge: () => 'the DOM',
    connect: () => describeChannel(target),
    mitt: () => 'a mitt emitter',
    persist: () => `key "${nameOf(target as string)}"`,
    mqtt: () => `topic "${nameOf(target as string)}"`,
  };
  return `${kind} (${describeEnd[kind]()}${isOffline?.() ? ', offline' : ''})`;
}

/** A short name. A bus often has several `connect` links, so each is named by what it reaches. */
const shortNameOf = ({ kind, target }: TracedLink) =>
  kind === 'connect' ? describeChannel(target) : kind;

const namesOfSources = new WeakMap<Source, string>();

export function sourceOfLink(link: TracedLink): Source {
  const source = { kind: 'link', link: link.kind } as const;
  namesOfSources.set(source, shortNameOf(link));
  return source;
}

export const nameOfLink = (source: Source): string => namesOfSources.get(source)!;

/** For each event, the description and the short name of each link that sent it. */
const carriers = new WeakMap<EventRecord, Map<string, string>>();

export function noteSent(record: EventRecord, link: TracedLink): void {
  if (!record.sent.includes(link.kind)) record.sent.push(link.kind);
  carriers.set(
    record,
    (carriers.get(record) ?? new Map<string, string>()).set(describeLink(link), shortNameOf(link)),
  );
}

/** Descriptions of the links that sent an event, as they were at the time (offline, say). */
export const carriersOf = (record: EventRecord): string[] =>
  [...(carriers.get(record)?.keys() ?? [])].sort();

export const destinationsOf = (record: EventRecord): string[] => [
  ...new Set(carriers.get(record)?.values()),
];
