import type { Untyped } from '../bus/types.js';
import { ClientFilters } from './client-filters.js';
import { batchWrites, isUp, type Bytes, type MqttClient } from './client.js';
import { Handshake, type Connack } from './handshake.js';
import { Outbox } from './outbox.js';
import { checkNotNested } from './topics.js';

/** A link, as its client's session sees it. */
export interface Member {
  prefix: string;
  filters: readonly string[];
  /** Called for each connection, and whenever the link has asked to subscribe again. */
  subscribe(): void;
  onClose(): void;
  onEnd(): void;
  onMessage(topic: string, bytes: Bytes, isStored: boolean): void;
  report(error: unknown): void;
}

interface Packet extends Connack {
  cmd: string;
  retain?: boolean;
  subscriptions?: { topic: string }[];
}

const sessions = /* @__PURE__ */ new WeakMap<MqttClient, Session>();

export function sessionOf(client: MqttClient): Session {
  if (!sessions.has(client)) sessions.set(client, new Session(client));
  return sessions.get(client)!;
}

/** What the links of one client share: its listeners, its subscriptions and its outbox. */
export class Session {
  readonly outbox: Outbox;
  /** A token for the current connection, used to ignore responses from an earlier one. */
  connection: object | undefined;
  readonly filters = new ClientFilters();

  readonly #client: MqttClient;
  readonly #members = new Set<Member>();
  readonly #behind = new Set<Member>();
  readonly #handshake: Handshake;
  #messageCount = 0;
  #isListening = false;

  readonly #listeners = {
    connect: () => {
      this.#handshake.stopWatchingReplay();
      this.connection = {};
      // Subscribe first, so that the broker sends its stored messages before a queued message
      // overwrites one.
      this.#forEach((member) => member.subscribe());
      this.outbox.resume();
    },
    close: () => {
      this.#handshake.stopWatchingReplay();
      this.connection = undefined;
      this.outbox.pause();
      this.#forEach((member) => member.onClose());
    },
    // `client.reconnect()` also ends a connected client, but reconnects at once. Wait a microtask
    // to tell that from a real end.
    end: () =>
      void Promise.resolve().then(() => {
        if (this.#client.disconnected) this.#forEach((member) => member.onEnd());
      }),
    message: (topic: string, bytes: Bytes, { retain }: Packet) => {
      this.#messageCount++;
      if (retain) this.filters.noteStored(topic);
      this.#forEach((member) => member.onMessage(topic, bytes, !!retain));
    },
    packetsend: ({ cmd, subscriptions }: Packet) => {
      if (cmd === 'pingreq') this.outbox.pings.sent++;
      if (cmd !== 'subscribe') return;
      for (const { topic } of subscriptions!) this.filters.noteSubscribed(topic);
    },
    packetreceive: (packet: Packet) => {
      if (packet.cmd === 'publish' || packet.cmd === 'puback') batchWrites(this.#client);
      const { pings } = this.outbox;
      if (packet.cmd === 'pingresp' && pings.answered < pings.sent) pings.answered++;
      // Use CONNACK, because `connect` never fires if the connection fails during the replay.
      if (packet.cmd === 'connack') this.#handshake.onConnack(packet);
    },
  };

  constructor(client: MqttClient) {
    this.#client = client;
    this.outbox = new Outbox(client, () => this.#stopIfUnused());
    this.#handshake = new Handshake(client, this.outbox, (message) =>
      this.#forEach((member) => member.report(new Error(message))),
    );
  }

  checkPrefix(prefix: string): void {
    for (const member of this.#members) checkNotNested(prefix, member.prefix);
  }

  add(member: Member): void {
    const client = this.#client;
    this.#members.add(member);
    if (this.#members.size === 1) this.#handshake.start();
    if (!this.#isListening) {
      this.#setListening(true);
      // A ping response may have arrived while our listeners were detached.
      this.outbox.pings.answered = this.outbox.pings.sent;
      this.connection = client.connected ? {} : undefined;
      if (client.connected) this.outbox.resume();
      else this.outbox.pause();
    }
    if (this.connection) member.subscribe();
  }

  remove(member: Member): void {
    this.#members.delete(member);
    this.#stopIfUnused();
    this.unsubscribe(member.filters);
  }

  /** Calls `done` with the refusal or the granted QoS, if the broker answers on this connection. */
  subscribe(member: Member, filter: string, done: (refusal?: Error, qos?: number) => void): void {
    const onAnswer = this.#ifAnswered(member, (refusal, granted) =>
      done(refusal, granted?.[0]?.qos),
    );
    this.filters.asLink(() =>
      this.#client.subscribe({ [filter]: { qos: 1 }, resubscribe: true }, onAnswer),
    );
  }

  /** Unsubscribes from the filters, except those that a link still needs. */
  unsubscribe(filters: readonly string[]): void {
    const needed = new Set([...this.#members].flatMap((member) => member.filters));
    for (const filter of filters) {
      // The empty callback stops a client that has ended from emitting `error`.
      if (!needed.has(filter)) this.#client.unsubscribe(filter, () => {});
    }
  }

  /**
   * Makes a round trip to the broker on this connection, and tells `done` whether messages arrived
   * meanwhile. It unsubscribes from an unused topic, which gets a response and affects no other
   * client.
   */
  roundTrip(member: Member, unusedTopic: string, done: (hadMessages: boolean) => void): void {
    const count = this.#messageCount;
    this.#client.unsubscribe(
      unusedTopic,
      this.#ifAnswered(member, () => done(this.#messageCount > count)),
    );
  }

  /**
   * Resubscribes in a microtask, to fetch the stored messages. Publishing pauses until then,
   * because a publish could overwrite a stored message before it has been read.
   */
  resubscribeSoon(member: Member): void {
    if (!this.connection) return;
    this.#behind.add(member);
    this.outbox.setWaiting(this, true);
    void Promise.resolve().then(() => {
      this.#forEach((each) => this.#behind.has(each) && this.connection && each.subscribe());
      this.#behind.clear();
      this.outbox.setWaiting(this, false);
    });
  }

  /** Iterates over a copy, because a listener or `onError` may stop or open links meanwhile. */
  #forEach(visit: (member: Member) => void): void {
    for (const member of [...this.#members]) if (this.#members.has(member)) visit(member);
  }

  /**
   * Wraps a callback so that it runs only for a response from the broker on the current connection,
   * and only while the link is open.
   */
  #ifAnswered(member: Member, done: (error: Error | undefined, answer: Untyped) => void) {
    const { connection } = this;
    return (error?: Error | null, answer?: unknown) => {
      const finish = () => {
        if (connection !== this.connection || !isUp(this.#client)) return;
        if (this.#members.has(member)) done(error ?? undefined, answer);
      };
      // When a connection drops, MQTT.js fails pending requests just before it emits `close`. Wait
      // a microtask, so that this is not mistaken for a refusal.
      if (error) void Promise.resolve().then(finish);
      else finish();
    };
  }

  /** Keeps listening while a stopped link has messages in flight, so that a stall is reported. */
  #stopIfUnused(): void {
    if (!this.#members.size && !this.outbox.hasInFlight) this.#setListening(false);
  }

  #setListening(isListening: boolean): void {
    if (isListening === this.#isListening) return;
    this.#isListening = isListening;
    this.#handshake.stopWatchingReplay();
    for (const [event, listener] of Object.entries(this.#listeners)) {
      this.#client[isListening ? 'on' : 'off'](event as 'connect', listener);
    }
  }
}
