import { isObject, wrongArgument } from '../errors/arguments.js';
import type { Message } from '../links/message.js';

/** A `BroadcastChannel`, `MessagePort`, `Worker`, worker scope, `Window`, `ServiceWorker` or its `Client`, Node's included. */
export interface Endpoint {
  postMessage(message: unknown, ...rest: never[]): void;
}

interface PortHandlers {
  onMessage(data: unknown): void;
  onUnreadable(): void;
  /** The port is listening, for the first time or again. */
  onOpen(): void;
}

/** Any kind of channel, made to look alike. */
export interface Port {
  post(message: Message): void;
  /** Starts listening, and returns how to stop. */
  open(handlers: PortHandlers): () => void;
}

interface NodeEmitter {
  on(type: string, listener: (data: unknown) => void): void;
  off(type: string, listener: (data: unknown) => void): void;
}

export function toPort(channel: string | Endpoint, origin: string | undefined): Port {
  if (typeof channel === 'string') return namedPort(channel);
  if (!isObject(channel) || typeof channel.postMessage !== 'function') {
    wrongArgument('channel', 'a name, BroadcastChannel, MessagePort, Worker or Window', channel);
  }
  // `window` is one of the few properties that a window of another origin lets us read.
  if (channel.window === channel) return windowPort(channel as unknown as Window, origin);
  const kind = channel[Symbol.toStringTag] as string | undefined;
  if (kind === 'ServiceWorker') return serviceWorkerPort(channel as unknown as ServiceWorker);
  if (kind === 'Client' || kind === 'WindowClient') return clientPort(channel as unknown as Client);
  if (channel.addEventListener) return eventTargetPort(channel as unknown as MessagePort);
  if (channel.on) return nodeWorkerPort(channel as unknown as Endpoint & NodeEmitter);
  return wrongArgument('channel', 'able to receive messages as well as post them', channel);
}

function addListeners<Heard extends Event>(
  target: EventTarget,
  listeners: Record<string, (event: Heard) => void>,
): () => void {
  const entries = Object.entries(listeners) as [string, EventListener][];
  for (const [type, listener] of entries) target.addEventListener(type, listener);
  return () => entries.forEach(([type, listener]) => target.removeEventListener(type, listener));
}

function hearMessages(
  target: EventTarget,
  { onMessage, onUnreadable, onOpen }: PortHandlers,
  isOurs: (event: MessageEvent) => boolean = () => true,
): () => void {
  const stop = addListeners<MessageEvent>(target, {
    message: (event) => isOurs(event) && onMessage(event.data),
    messageerror: (event) => isOurs(event) && onUnreadable(),
  });
  onOpen();
  return stop;
}

function eventTargetPort(endpoint: MessagePort): Port {
  return {
    post: (message) => endpoint.postMessage(message),
    open(handlers) {
      // Only a `MessagePort` has to be started; on a worker's scope, `start` may be anyone's global.
      if ((endpoint as { [Symbol.toStringTag]?: string })[Symbol.toStringTag] === 'MessagePort') {
        endpoint.start();
      }
      return hearMessages(endpoint, handlers);
    },
  };
}

/** A service worker's replies come to the page's container, not to the object that is posted to. */
function serviceWorkerPort(worker: ServiceWorker): Port {
  return {
    post: (message) => worker.postMessage(message),
    open(handlers) {
      navigator.serviceWorker.startMessages();
      return hearMessages(navigator.serviceWorker, handlers, ({ source }) => source === worker);
    },
  };
}

type Client = Endpoint & { id: string };

/** The other end of that: in a service worker, every page's messages come to its scope. */
function clientPort(client: Client): Port {
  return {
    post: (message) => client.postMessage(message),
    open: (handlers) =>
      hearMessages(
        globalThis,
        handlers,
        ({ source }) => (source as Client | null)?.id === client.id,
      ),
  };
}

function nodeWorkerPort(worker: Endpoint & NodeEmitter): Port {
  return {
    post: (message) => worker.postMessage(message),
    open({ onMessage, onUnreadable, onOpen }) {
      worker.on('message', onMessage);
      worker.on('messageerror', onUnreadable);
      onOpen();
      return () => {
        worker.off('message', onMessage);
        worker.off('messageerror', onUnreadable);
      };
    },
  };
}

function windowPort(peer: Window, origin: string | undefined): Port {
  if (!isExactOrigin(origin)) {
    wrongArgument(
      'origin',
      'the exact origin of the window, such as "https://example.com"',
      origin,
    );
  }
  return {
    post: (message) => peer.postMessage(message, origin),
    open: (handlers) =>
      hearMessages(window, handlers, (event) => event.source === peer && event.origin === origin),
  };
}

function isExactOrigin(origin: string | undefined): origin is string {
  try {
    return new URL(origin!).origin === origin;
  } catch {
    return false;
  }
}

/** Closed while the page is hidden: an open channel would evict it from the back/forward cache. */
function namedPort(name: string): Port {
  let channel: BroadcastChannel | undefined;

  return {
    post(message) {
      // What a later `pagehide` listener emits still goes out, through a channel of its own.
      const sender = channel ?? new BroadcastChannel(name);
      try {
        sender.postMessage(message);
      } finally {
        if (sender !== channel) sender.close();
      }
    },
    open(handlers) {
      let stopHearing: (() => void) | undefined;
      const pageshow = () => {
        if (!channel) stopHearing = hearMessages((channel = new BroadcastChannel(name)), handlers);
      };
      const pagehide = () => {
        stopHearing?.();
        channel?.close();
        channel = undefined;
      };

      const stopFollowingPage =
        'addEventListener' in globalThis
          ? addListeners(globalThis, { pageshow, pagehide })
          : undefined;
      pageshow();
      return () => {
        stopFollowingPage?.();
        pagehide();
      };
    },
  };
}
