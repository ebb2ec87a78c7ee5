// How to listen on each kind of endpoint.
import type { Untyped } from '../bus/types.js';
import { addListeners } from '../subscription/page.js';
import type { Client, Port, PortHandlers } from './types.js';

export function hearMessages(
  target: EventTarget,
  { onMessage, onUnreadable }: PortHandlers,
  isOurs: (event: MessageEvent) => boolean = () => true,
): () => void {
  return addListeners<MessageEvent>(target, {
    message: (event) => isOurs(event) && onMessage(event.data),
    messageerror: (event) => isOurs(event) && onUnreadable(),
  });
}

type Open = Port['open'];

export const hearEventTarget =
  (endpoint: MessagePort, kind: string): Open =>
  (handlers) => {
    // Only a `MessagePort` has to be started; on a worker's scope, `start` may be anyone's global.
    if (kind === 'MessagePort') endpoint.start();
    return hearMessages(endpoint, handlers);
  };

/** A service worker's replies come to the page's container, not to the object that is posted to. */
export const hearServiceWorker =
  (worker: ServiceWorker): Open =>
  (handlers) => {
    navigator.serviceWorker.startMessages();
    return hearMessages(navigator.serviceWorker, handlers, ({ source }) => source === worker);
  };

/** The other end of that: in a service worker, every page's messages come to its scope. */
export const hearClient =
  (client: Client): Open =>
  (handlers) =>
    hearMessages(globalThis, handlers, ({ source }) => (source as Client | null)?.id === client.id);

type Subscribe = (type: string, listener: (given: Untyped) => void) => void;

/** Node's worker gives the message itself. Electron's ports give an event, and wait to be started. */
export const hearEmitter =
  (emitter: { on: Subscribe; off: Subscribe; start?(): void }): Open =>
  ({ onMessage, onUnreadable }) => {
    const hear = (given: Untyped) => onMessage(given?.ports ? given.data : given);
    emitter.on('message', hear);
    emitter.on('messageerror', onUnreadable);
    emitter.start?.();
    return () => {
      emitter.off('message', hear);
      emitter.off('messageerror', onUnreadable);
    };
  };

export const hearExtension =
  ({
    onMessage: messages,
  }: {
    onMessage: Record<'addListener' | 'removeListener', (listener: unknown) => void>;
  }): Open =>
  ({ onMessage }) => {
    messages.addListener(onMessage);
    return () => messages.removeListener(onMessage);
  };
