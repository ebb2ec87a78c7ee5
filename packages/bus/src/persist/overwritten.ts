// Only the page that made an update can make it again. When a stored value loses a race after that page
// has closed, its updates are gone, and the storage was the last place that knew of them.
import { describe } from '../errors/arguments.js';
import { includesOf, lacksAny } from '../links/includes.js';
import type { Link } from '../links/link.js';
import type { Stamp } from '../links/types.js';

/** Long enough for a writer that is still running to have sent its updates again. */
const PATIENCE = 10_000;

export interface OverwriteWatch {
  /** Says that a record is being replaced by what the bus holds. */
  note(type: string, stamp: Stamp | undefined, text: string | null): void;
  stop(): void;
}

export function watchOverwrites(link: Link): OverwriteWatch {
  const waiting = new Map<string, { stamp: Stamp; timer: ReturnType<typeof setTimeout> }>();
  const isMissing = (type: string, { includes }: Stamp) =>
    !!includes && lacksAny(includesOf(link.hub.retainedStamps.get(type)!), includes);

  return {
    note(type, stamp, text) {
      const earlier = waiting.get(type);
      if (!stamp || !isMissing(type, stamp) || (earlier && isMissing(type, earlier.stamp))) return;
      clearTimeout(earlier?.timer);
      const timer = setTimeout(() => {
        waiting.delete(type);
        if (!isMissing(type, stamp)) return;
        const message = `Bellwire: stored updates of ${describe(type)} lost a race, and the page that made them has not made them again`;
        link.report(new Error(message), type, text);
      }, PATIENCE);
      waiting.set(type, { stamp, timer });
    },
    stop: () => waiting.forEach(({ timer }) => clearTimeout(timer)),
  };
}
