// Bridges on the same target sync retained payloads through a separate hello event, so that plain
// DOM listeners get no duplicates. All releases must agree on the format: see docs/formats.md.
import { isStamp, retainedEventsOf, type PeerLink, type Stamp } from '@bellwire/bus/internal';
import { STAMP } from './stamp.js';

export const HELLO = 'bellwire:hello';

/** Receives one retained payload. `name` is the DOM event name, including the prefix. */
type Take = (name: string, payload: unknown, stamp: Stamp) => void;

/** What a bridge exposes to other bridges. Its hello event carries this under the `STAMP` key. */
interface Peer {
  take: Take;
  offer(take: Take): void;
}

/** The stamp of the retained payload that is currently being delivered to a bus. */
export let taking: Stamp | undefined;

/** `heard` lists the names that the bridge accepts from the DOM. */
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

/**
 * Exchanges retained payloads with the bridge that sent a hello. If that bridge is in a browser
 * extension's isolated world, its peer object is not visible here, so nothing is exchanged.
 */
export function meet(peer: Peer, { [STAMP]: other }: Event & { [STAMP]?: Peer }): void {
  if (!other) return;
  other.offer(peer.take);
  peer.offer(other.take);
}
