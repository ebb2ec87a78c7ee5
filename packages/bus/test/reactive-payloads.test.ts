import { waitFor } from '@bellwire/bus';
import { connect } from '@bellwire/bus/channel';
import { observable } from 'mobx';
import { proxy as svelteState } from 'svelte/internal/client';
import { describe, expect, it, onTestFinished } from 'vitest';
import { reactive } from 'vue';
import { setUp } from './support.js';

function createPair() {
  const { port1, port2 } = new MessageChannel();
  onTestFinished(() => port1.close());
  const [sender, receiver] = [setUp(), setUp()];
  connect(sender.bus, port1, { events: ['*'] });
  connect(receiver.bus, port2, { events: ['*'] });
  return { ...sender, arrival: waitFor(receiver.bus, 'cart') };
}

const createCart = () => ({
  lines: [{ id: 'a1' }],
  tags: new Set(['gift']),
  byId: new Map([['a1', { qty: 2 }]]),
  since: new Date(5),
});

// `proxy` is what Svelte's compiler turns `$state` into.
describe.each([
  ['Vue', reactive],
  ['Svelte', svelteState],
  ['MobX', observable],
])("%s's state", (_name, wrap) => {
  it.each([
    ['itself', (state) => state],
    ['spread', (state) => ({ ...state })],
  ])('arrives as plain data, %s', async (_how, send) => {
    const { bus, errors, arrival } = createPair();
    bus.emit('cart', send(wrap(createCart())));
    expect(errors).toEqual([]);
    expect(await arrival).toStrictEqual(createCart());
  });

  it("is reported with the event's name if it holds a function", () => {
    const { bus, errors } = createPair();
    bus.emit('cart', wrap({ lines: [Math.max] }));
    expect(errors).toMatchObject([
      { error: { name: 'DataCloneError', message: expect.stringContaining('"cart"') } },
    ]);
  });
});

it('keeps a cycle in a reactive payload', async () => {
  const { bus, arrival } = createPair();
  const cart = reactive({});
  cart.self = cart;
  bus.emit('cart', cart);
  const received = await arrival;
  expect(received.self).toBe(received);
});
