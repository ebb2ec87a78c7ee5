import { isUp, sendWithoutDelay, type MqttClient } from './client.js';

/** A message that the broker has yet to acknowledge. */
export interface Outgoing {
  topic: string;
  text: string;
  retain: boolean;
  /** Called once, with an error if the broker refused it. */
  settle(error?: Error): void;
  /** Called once, if it is first in line through so many connections that it may be their end. */
  onStuck(connections: number): void;
}

/** What Mosquitto allows by default, and a safe guess for a broker that does not say. */
const MOST_IN_FLIGHT = 20;
const CONNECTIONS_UNTIL_STUCK = 10;

/**
 * Hands a client its messages in order, a few at a time, and only while it is connected. MQTT.js has
 * a queue of its own, but drops from it if the connection fails while it replays its store.
 */
export class Outbox {
  readonly #client: MqttClient;
  readonly #waiting = new Set<Outgoing>();
  readonly #inFlight = new Set<Outgoing>();
  /**
   * Stands at the first waiting message, since a new iterator has to pass all that were deleted.
   * There is one for each connection, and none between them.
   */
  #cursor: Iterator<Outgoing, undefined> | undefined;
  #isHeldBack = false;
  #room = MOST_IN_FLIGHT;
  #connectionsWithoutAnswer = 0;

  constructor(client: MqttClient) {
    this.#client = client;
  }

  add(message: Outgoing): void {
    this.#waiting.add(message);
    this.#flush();
  }

  /** Takes a message back, unless the client has it. */
  withdraw(message: Outgoing): boolean {
    return this.#waiting.delete(message);
  }

  /** Takes a message back in any case. The client may still send one that it has. */
  abandon(message: Outgoing): void {
    this.#waiting.delete(message);
    this.#inFlight.delete(message);
  }

  /** The broker has accepted a connection. The client will now replay its store. */
  noteAccepted(receiveMaximum = Infinity): void {
    this.#room = Math.min(MOST_IN_FLIGHT, receiveMaximum);
    const [first] = this.#inFlight;
    if (!first) this.#connectionsWithoutAnswer = 0;
    else if (++this.#connectionsWithoutAnswer === CONNECTIONS_UNTIL_STUCK) {
      first.onStuck(CONNECTIONS_UNTIL_STUCK);
    }
  }

  resume(): void {
    sendWithoutDelay(this.#client);
    this.#cursor = this.#waiting.values();
    // The client has replayed its store by now, so it has lost whatever is still in flight.
    for (const message of [...this.#inFlight]) this.#publish(message);
    this.#flush();
  }

  pause(): void {
    this.#cursor = undefined;
  }

  /** While it is held back, messages wait in order, however the connection stands. */
  holdBack(isHeldBack: boolean): void {
    this.#isHeldBack = isHeldBack;
    this.#flush();
  }

  #flush(): void {
    while (
      !this.#isHeldBack &&
      this.#waiting.size &&
      this.#inFlight.size < this.#room &&
      this.#cursor &&
      isUp(this.#client)
    ) {
      const message = this.#cursor.next().value!;
      this.#waiting.delete(message);
      this.#inFlight.add(message);
      this.#publish(message);
    }
  }

  #publish(message: Outgoing): void {
    const { topic, text, retain } = message;
    const cursor = this.#cursor;
    this.#client.publish(topic, text, { qos: 1, retain }, (error) => {
      // That is the connection's failure, and not the broker's answer.
      if (error && (cursor !== this.#cursor || !this.#client.connected)) return;
      if (!this.#inFlight.delete(message)) return;
      this.#connectionsWithoutAnswer = 0;
      message.settle(error ?? undefined);
      this.#flush();
    });
  }
}
