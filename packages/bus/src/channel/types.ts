import type { Untyped } from '../bus/types.js';
import type { Message } from '../links/message.js';

/**
 * A `BroadcastChannel`, `MessagePort`, `Worker`, worker scope, `Window`, `ServiceWorker` or its `Client`.
 * Node's, Electron's and an extension's count too.
 */
export interface Endpoint {
  postMessage(message: unknown, ...rest: never[]): void;
}

/** Anything else that carries messages in order, such as a WebSocket. */
export interface Line {
  /** It should throw if it cannot send. That goes to `onError`. */
  send(message: object): unknown;
  /**
   * Gives `hear` each message that arrives, and returns how to stop. Call `onOpen` whenever the line
   * has opened, or opened again, for the two sides to catch up.
   */
  listen(hear: (message: unknown) => void, onOpen: () => void): () => unknown;
}

/** The last two are a `SharedWorker`, and the scope of a shared or service worker. */
export type Channel =
  | string
  | Endpoint
  | Line
  | { readonly port: Endpoint }
  | { onconnect: Untyped }
  | { readonly clients: object };

export interface PortHandlers {
  onMessage(data: unknown): void;
  onUnreadable(): void;
  /** The port is listening again, or a line has opened. */
  onOpen(): void;
}

export interface Port {
  post(message: Message): void;
  /** Starts listening, and returns how to stop. */
  open(handlers: PortHandlers): () => unknown;
  /**
   * What becomes of a message that is posted before the peer listens. Missing where no backlog is kept:
   * nobody knows who will join a broadcast, and a worker's pages are there already.
   */
  early?: 'lost' | 'queued' | undefined;
  /** The peer often starts to listen late. So it is asked whether it is there, and told what will come again. */
  startsLate?: boolean;
  /** The peer may be replaced by another that has forgotten what it heard. */
  reloads?: boolean;
  /** Posting may throw until `onOpen` has been called again. */
  opensLater?: boolean;
  /** The peer may be a shared or service worker, or this side is one. */
  mayBeHosted?: boolean;
  isHost?: boolean;
}

export type Client = Endpoint & { id: string; url: string };
