// Adapts every kind of channel to the common `Port` interface.
import type { Untyped } from '../bus/types.js';
import { checkSynchronous, isObject, wrongArgument } from '../errors/arguments.js';
import type { Message } from '../links/message.js';
import { followPage } from '../subscription/page.js';
import {
  hearClient,
  hearEmitter,
  hearEventTarget,
  hearExtension,
  hearMessages,
  hearWorker,
} from './hear.js';
import { followServiceWorker } from './service-worker.js';
import type { Channel, Line, Port } from './types.js';

const STARTS_LATE = { early: 'lost', startsLate: true } as const;

export const kindOf = (channel: unknown): string =>
  String((channel as { [Symbol.toStringTag]?: string } | undefined)?.[Symbol.toStringTag]);

export function toPort(given: Channel, origin: string | undefined): Port {
  if (typeof given === 'string') return namedPort(given);
  const channel: Untyped = isObject(given) ? given : {};
  // `window` is one of the few properties that can be read on a cross-origin window.
  if (channel.window === channel) return windowPort(channel, origin);
  const kind = kindOf(channel);
  if (kind === 'SharedWorker') {
    const port = toPort(channel.port, origin);
    return { ...port, open: hearWorker(channel, port.open) };
  }

  if (typeof channel.postMessage !== 'function') {
    if (typeof channel.send === 'function' && typeof channel.listen === 'function') {
      return linePort(channel);
    }
    const expected = 'a name, BroadcastChannel, MessagePort, Worker, Window or { send, listen }';
    wrongArgument('channel', expected, given);
  }
  const post = (message: Message) => channel.postMessage(message);
  if (kind === 'ServiceWorker') {
    return { ...STARTS_LATE, mayBeHosted: true, ...followServiceWorker(channel) };
  }
  if (kind.endsWith('Client')) return { post, open: hearClient(channel) };
  if (channel.addEventListener) {
    const hear = hearEventTarget(channel, kind);
    return {
      ...traitsOf(channel, kind),
      post,
      open: kind === 'Worker' ? hearWorker(channel, hear) : hear,
    };
  }
  if (channel.on) return { early: 'queued', post, open: hearEmitter(channel) };
  if (channel.onMessage?.addListener) return { ...STARTS_LATE, post, open: hearExtension(channel) };
  return wrongArgument('channel', 'able to receive messages as well as post them', channel);
}

function traitsOf(channel: object, kind: string): Partial<Port> {
  // Node's classes have no `Symbol.toStringTag` of their own, so use the constructor's name.
  const name = kind === 'EventTarget' ? channel.constructor.name : kind;
  if (name === 'BroadcastChannel') return {};
  if (name === 'MessagePort') return { early: 'queued', mayBeHosted: kind === name };
  return { early: 'lost', startsLate: name.includes('Worker') };
}

function linePort(line: Line): Port {
  return {
    ...STARTS_LATE,
    opensLater: true,
    post: (message) => line.send(message),
    open({ onMessage, onOpen, onStopError }) {
      let isOpen = true;
      const stop = line.listen(
        (message) => isOpen && onMessage(message),
        () => isOpen && onOpen(),
      );
      if (typeof stop !== 'function') {
        isOpen = false;
        checkSynchronous('listen', stop);
        wrongArgument('what listen returns', 'a function that stops it', stop);
      }
      return () => {
        isOpen = false;
        Promise.resolve(stop()).catch(onStopError);
      };
    },
  };
}

const MOST_SENDERS = 1000;

function windowPort(peer: Window, origin: string | undefined): Port {
  if (!isExactOrigin(origin)) {
    wrongArgument(
      'origin',
      'the exact origin of the window, such as "https://example.com"',
      origin,
    );
  }
  /** The ids of the buses whose messages have arrived from the peer window. */
  const senders = new Set<unknown>();
  function isOurs({ source, origin: from, data }: MessageEvent): boolean {
    if (from !== origin) return false;
    // A message posted during unload has no `source`, so it is recognised by its sender's id.
    if (source !== peer) return !source && senders.has(data?.origin);
    if (senders.size > MOST_SENDERS) senders.clear();
    if (data?.origin) senders.add(data.origin);
    return true;
  }
  return {
    ...STARTS_LATE,
    reloads: true,
    post: (message) => peer.postMessage(message, origin),
    open: (handlers) => hearMessages(window, handlers, isOurs),
  };
}

function isExactOrigin(origin: string | undefined): origin is string {
  try {
    return new URL(origin!).origin === origin;
  } catch {
    return false;
  }
}

/**
 * A port for a named `BroadcastChannel`. The channel is closed between `pagehide` and `pageshow`,
 * because an open channel would evict the page from the back/forward cache.
 */
function namedPort(name: string): Port {
  let channel: BroadcastChannel | undefined;

  return {
    post(message) {
      // A `pagehide` listener that runs after ours may still emit, so use a temporary channel.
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
        if (channel) return;
        stopHearing = hearMessages((channel = new BroadcastChannel(name)), handlers);
        handlers.onOpen();
      };
      const pagehide = () => {
        stopHearing?.();
        channel?.close();
        channel = undefined;
      };

      const stopFollowingPage = followPage(pagehide, pageshow);
      pageshow();
      return () => {
        stopFollowingPage();
        pagehide();
      };
    },
  };
}
