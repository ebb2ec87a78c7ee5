// In a shared or service worker, each page gets a link of its own, so the bus relays between them.
import type { Transport } from '../links/link.js';
import { isMessage, toMessage, type EventMessage } from '../links/message.js';
import type { PeerLink } from '../links/peer-link.js';
import { addListeners } from '../subscription/page.js';
import { createBacklog } from './backlog.js';
import { kindOf } from './ports.js';
import type { Client, Endpoint, Port, PortHandlers } from './types.js';

/** The worker's global scope. Only a service worker's has `clients`. */
export interface Host extends EventTarget {
  clients?: { matchAll(options: object): Promise<Client[]> };
  serviceWorker?: object;
}

export type OpenPageLink = (
  page: Port & { target: Endpoint },
  earlier?: EventMessage[],
) => () => void;

export const isHost = (channel: unknown): boolean =>
  /^S\w+WorkerGlobalScope$/.test(kindOf(channel));

/**
 * If a new service worker posts before its `install` event, Firefox shows it to the page as redundant
 * for good. Firefox also lacks `serviceWorker`, so only time tells a new worker from a restarted one.
 */
function whenAbleToPost(scope: Host, task: () => unknown): (() => void) | undefined {
  if (scope.serviceWorker) return void task();
  const run = (): unknown => (stop(), task());
  const [timer, stopListening] = [setTimeout(run, 1000), addListeners(scope, { install: run })];
  const stop = (): void => (clearTimeout(timer), stopListening());
  return stop;
}

export function openHost(link: PeerLink, scope: Host, openPageLink: OpenPageLink): Transport {
  /** The linked pages, keyed by port or, in a service worker, by client id. */
  const pages = new Map<unknown, { handlers?: PortHandlers; stop?: () => void }>();
  const clients = kindOf(scope).startsWith('Service') ? scope.clients : undefined;
  /** Queues the events that a service worker emits before it has found its pages. */
  let backlog = clients && createBacklog(link);
  let isClosed = false;

  function add(key: unknown, target: Endpoint) {
    const page: { handlers?: PortHandlers; stop?: () => void } = {};
    pages.set(key, page);
    const open = (handlers: PortHandlers) => {
      page.handlers = handlers;
      return () => pages.delete(key);
    };
    page.stop = openPageLink(
      { isHost: true, target, open, post: (message) => target.postMessage(message) },
      backlog?.messages.slice(),
    );
  }

  /**
   * Handles a port or client event. Any Bellwire message from an unlinked page links that page,
   * which also reconnects a page restored from the back/forward cache.
   */
  function hear(key: unknown, target: Endpoint, { type, data }: MessageEvent) {
    if (type === 'messageerror') return pages.get(key)?.handlers!.onUnreadable();
    if (type === 'close' || (isMessage(data) && data.leaves)) return pages.get(key)?.stop!();
    if (isClosed || !isMessage(data)) return;
    if (!pages.has(key)) {
      add(key, target);
      void findClients();
    }
    pages.get(key)?.handlers!.onMessage(data);
  }

  /**
   * Unlinks the service worker's pages that closed without sending a `leaves` message. The first
   * call also links the pages that are already open.
   */
  async function findClients() {
    if (!clients) return;
    const gone = new Map(pages);
    for (const client of await clients.matchAll({ includeUncontrolled: true, type: 'all' })) {
      gone.delete(client.id);
      // Firefox lists the service worker itself.
      if (client.url === location.href) continue;
      if (backlog && !isClosed && !pages.has(client.id)) add(client.id, client);
    }
    backlog = undefined;
    for (const { stop } of gone.values()) stop!();
  }

  function hearClient(event: MessageEvent) {
    const client = event.source as Client | null;
    if (client?.id) hear(client.id, client, event);
  }

  /**
   * The port's listeners are never removed: nothing here references the port once its page has
   * left, so they are garbage-collected together.
   */
  function hearPort({ ports: [port] }: MessageEvent) {
    const listener = (event: MessageEvent) => hear(port, port!, event);
    addListeners(port!, { message: listener, messageerror: listener, close: listener });
    port!.start();
  }

  const stopHearing = addListeners(
    scope,
    clients ? { message: hearClient, messageerror: hearClient } : { connect: hearPort },
  );
  const stopWaiting = clients && whenAbleToPost(scope, () => findClients().catch(link.report));

  return {
    isQueued: true,
    send(type, payload, stamp) {
      const message = backlog && typeof type === 'string' && toMessage(type, payload, stamp);
      if (message && backlog!.needs(message)) backlog!.keep(message);
      return false;
    },
    close() {
      isClosed = true;
      stopHearing();
      stopWaiting?.();
      for (const { stop } of pages.values()) stop!();
    },
  };
}
