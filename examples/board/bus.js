// The bus, state and MQTT set-up that the page and the server share.
import { EventBus } from '@bellwire/bus';
import { connectMqtt } from '@bellwire/bus/mqtt';
import { state } from '@bellwire/bus/state';
import mqtt from 'mqtt';
import * as v from 'valibot';

export const blankCard = (id) => ({ id, text: '', isDone: false });

export const events = {
  cards: v.array(v.object({ id: v.string(), text: v.string(), isDone: v.boolean() })),
  tally: v.object({ written: v.number(), done: v.number() }),
};

export function joinBoard({ url, protocolVersion }) {
  const bus = new EventBus({
    retain: ['tally'],
    onError: (error) => console.warn(error.message),
  });
  // Every client edits this list with `update`, so the edits of pages that are open are all kept.
  // It starts empty, because text typed into a stand-in for a card would replace the real text.
  const cards = state(bus, 'cards', []);
  const client = mqtt.connect(url, {
    protocolVersion,
    clean: false,
    reconnectOnConnackError: true,
    clientId: `board-${crypto.randomUUID().slice(0, 13)}`,
    ...(protocolVersion === 5 && { properties: { sessionExpiryInterval: 300 } }),
    // By default, MQTT.js runs timers in a `blob:` worker, which the page's Content Security Policy
    // blocks.
    timerVariant: 'native',
  });
  connectMqtt(bus, client, { topic: 'bellwire/board', events });
  return { bus, cards, client };
}
