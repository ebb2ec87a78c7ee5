// The bus, state and MQTT set-up that the page and the server share.
import { EventBus } from '@bellwire/bus';
import { connectMqtt } from '@bellwire/bus/mqtt';
import { state } from '@bellwire/bus/state';
import mqtt from 'mqtt';
import * as v from 'valibot';

export const blankCard = (id) => ({ id, text: '', isDone: false });

const events = {
  cards: v.array(v.object({ id: v.string(), text: v.string(), isDone: v.boolean() })),
  tally: v.object({ written: v.number(), done: v.number() }),
};

export function joinBoard({ url, protocolVersion }) {
  const bus = new EventBus({
    retain: ['tally'],
    onError: (error) => console.warn(error.message),
  });
  // Every client edits this list with `update`, so concurrent and offline edits are all kept.
  const cards = state(bus, 'cards', ['1', '2', '3'].map(blankCard));
  const client = mqtt.connect(url, {
    protocolVersion,
    clean: false,
    clientId: `board-${crypto.randomUUID().slice(0, 13)}`,
    ...(protocolVersion === 5 && { properties: { sessionExpiryInterval: 300 } }),
    // By default, MQTT.js runs timers in a `blob:` worker, which the page's Content Security Policy
    // blocks.
    timerVariant: 'native',
  });
  connectMqtt(bus, client, { topic: 'bellwire/board', events });
  return { bus, cards, client };
}
