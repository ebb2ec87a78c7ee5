// Reports stored updates that are lost in a race. Only the page that made an update can reapply it,
// so if a stored value loses after that page has closed, overwriting the record destroys the last
// copy of its updates.
import { describe } from '../errors/arguments.js';
import { includesOf, lacksAny } from '../replica/includes.js';
import { latestStampOf } from '../replica/replica.js';
import type { Link } from '../links/link.js';
import type { Stamp } from '../replica/types.js';

/** Long enough for a writer that is still running to have sent its updates again. */
const PATIENCE = 10_000;

export interface OverwriteWatch {
  /** Call when a stored record is about to be overwritten with the bus's value. */
  note(type: string, stamp: Stamp | undefined, text: string | null): void;
  stop(): void;
}

export function watchOverwrites(link: Link): OverwriteWatch {
  const waiting = new Map<string, { stamp: Stamp; timer: ReturnType<typeof setTimeout> }>();
  const isMissing = (type: string, { includes }: Stamp) =>
    !!includes && lacksAny(includesOf(latestStampOf(link.core, type)!), includes);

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
