import type { EventBus, Unsubscribe } from '@bellwire/bus';
import {
  isPattern,
  isStamp,
  openPeerLink,
  wrongArgument,
  type PeerLink,
  type LinkOptions,
  type Name,
  type Stamp,
  type Untyped,
} from '@bellwire/bus/internal';
import { addListener, detailOf, stopAll } from '../dom/events.js';
import { member } from '../dom/members.js';
import { isEventTarget, realmOf, wrongTarget } from '../dom/nodes.js';
import { createPeer, HELLO, meet, taking } from './catch-up.js';
import { createDomStamp, isFromEarlierDispatch, STAMP, type StampedEvent } from './stamp.js';
import { depth, nest } from './nesting.js';

/**
 * Defined only in Firefox content scripts, whose objects must be cloned for a page to read them.
 */
declare const cloneInto: ((value: unknown, realm: object) => unknown) | undefined;

export interface BridgeOptions<Events> extends LinkOptions<Events> {
  /** The default is `'both'`. Patterns in `events` need `'to-dom'`. */
  direction?: 'both' | 'to-dom' | 'from-dom' | undefined;
  /** Prepended to each event name on the DOM side. */
  prefix?: string | undefined;
  /** Whether the dispatched DOM events bubble. The default is `true`. */
  bubbles?: boolean | undefined;
  /** Whether the dispatched DOM events cross shadow DOM boundaries. The default is `true`. */
  composed?: boolean | undefined;
}

/**
 * Converts a bus's event map to a map of `CustomEvent` types.
 *
 * @example
 * declare global {
 *   interface DocumentEventMap extends DomEvents<Events> {}
 * }
 */
export type DomEvents<Events, Prefix extends string = ''> = {
  [Type in keyof Events & string as `${Prefix}${Type}`]: CustomEvent<Detail<Events[Type]>>;
};

/** The DOM turns an `undefined` detail into `null`. `void` is kept, as it means "do not read". */
type Detail<Payload> = Payload extends undefined ? null : Payload;

/**
 * Dispatches a bus's events on a DOM target as `CustomEvent`s, and emits the target's on the bus.
 *
 * @example
 * bridge(bus, document, { events: ['cart:add', 'cart:clear'] });
 */
export function bridge<Events extends object>(
  bus: EventBus<Events>,
  target: EventTarget,
  options: BridgeOptions<NoInfer<Events>>,
): Unsubscribe {
  return openPeerLink(bus, options as LinkOptions<Untyped>, 'bridge', (link) => {
    const { direction = 'both', prefix = '', bubbles = true, composed = true } = options;
    if (!isEventTarget(target)) wrongTarget('target', 'an EventTarget', target);
    if (!['both', 'to-dom', 'from-dom'].includes(direction)) {
      wrongArgument('direction', '"both", "to-dom" or "from-dom"', direction);
    }
    if (typeof prefix !== 'string') wrongArgument('prefix', 'a string', prefix);

    const heard = direction === 'to-dom' ? [] : (link.allowList.listed as string[]);
    for (const type of link.allowList.listed) {
      if (typeof type !== 'string') wrongArgument('a name in the DOM', 'a string', type);
      if (heard.length && isPattern(type)) {
        wrongArgument('a name from the DOM', 'whole (a pattern needs direction "to-dom")', type);
      }
    }

    const send = (type: Name, payload: unknown, stamp: Stamp) => {
      if (typeof type !== 'string') return false;
      if (stamp === taking) return greet();
      const name = prefix + type;
      if (arriving?.[STAMP] === stamp && reaches(arriving, name, target)) return false;

      const detail = typeof cloneInto === 'function' ? cloneInto(payload, realm) : payload;
      const event: StampedEvent = new CustomEvent(name, { detail, bubbles, composed });
      const domStamp = (event[STAMP] = createDomStamp(stamp, payload));
      nest(link, domStamp.depth, { type, payload }, () => dispatchEvent.call(target, event));
    };
    const realm = realmOf(target);
    const { CustomEvent } = realm;
    const dispatchEvent = member(target, 'dispatchEvent');

    const sends = direction !== 'from-dom';
    const peer = createPeer(link, prefix, heard, sends);
    const greet = () =>
      dispatchEvent.call(target, Object.assign(new CustomEvent(HELLO), { [STAMP]: peer }));

    return () => ({
      send: sends ? send : undefined,
      start: greet,
      catchUp: greet,
      close: stopAll([
        addListener(target, HELLO, (event) => meet(peer, event)),
        ...[...new Set(heard)].map((type) =>
          addListener(target, prefix + type, (event) => receive(link, target, type, event)),
        ),
      ]),
    });
  });
}

/** The DOM event that is currently being delivered to a bus. */
let arriving: StampedEvent | undefined;

/** True if the event reaches the target natively, so dispatching it there would duplicate it. */
function reaches(event: Event, name: string, target: EventTarget): boolean {
  return (
    event.type === name &&
    (event.target === target || (event.bubbles && event.composedPath().includes(target)))
  );
}

function receive(link: PeerLink, target: EventTarget, type: string, event: StampedEvent): void {
  let domStamp = event[STAMP];
  if (event.isTrusted || (domStamp && !link.understands(domStamp.version))) return;

  if (!isStamp(domStamp) || isFromEarlierDispatch(domStamp, link, target)) {
    domStamp = event[STAMP] = createDomStamp(link.hub.stampGuest(), detailOf(event));
    domStamp.path = [target, ...event.composedPath()];
    domStamp.heardBy = [];
  }
  domStamp.heardBy?.push(link);

  const { payload } = domStamp;
  const outer = arriving;
  arriving = event;
  nest(link, Math.max(depth, domStamp.depth), { type, payload }, () =>
    link.receive(type, payload, domStamp),
  );
  arriving = outer;
}
