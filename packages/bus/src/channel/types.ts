import type { Untyped } from '../bus/types.js';
import type { Message } from '../links/message.js';

/**
 * A `BroadcastChannel`, `MessagePort`, `Worker`, worker scope, `Window`, `ServiceWorker` or its
 * `Client`. Ports from Node, Electron and browser extensions also work.
 */
export interface Endpoint {
  postMessage(message: unknown, ...rest: never[]): void;
}

/** Anything else that carries messages in order, such as a WebSocket. */
export interface Line {
  /** Should throw or reject if the message cannot be sent. The error goes to `onError`. */
  send(message: object): unknown;
  /**
   * Passes each incoming message to `hear`, and returns a function that stops listening. Call
   * `onOpen` whenever the connection opens or reopens, so that the two sides can sync.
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
  /** The peer has gone for good. */
  onLost(why: string): void;
  onWorkerError(detail: string): void;
  /** The user's function that stops a line has failed. */
  onStopError(error: unknown): void;
}

export interface Port {
  post(message: Message): unknown;
  /** Starts listening, and returns a function that stops it. */
  open(handlers: PortHandlers): () => unknown;
  /**
   * What happens to a message posted before the peer is listening. Unset where no backlog is kept:
   * nobody knows who will join a broadcast, and a worker's pages are already listening.
   */
  early?: 'lost' | 'queued' | undefined;
  /**
   * The peer often starts listening late, so the link asks it for a reply and marks the messages
   * that it will resend as `kept`.
   */
  startsLate?: boolean;
  /** The peer may reload, and so forget which events it has already received. */
  reloads?: boolean;
  /** Posting may throw until `onOpen` has been called again. */
  opensLater?: boolean;
  /** The peer may be a shared or service worker. `isHost` means that this side is one. */
  mayBeHosted?: boolean;
  isHost?: boolean;
}

export type Client = Endpoint & { id: string; url: string };
