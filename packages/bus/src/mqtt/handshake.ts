import { checkSessionOptions, type MqttClient } from './client.js';
import type { Outbox } from './outbox.js';
import { GIVE_UP_AFTER } from './retry.js';

/** The broker's answer to a connection. */
export interface Connack {
  sessionPresent?: boolean;
  /** MQTT 5's and 3.1.1's names for why a connection was refused. */
  reasonCode?: number;
  returnCode?: number;
  properties?: { receiveMaximum?: number };
}

/** Reports what can go wrong as a client connects: a refusal, a lost session or a stuck replay. */
export class Handshake {
  readonly #client: MqttClient;
  readonly #outbox: Outbox;
  readonly #report: (message: string) => void;
  #expectsSession = false;
  #keepsSession = false;
  #replayTimer: ReturnType<typeof setTimeout> | undefined;
  /** The broker's last refusal code since the client last connected, to avoid repeated errors. */
  #refusal: number | undefined;

  constructor(client: MqttClient, outbox: Outbox, report: (message: string) => void) {
    this.#client = client;
    this.#outbox = outbox;
    this.#report = report;
  }

  /** Call when the client gets its first link. */
  start(): void {
    this.#keepsSession = checkSessionOptions(this.#client);
    this.#expectsSession = this.#keepsSession && this.#client.connected;
  }

  onConnack(packet: Connack): void {
    const refusal = packet.reasonCode || packet.returnCode;
    if (refusal) this.#onRefused(refusal);
    else this.#onAccepted(packet);
  }

  stopWatchingReplay(): void {
    clearTimeout(this.#replayTimer);
  }

  #onAccepted({ properties, sessionPresent }: Connack): void {
    this.#refusal = undefined;
    this.#outbox.noteAccepted(properties?.receiveMaximum);
    this.#watchReplay();
    const isLost = this.#expectsSession && !sessionPresent;
    this.#expectsSession = this.#keepsSession;
    if (!isLost) return;
    this.#report(
      "Bellwire: the broker has lost this client's session, and with it any events that were sent while the client was away",
    );
  }

  /**
   * Reports a replay that is stuck on a message which is not the outbox's. MQTT.js emits `connect`
   * only once everything it replays is acknowledged, including the application's own messages.
   */
  #watchReplay(): void {
    clearTimeout(this.#replayTimer);
    this.#replayTimer = setTimeout(() => {
      if (this.#outbox.hasInFlight) return this.#watchReplay();
      this.#report(
        `Bellwire: events are waiting, because the broker has not acknowledged an earlier message of this client for ${GIVE_UP_AFTER / 1000} s`,
      );
    }, GIVE_UP_AFTER);
  }

  #onRefused(code: number): void {
    if (code === this.#refusal) return;
    this.#refusal = code;
    const next = this.#client.options.reconnectOnConnackError
      ? 'MQTT.js keeps trying, because reconnectOnConnackError is set'
      : 'MQTT.js does not try again unless its option reconnectOnConnackError is set';
    this.#report(`Bellwire: the broker has refused the connection, with code ${code}. ${next}`);
  }
}
