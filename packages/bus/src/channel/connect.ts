import type { EventBus } from '../bus/event-bus.js';
import type { Untyped } from '../bus/types.js';
import { stringsOf } from '../links/allow-list.js';
import { openPeerLink } from '../links/peer-link.js';
import type { LinkOptions } from '../links/types.js';
import type { Unsubscribe } from '../subscription/unsubscribe.js';
import { isHost, openHost, type Host, type OpenPageLink } from './host.js';
import { toPort } from './ports.js';
import { openTransport } from './transport.js';
import type { Channel } from './types.js';

export interface ConnectOptions<Events> extends LinkOptions<Events> {
  /** Required for a `Window`: its exact origin, such as `'https://widget.example'`. */
  origin?: string | undefined;
}

/**
 * Connects a bus to buses in other tabs, workers or frames, or over a custom `Line` such as a
 * WebSocket. A string opens a `BroadcastChannel` of that name, which is closed when the link stops.
 * Any other channel is left open.
 *
 * @example
 * connect(bus, 'shop', { events: ['cart:*'] });
 * connect(bus, frame.contentWindow, { events: ['cart:add'], origin: 'https://widget.example' });
 */
export function connect<Events extends object>(
  bus: EventBus<Events>,
  channel: Channel,
  options: ConnectOptions<NoInfer<Events>>,
): Unsubscribe {
  return openPeerLink(bus, options as LinkOptions<Untyped>, 'connect', (link) => {
    const port = isHost(channel) ? undefined : toPort(channel, options.origin);
    stringsOf(link.allowList, 'a channel');
    const { events, onError } = options as LinkOptions<Untyped>;
    const openPageLink: OpenPageLink = (page, earlier) =>
      openPeerLink(bus, { events, onError }, 'connect', (pageLink) => () => ({
        ...openTransport(pageLink, page, earlier),
        target: page.target,
      }));
    return () => ({
      ...(port ? openTransport(link, port) : openHost(link, channel as Host, openPageLink)),
      target: channel,
    });
  });
}
