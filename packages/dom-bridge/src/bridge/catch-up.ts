// Bridges on one target hand each other retained payloads through an event of their own, so that plain
// DOM listeners hear nothing twice. Releases must agree on it: see docs/links.md.
import { isStamp, retainedEventsOf, type PeerLink, type Stamp } from '@bellwire/bus/internal';
import { STAMP } from './stamp.js';

export const HELLO = 'bellwire:hello';

/** `name` is as the DOM has it, with its prefix. */
type Take = (name: string, payload: unknown, stamp: Stamp) => void;

/** A bridge as the others see it. Its hello has it under the stamp's key. */
interface Peer {
  take: Take;
  offer(take: Take): void;
}

/** The stamp of the retained payload that a bus is taking now. */
export let taking: Stamp | undefined;

/** `heard` has the names that the bridge lets in. */
export const createPeer = (
  link: PeerLink,
  prefix: string,
  heard: string[],
  sends: boolean,
): Peer => ({
  take(name, payload, stamp) {
    const type = heard.find((each) => prefix + each === name);
    const outer = taking;
    if (type !== undefined && isStamp(stamp)) link.receive(type, payload, (taking = stamp));
    taking = outer;
  },
  offer(take) {
    for (const [type, payload, stamp] of sends ? retainedEventsOf(link) : []) {
      if (typeof type === 'string') take(prefix + type, payload, stamp);
    }
  },
});

/** A hello from an extension's isolated world has no peer that this one can see. */
export function meet(peer: Peer, { [STAMP]: other }: Event & { [STAMP]?: Peer }): void {
  if (!other) return;
  other.offer(peer.take);
  peer.offer(other.take);
}
