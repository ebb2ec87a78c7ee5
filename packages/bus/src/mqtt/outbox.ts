import { isUp, sendWithoutDelay, type Done, type MqttClient } from './client.js';
import { decide, STALLED_AFTER, TICK, type Delivery, type Pings } from './retry.js';

/** A message that the broker has yet to acknowledge. */
export interface Outgoing {
  topic: string;
  text: string;
  retain: boolean;
  /** At QoS 0 the broker neither acknowledges the message nor queues it for offline clients. */
  qos: 0 | 1;
  /** Called once when the publish completes, with an error if the broker refused the message. */
  settle(error?: Error): void;
  /** Called once if a connected broker has not accepted the message in time. Retries continue. */
  onStalled(isOverQuota: boolean): void;
  /** Called instead of `settle` when the outbox stops retrying. */
  onGivenUp(isOverQuota: boolean): void;
  /**
   * Called once if the message stays first in the queue across so many connections that it may be
   * what causes the disconnects.
   */
  onStuck(connections: number): void;
}

/** Mosquitto's default in-flight limit, and a safe guess for a broker that announces none. */
const MOST_IN_FLIGHT = 20;
const CONNECTIONS_UNTIL_STUCK = 10;
const QUOTA_EXCEEDED = 0x97;
const QUOTA_PAUSE = 1000;

/**
 * A queue that passes messages to the client in order, a few at a time, and only while it is
 * connected. MQTT.js has its own queue, but loses messages from it if the connection fails while
 * the client is replaying its store of unacknowledged messages.
 */
export class Outbox {
  readonly pings: Pings = { sent: 0, answered: 0 };

  readonly #client: MqttClient;
  readonly #onEmpty: () => void;
  readonly #waiting = new Set<Outgoing>();
  readonly #inFlight = new Map<Outgoing, Delivery>();
  /**
   * Points at the first waiting message. It is reused because a new `Set` iterator has to skip
   * every deleted entry. Created for each connection; unset while disconnected or while the client
   * replays its store.
   */
  #cursor: Iterator<Outgoing, undefined> | undefined;
  /**
   * `stalled`: the broker has acknowledged nothing since a message became overdue. `throttled`: the
   * broker answered "quota exceeded", so messages are sent one at a time, to stop a later message
   * overtaking a refused one.
   */
  #state: 'flowing' | 'stalled' | 'throttled' = 'flowing';
  #sinceOverQuota = 0;
  readonly #reasonsToWait = new Set<object>();
  #receiveMaximum = Infinity;
  #connectionsWithoutAnswer = 0;
  #timer: ReturnType<typeof setInterval> | undefined;

  constructor(client: MqttClient, onEmpty: () => void) {
    this.#client = client;
    this.#onEmpty = onEmpty;
  }

  get isFlowing(): boolean {
    return this.#state === 'flowing';
  }

  get hasInFlight(): boolean {
    return this.#inFlight.size > 0;
  }

  add(message: Outgoing): void {
    this.#waiting.add(message);
    this.#flush();
  }

  /** Removes a message from the queue. Returns false if it has already gone to the client. */
  withdraw(message: Outgoing): boolean {
    return this.#waiting.delete(message);
  }

