// Extends `openLink` for links to other buses. It adds a version check, since a peer may run
// another release, and deduplication, since one event may arrive by several routes.
import type { Untyped } from '../bus/types.js';
import { describe } from '../errors/arguments.js';
import type { Unsubscribe } from '../subscription/unsubscribe.js';
import { openLink, type Link, type Transport } from './link.js';
import { SeenStamps } from './seen.js';
import { FORMAT_VERSION } from '../replica/stamp.js';
import type { LinkKind, LinkOptions } from './types.js';

export interface PeerLink extends Link {
  /** Whether this release can read a format version. Only the first mismatch is reported. */
  understands(version: unknown): boolean;
}

export function openPeerLink(
  bus: unknown,
  options: LinkOptions<Untyped>,
  kind: LinkKind,
  prepare: (link: PeerLink) => () => Transport,
): Unsubscribe {
  return openLink(bus, options, kind, (link) => {
    link.hub.seen ??= new SeenStamps();
    let hasReported = false;
    const understands = (version: unknown) => {
      if (version === FORMAT_VERSION) return true;
      if (!hasReported) {
        hasReported = true;
        const message = `Bellwire: ignoring events of format version ${describe(version)}; this release reads version ${FORMAT_VERSION}`;
        link.report(new Error(message));
      }
      return false;
    };
    return prepare(Object.assign(link, { understands }));
  });
}
