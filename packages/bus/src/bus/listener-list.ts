import { toUnsubscribe, type Unsubscribe } from '../subscription/unsubscribe.js';
import type { Name } from './names.js';

export type Callback = (value: unknown) => unknown;

/** One subscription, as a node of its name's doubly linked list. */
export interface Entry {
  /** What an emit calls: the listener itself, unless it has options. */
  call: Callback;
  /** The function that the user gave, for `off`. */
  listener: Callback;
  priority: number;
  /** When it was added. An emit skips entries born after it began, so it needs no copy. */
  birth: number;
  previous: Entry | undefined;
  next: Entry | undefined;
  stop: () => void;
}

export interface ListenerList {
  type: Name;
  first: Entry | undefined;
  last: Entry | undefined;
  stopsById: Map<unknown, () => void> | undefined;
}

/** Has no prototype, so every name is ordinary. A name is here only while it has listeners. */
export type ListenerTable = Record<Name, ListenerList | undefined>;

/** What a removed entry calls, should an emit under way still come to it. */
const ignore = () => {};

/** Adds a listener behind those of its priority or higher. */
export function addEntry(
  table: ListenerTable,
  type: Name,
  listener: Callback,
  priority: number,
  birth: number,
): Entry {
  const list = (table[type] ??= { type, first: undefined, last: undefined, stopsById: undefined });
  let previous = list.last;
  while (previous !== undefined && previous.priority < priority) previous = previous.previous;
  const next = previous !== undefined ? previous.next : list.first;

  const stop: Unsubscribe = toUnsubscribe(() => {
    if (!entry) return;
    entry.call = ignore;
    // The entry keeps its `next`, so an emit that stands on it can go on. That chain of removed
    // entries must not outlive the emit, so this function, which users keep, lets go of it.
    join(list, entry.previous, entry.next);
    entry = undefined;
    if (!list.first) delete table[list.type];
  });

  let entry: Entry | undefined = {
    call: listener,
    listener,
    priority,
    birth,
    previous,
    next,
    stop,
  };
  join(list, previous, entry);
  join(list, entry, next);
  return entry;
}

function join(list: ListenerList, previous: Entry | undefined, next: Entry | undefined): void {
  if (previous !== undefined) previous.next = next;
  else list.first = next;
  if (next !== undefined) next.previous = previous;
  else list.last = previous;
}

export function entriesOf(list: ListenerList | undefined): Entry[] {
  const entries = [];
  for (let entry = list?.first; entry; entry = entry.next) entries.push(entry);
  return entries;
}
