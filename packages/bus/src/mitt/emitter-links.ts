import { isName, type Name } from '../bus/names.js';
import { retainedEventsOf } from '../links/hub.js';
import type { Link } from '../links/link.js';
import { SeenStamps } from '../links/seen.js';
import { FORMAT_VERSION, outranks } from '../links/stamp.js';
import type { Stamp } from '../links/types.js';

export interface Emitting {
  emit(type: Name, payload?: unknown): void;
}

/** All the links of one emitter. Copies of this library share it, so its shape has a version. */
interface EmitterLinks {
  version: number;
  join(link: Link): void;
  leave(link: Link): void;
  /** Gives each bus the retained payloads of the others. Missing in earlier releases. */
  catchUp?(): void;
  /** Gives an event to every linked bus, then to mitt's handlers, unless it has been here before. */
  carry(type: Name, payload: unknown, stamp: Stamp): void;
}

const LINKS = Symbol.for('bellwire.mitt');

export function linksOf(emitter: Emitting & { [LINKS]?: EmitterLinks }): EmitterLinks {
  if (emitter[LINKS]) return emitter[LINKS];

  const mittEmit = emitter.emit;
  const links = new Set<Link>();
  const seen = new SeenStamps();

  // `emit` is wrapped because a '*' handler would hear nested emits in reverse, and would be cut
  // off by a handler that throws or by `all.clear()`.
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
      // Where other code has wrapped ours since, ours stays, passing emits straight through.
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
      // A bus listener may have replied with a newer retained payload, which mitt has heard by now.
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
