import { isName, type Name } from '../bus/names.js';
import { SeenStamps } from '../links/seen.js';
import { FORMAT_VERSION, outranks } from '../replica/stamp.js';
import type { Stamp } from '../replica/types.js';
import { retainedEventsOf, type Member } from './member.js';

export interface Emitting {
  emit(type: Name, payload?: unknown): void;
}

/**
 * All the links of one emitter. Separate copies of Bellwire share this object, so it is versioned.
 */
interface EmitterLinks {
  version: number;
  join(link: Member): void;
  leave(link: Member): void;
  /** Syncs retained payloads between the linked buses. Older releases lack this method. */
  catchUp?(): void;
  /** Delivers an event to every linked bus, then to mitt's handlers. Duplicates are dropped. */
  carry(type: Name, payload: unknown, stamp: Stamp): void;
}

const LINKS = Symbol.for('bellwire.mitt');

export function linksOf(emitter: Emitting & { [LINKS]?: EmitterLinks }): EmitterLinks {
  if (emitter[LINKS]) return emitter[LINKS];

  const mittEmit = emitter.emit;
  const links = new Set<Member>();
  const seen = new SeenStamps();

  // `emit` is wrapped because a '*' handler would receive nested emits in reverse order, and would
  // miss events after another handler throws or after `all.clear()`.
  const linkedEmit: Emitting['emit'] = (type, payload) => {
    const [link] = links;
    if (link && isName(type)) shared.carry(type, payload, link.hub.stampGuest());
    else mittEmit.call(emitter, type, payload);
  };

  const shared: EmitterLinks = {
    version: FORMAT_VERSION,
    join: (link) => void links.add(link),
    leave(link) {
      links.delete(link);
      // If other code has since wrapped our `emit`, leave ours in place to pass emits through.
      if (links.size || emitter.emit !== linkedEmit) return;
      emitter.emit = mittEmit;
      delete emitter[LINKS];
    },
    catchUp() {
      const events = [...links].flatMap(retainedEventsOf);
      for (const link of links) for (const event of events) link.receive(...event);
    },
    carry(type, payload, stamp) {
      if (seen.has(stamp)) return;
      seen.add(stamp);
      for (const link of [...links]) if (links.has(link)) link.receive(type, payload, stamp);
      // A bus listener may have replied with a newer retained payload, which mitt's handlers have
      // already received. They must not get the stale payload after it.
      const isStale = [...links].some(({ hub }) => {
        const latest = hub.retainedStamps.get(type);
        return latest && outranks(latest, stamp) && seen.has(latest);
      });
      if (!isStale) mittEmit.call(emitter, type, payload);
    },
  };

  emitter.emit = linkedEmit;
  Object.defineProperty(emitter, LINKS, { value: shared, configurable: true });
  return shared;
}
