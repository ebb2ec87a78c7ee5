import { isUp, sendWithoutDelay, type Done, type MqttClient } from './client.js';
import { decide, STALLED_AFTER, TICK, type Delivery, type Pings } from './retry.js';

/** A message that the broker has yet to acknowledge. */
export interface Outgoing {
  topic: string;
  text: string;
  retain: boolean;
  /** At QoS 0 the broker neither acknowledges it nor queues it for clients that are offline. */
  qos: 0 | 1;
  /** Called once, with an error if the broker refused it. */
  settle(error?: Error): void;
  /** Called once, if a connected broker has not taken it for a while. The outbox keeps trying. */
  onStalled(isOverQuota: boolean): void;
  /** Called in place of `settle`, if sending it again did not help. */
  onGivenUp(isOverQuota: boolean): void;
  /** Called once, if it is first in line through so many connections that it may be their end. */
  onStuck(connections: number): void;
}

/** What Mosquitto allows by default, and a safe guess for a broker that does not say. */
const MOST_IN_FLIGHT = 20;
const CONNECTIONS_UNTIL_STUCK = 10;
const QUOTA_EXCEEDED = 0x97;
const QUOTA_PAUSE = 1000;

/**
 * Hands a client its messages in order, a few at a time, and only while it is connected. MQTT.js has
 * a queue of its own, but drops from it if the connection fails while it replays its store.
 */
export class Outbox {
  readonly pings: Pings = { sent: 0, answered: 0 };

  readonly #client: MqttClient;
  readonly #onEmpty: () => void;
  readonly #waiting = new Set<Outgoing>();
  readonly #inFlight = new Map<Outgoing, Delivery>();
  /**
   * Stands at the first waiting message, since a new iterator has to pass all that were deleted.
   * There is one for each connection, and none between them or while the client replays its store.
   */
  #cursor: Iterator<Outgoing, undefined> | undefined;
  /**
   * `stalled`: the broker has acknowledged nothing since a message was overdue. `throttled`: it has
   * said "quota exceeded", so messages go one at a time, or a later one could pass a refused one.
   */
  #state: 'flowing' | 'stalled' | 'throttled' = 'flowing';
  #sinceOverQuota = 0;
  #isHeldBack = false;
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

  /** Takes a message back, unless the client has it. */
  withdraw(message: Outgoing): boolean {
    return this.#waiting.delete(message);
  }

  /** Takes a message back in any case, from the client too. The broker may have it already. */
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
    // The client has replayed its store by now, so it has lost whatever is still in flight.
    for (const [message, delivery] of [...this.#inFlight]) {
      delivery.packetIds.clear();
      this.#publish(message, delivery);
    }
    this.#flush();
  }

  pause(): void {
    this.#cursor = undefined;
    // The client is to replay each message once. It cannot forget one after its replay has begun.
    for (const { packetIds } of this.#inFlight.values()) this.#forget([...packetIds].slice(1));
  }

  /** While it is held back, messages wait in order, however the connection stands. */
  holdBack(isHeldBack: boolean): void {
    this.#isHeldBack = isHeldBack;
    this.#flush();
  }

  get #canPublish(): boolean {
    return !this.#isHeldBack && !!this.#cursor && isUp(this.#client);
  }

  /** Each attempt counts against the broker's limit, and a broker may hang up on one too many. */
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
      // That is the connection's failure, and not the broker's answer.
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
    // The client may have put the message aside, and given it no id yet.
    if (client.outgoing?.[packetId!]?.cb === onAnswer) delivery.packetIds.add(packetId!);
  }

  /** Otherwise the client would send them on every new connection, and wait for them in `end`. */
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
    // `flush` sends those that were over the quota, each in its turn.
    if (!isOverQuota && this.#canPublish && this.#hasRoomForAttempt) {
      this.#publish(message, delivery);
    }
    if (delivery.isReported || delivery.sinceFirstAttempt < STALLED_AFTER) return;
    delivery.isReported = true;
    message.onStalled(isOverQuota);
  }
}
