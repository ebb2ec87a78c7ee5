// What the page and the server share.
import { EventBus } from '@bellwire/bus';
import { connectMqtt } from '@bellwire/bus/mqtt';
import mqtt from 'mqtt';
import * as v from 'valibot';

/** Each card is a retained name of its own, so that edits to different cards never collide. */
export const CARDS = [1, 2, 3, 4, 5, 6].map((number) => `card:${number}`);

const card = v.object({ text: v.string(), isDone: v.boolean() });
const events = {
  ...Object.fromEntries(CARDS.map((name) => [name, card])),
  tally: v.object({ written: v.number(), done: v.number() }),
};

export function joinBoard({ url, protocolVersion }) {
  const bus = new EventBus({
    retain: Object.keys(events),
    onError: (error) => console.warn(error.message),
  });
  const client = mqtt.connect(url, {
    protocolVersion,
    clean: false,
    clientId: `board-${crypto.randomUUID().slice(0, 13)}`,
    ...(protocolVersion === 5 && { properties: { sessionExpiryInterval: 300 } }),
    // Its other timers run in a `blob:` worker, which the page's policy forbids.
    timerVariant: 'native',
  });
  connectMqtt(bus, client, { topic: 'bellwire/board', events });
  return { bus, client };
}
