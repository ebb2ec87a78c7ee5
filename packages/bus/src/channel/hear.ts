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
    // Only a `MessagePort` needs starting. On a worker's scope, `start` may be an unrelated global.
    if (kind === 'MessagePort') endpoint.start();
    return hearMessages(endpoint, handlers);
  };

/** A browser's worker. Node's is left alone, because a listener would swallow its crash. */
export const hearWorker =
  (worker: EventTarget, hear: Open): Open =>
  (handlers) => {
    const error = ({ message }: ErrorEvent) =>
      handlers.onWorkerError(message || 'its script could not be loaded');
    const stops = [hear(handlers), addListeners(worker, { error })];
    return () => stops.forEach((stop) => stop());
  };

/** Inside a service worker, messages from every page arrive on the global scope. */
export const hearClient =
  (client: Client): Open =>
  (handlers) =>
    hearMessages(globalThis, handlers, ({ source }) => (source as Client | null)?.id === client.id);

type Subscribe = (type: string, listener: (given: Untyped) => void) => void;

/**
 * Node's worker passes the message itself to the listener. Electron's ports wrap it in an event,
 * and deliver nothing until `start()` is called.
 */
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