  /** Removes a message even if it is in flight. The broker may already have received it. */
  abandon(message: Outgoing): void {
    const packetIds = this.#inFlight.get(message)?.packetIds;
    this.#waiting.delete(message);
    this.#inFlight.delete(message);
    if (packetIds?.size) this.#forget([...packetIds]);
    if (!this.#inFlight.size) this.#onEmpty();
  }

  /** The broker has accepted a connection. The client will now replay its store. */
  noteAccepted(receiveMaximum = Infinity): void {
    this.#receiveMaximum = receiveMaximum;
    this.pings.answered = this.pings.sent;
    for (const delivery of this.#inFlight.values()) this.#noteAttempt(delivery);
    const [first] = this.#inFlight.keys();
    if (!first) this.#connectionsWithoutAnswer = 0;
    else if (++this.#connectionsWithoutAnswer === CONNECTIONS_UNTIL_STUCK) {
      first.onStuck(CONNECTIONS_UNTIL_STUCK);
    }
  }

  resume(): void {
    sendWithoutDelay(this.#client);
    this.#cursor = this.#waiting.values();
    if (!this.#inFlight.size) this.#state = 'flowing';
    // The client has finished replaying its store, so it has lost any message that is still in
    // flight here. Publish those again.
    for (const [message, delivery] of [...this.#inFlight]) {
      delivery.packetIds.clear();
      this.#publish(message, delivery);
    }
    this.#flush();
  }

  pause(): void {
    this.#cursor = undefined;
    // Keep only the first attempt of each message, so that the client replays it once. This must
    // happen now, because an attempt cannot be removed after the replay has begun.
    for (const { packetIds } of this.#inFlight.values()) this.#forget([...packetIds].slice(1));
  }

  /** While there is any reason to wait, messages stay queued in order even if the client is connected. */
  setWaiting(reason: object, isWaiting: boolean): void {
    if (isWaiting) this.#reasonsToWait.add(reason);
    else this.#reasonsToWait.delete(reason);
    this.#flush();
  }

  get #canPublish(): boolean {
    return !this.#reasonsToWait.size && !!this.#cursor && isUp(this.#client);
  }

  /** Each attempt counts towards the broker's Receive Maximum, and it may disconnect past that. */
  get #hasRoomForAttempt(): boolean {
    let attempts = 0;
    for (const { packetIds } of this.#inFlight.values()) attempts += packetIds.size;
    return attempts < this.#receiveMaximum;
  }

  #flush(): void {
    const isThrottled = this.#state === 'throttled';
    if (isThrottled && this.#sinceOverQuota >= QUOTA_PAUSE && this.#canPublish) {
      const [first] = this.#inFlight;
      if (first?.[1].isOverQuota) this.#publish(...first);
    }
    const room = isThrottled ? 1 : Math.min(MOST_IN_FLIGHT, this.#receiveMaximum);
    while (this.#waiting.size && this.#inFlight.size < room && this.#canPublish) {
      const message = this.#cursor!.next().value!;
      this.#waiting.delete(message);
      if (!message.qos) {
        this.#client.publish(message.topic, message.text, { qos: 0, retain: false }, () => {});
        message.settle();
        continue;
      }
      const delivery = {
        isOverQuota: false,
        sinceFirstAttempt: 0,
        sinceLastAttempt: 0,
        ping: 0,
        packetIds: new Set<number>(),
        isReported: false,
      };
      this.#inFlight.set(message, delivery);
      this.#publish(message, delivery);
    }
  }

  #noteAttempt(delivery: Delivery): void {
    delivery.isOverQuota = false;
    delivery.sinceLastAttempt = 0;
    delivery.ping = this.pings.sent + 1;
    this.#timer ??= setInterval(() => this.#tick(), TICK);
  }

  #publish(message: Outgoing, delivery: Delivery): void {
    const { topic, text, retain } = message;
    const client = this.#client;
    const cursor = this.#cursor;
    let packetId: number | undefined = undefined;
    this.#noteAttempt(delivery);
    const onAnswer: Done = (error) => {
      delivery.packetIds.delete(packetId!);
      // The error comes from a dropped connection, not the broker, so the message stays in flight.
      if (error && (cursor !== this.#cursor || !client.connected)) return;
      if (!this.#inFlight.has(message)) return;
      this.#connectionsWithoutAnswer = 0;
      if (error?.code === QUOTA_EXCEEDED) {
        delivery.isOverQuota = true;
        this.#state = 'throttled';
        this.#sinceOverQuota = 0;
        return;
      }
      if (this.#state === 'stalled') this.#state = 'flowing';
      this.abandon(message);
      message.settle(error ?? undefined);
      this.#flush();
    };
    client.publish(topic, text, { qos: 1, retain }, onAnswer);
    packetId = client.getLastMessageId?.();
    // The client may have queued the message internally without assigning a packet id yet.
    if (client.outgoing?.[packetId!]?.cb === onAnswer) delivery.packetIds.add(packetId!);
  }

  /**
   * Removes attempts from the client's store. Otherwise the client would resend them on every new
   * connection, and `end()` would wait for them.
   */
  #forget(packetIds: number[]): void {
    // A client that has ended has closed its store, and would throw.
    if (this.#client.disconnected) return;
    for (const packetId of packetIds) this.#client.removeOutgoingMessage?.(packetId);
  }

  #tick(): void {
    const deliveries = [...this.#inFlight];
    this.#sinceOverQuota += TICK;
    const isRecovered =
      this.#state === 'throttled' &&
      this.#sinceOverQuota >= STALLED_AFTER &&
      !deliveries.some(([, { isOverQuota }]) => isOverQuota);
    if (isRecovered || !deliveries.length) this.#state = 'flowing';
    if (!deliveries.length || !this.#client.connected) {
      clearInterval(this.#timer);
      this.#timer = undefined;
      return;
    }
    for (const [index, [message, delivery]] of deliveries.entries()) {
      delivery.sinceFirstAttempt += TICK;
      delivery.sinceLastAttempt += TICK;
      // The client replays one message at a time, so the others have yet to be sent.
      if (!this.#cursor && index) this.#noteAttempt(delivery);
      else if (this.#inFlight.has(message)) this.#follow(message, delivery);
    }
    this.#flush();
  }

  #follow(message: Outgoing, delivery: Delivery): void {
    const decision = decide(delivery, this.pings);
    if (decision === 'wait') return;
    if (decision === 'ping') return this.#client.sendPing?.();
    const { isOverQuota } = delivery;
    if (this.#state === 'flowing') this.#state = 'stalled';
    if (decision === 'give up') {
      this.abandon(message);
      return message.onGivenUp(isOverQuota);
    }
    // Messages that were over the quota are retried by `#flush` instead, in order.
    if (!isOverQuota && this.#canPublish && this.#hasRoomForAttempt) {
      this.#publish(message, delivery);
    }
    if (delivery.isReported || delivery.sinceFirstAttempt < STALLED_AFTER) return;
    delivery.isReported = true;
    message.onStalled(isOverQuota);
  }
}
