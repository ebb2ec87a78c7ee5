import type { Untyped } from '../bus/types.js';
import { wrongArgument } from '../errors/arguments.js';
import { warnOfNoSession } from './warnings.js';

type ClientEvent = 'connect' | 'close' | 'end' | 'message' | 'packetsend' | 'packetreceive';
export type Done = (error?: (Error & { code?: unknown }) | null) => void;

/** The part of an [MQTT.js](https://github.com/mqttjs/MQTT.js) client that Bellwire uses. */
export interface MqttClient {
  readonly connected: boolean;
  readonly disconnecting: boolean;
  readonly disconnected: boolean;
  readonly stream?: object | undefined;
  readonly outgoing?: Record<number, { cb: unknown }>;
  readonly options: {
    clean?: boolean | undefined;
    reconnectOnConnackError?: boolean | undefined;
    protocolVersion?: number | undefined;
    properties?: { sessionExpiryInterval?: number | undefined } | undefined;
  };
  publish(
    topic: string,
    text: string,
    options: { qos: 0 | 1; retain: boolean },
    done: Done,
  ): unknown;
  subscribe(topics: Untyped, done: (error?: Error | null, granted?: Untyped) => void): unknown;
  unsubscribe(topic: string, done: Done): unknown;
  sendPing?(): void;
  getLastMessageId?(): number;
  removeOutgoingMessage?(packetId: number): unknown;
  on(event: ClientEvent, listener: (...given: Untyped[]) => void): unknown;
  off(event: ClientEvent, listener: (...given: Untyped[]) => void): unknown;
}

/** A `Buffer`, which MQTT.js provides in browsers too. */
export interface Bytes {
  length: number;
  toString(): string;
}

export function checkClient(client: MqttClient | undefined): void {
  if (typeof client?.publish !== 'function' || !client.options) {
    wrongArgument('client', 'an MQTT.js client, as mqtt.connect returns it', client);
  }
}

/** Whether the client asks the broker to keep its session. Warns if it does not. */
export function checkSessionOptions({ options }: MqttClient): boolean {
  const keepsSession =
    options.clean === false &&
    (options.protocolVersion !== 5 || !!options.properties?.sessionExpiryInterval);
  if (!keepsSession) warnOfNoSession?.();
  return keepsSession;
}

export const isUp = (client: MqttClient): boolean => client.connected && !client.disconnecting;

/** Also checks `disconnecting`, because a client ended while offline may stay in that state. */
export const hasEnded = (client: MqttClient): boolean =>
  client.disconnected || (client.disconnecting && !client.connected);

/**
 * Turns off Nagle's algorithm on a TCP socket, as WebSockets do. With few messages in flight, the
 * algorithm holds each batch back until the broker's delayed ACK, 40 ms later.
 */
export function sendWithoutDelay({ stream }: MqttClient): void {
  (stream as { setNoDelay?(noDelay: boolean): void } | undefined)?.setNoDelay?.(true);
}

interface Socket {
  writableCorked?: number;
  setNoDelay?: unknown;
  cork(): void;
  uncork(): void;
}

/** Captured at load, because a test's fake timers would otherwise leave the socket corked. */
const { setImmediate } = globalThis as { setImmediate?: (callback: () => void) => unknown };

/**
 * Corks a TCP socket so that the replies to all the packets of one read are written together.
 * MQTT.js handles each packet in its own tick, so each reply would otherwise cost a system call.
 */
export function batchWrites({ stream }: MqttClient): void {
  const socket = stream as Socket | undefined;
  if (!socket?.setNoDelay || socket.writableCorked || !setImmediate) return;
  socket.cork();
  setImmediate(() => socket.uncork());
}
