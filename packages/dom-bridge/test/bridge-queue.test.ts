import { EventBus, hold } from '@bellwire/bus';
import { request, respond } from '@bellwire/bus/request';
import { state } from '@bellwire/bus/state';
import { bridge } from '@bellwire/dom-bridge';
import { describe, expect, it } from 'vitest';
import { nextMicrotask } from './support.js';

/** `open` starts a bundle, which subscribes just after it has opened its bridge. */
function createPage() {
  const [target, errors] = [document.createElement('div'), []];
  function open(options = {}) {
    const bus = new EventBus({ onError: ({ name }, { payload }) => errors.push([name, payload]) });
    const stop = bridge(bus, target, { events: ['add', 'remove'], ...options });
    const heard = [];
    const stopHearing = bus.onAny(['add', 'remove'], ({ payload }) => heard.push(payload));
    return { bus, stop, heard, stopHearing };
  }
  return { target, errors, open };
}

const QUEUES = { queue: ['add', 'remove'] };

describe('a queued event', () => {
  it('waits for every bridge that opens together, and plain listeners get it at once and once', async () => {
    const { target, open } = createPage();
    const plain = [];
    target.addEventListener('add', ({ detail }) => plain.push(detail));
    const { bus } = open(QUEUES);
    bus.emit('add', 1);
    bus.emit('remove', 2);
    const together = [open(), open()];
    bus.emit('add', 3);
    expect(plain).toEqual([1, 3]);
    await nextMicrotask();
    const late = open();
    await nextMicrotask();
    bus.emit('add', 4);
    expect([plain, ...[...together, late].map(({ heard }) => heard)]).toEqual([
      [1, 3, 4],
      [1, 2, 3, 4],
      [1, 2, 3, 4],
      [4],
    ]);
  });

  it('is not overtaken by one that its receiver causes', async () => {
    const { open } = createPage();
    const { bus } = open(QUEUES);
    [1, 2].forEach((id) => bus.emit('add', id));
    const receiver = open();
    receiver.bus.once('add', () => bus.emit('add', 3));
    await nextMicrotask();
    expect(receiver.heard).toEqual([1, 2, 3]);
  });

  it("is not overtaken by one that a new bridge's retained payload causes", async () => {
    const { target, open } = createPage();
    const events = ['add', 'ready'];
    const sender = open({ events, queue: ['add'] }).bus;
    state(sender, 'ready', false);
    sender.on('ready', () => sender.emit('add', 2), { replay: false });
    sender.emit('add', 1);
    const [bus, heard] = [new EventBus({ retain: ['ready'] }), []];
    bus.emit('ready', true);
    bridge(bus, target, { events });
    bus.on('add', (id) => heard.push(id));
    await nextMicrotask();
    expect(heard).toEqual([1, 2]);
  });

  it('is still released after an infinite loop has been stopped', async () => {
    const { open } = createPage();
    const [sender, looping] = [open({ queue: ['add'] }), open()];
    looping.bus.on('add', () => looping.bus.emit('remove'));
    sender.bus.on('remove', () => sender.bus.emit('add', 'loop'));
    sender.bus.emit('add', 'loop');
    looping.stop();
    sender.bus.emit('add', 1);
    const { heard } = open();
    await nextMicrotask();
    expect(heard.at(-1)).toBe(1);
  });

  it('waits for its own name, and waits again once the receiver has closed', async () => {
    const { open } = createPage();
    const { bus } = open(QUEUES);
    bus.emit('remove', 1);
    bus.emit('add', 2);
    const first = open({ events: ['add'] });
    await nextMicrotask();
    first.stop();
    bus.emit('add', 3);
    const second = open();
    await nextMicrotask();
    expect([first.heard, second.heard]).toEqual([[2], [1, 3]]);
  });

  it("is not taken by another sender, its own bus, another prefix or an ancestor's bridge", async () => {
    const { target, open } = createPage();
    const parent = document.createElement('div');
    parent.append(target);
    bridge(new EventBus(), parent, { events: ['add'] });
    const [one, other] = [open(QUEUES), open(QUEUES)];
    bridge(one.bus, target, { events: ['add'], direction: 'from-dom' });
    open({ prefix: 'x-' });
    open({ direction: 'to-dom' });
    one.bus.emit('add', 1);
    bridge(other.bus, target, { events: [] });
    await nextMicrotask();
    const receiver = open();
    await nextMicrotask();
    expect([receiver.heard, other.heard]).toEqual([[1], [1]]);
  });

  it('reaches a bundle that subscribes later, through hold', async () => {
    const { open } = createPage();
    open({ events: ['*'], direction: 'to-dom', queue: ['a*'] }).bus.emit('add', 1);
    const { bus, stopHearing } = open();
    stopHearing();
    hold(bus, 'add');
    await new Promise((resolve) => setTimeout(resolve));
    expect(await new Promise((resolve) => bus.on('add', resolve))).toBe(1);
  });

  it('is reported past 1,000, and when its bridge closes', () => {
    const { open, errors } = createPage();
    const { bus, stop } = open(QUEUES);
    for (let id = 0; id <= 1000; id++) bus.emit('add', id);
    expect(errors.splice(0)).toEqual([['RangeError', 1000]]);
    stop();
    expect(errors).toEqual(Array.from({ length: 1000 }, (_, id) => ['Error', id]));
  });

  it('is still delivered if its bridge closes just after a receiver has opened', async () => {
    const { open, errors } = createPage();
    const { bus, stop } = open(QUEUES);
    bus.emit('add', 1);
    bus.emit('remove', 2);
    const { heard } = open({ events: ['add'] });
    stop();
    await nextMicrotask();
    expect([heard, errors]).toEqual([[1], [['Error', 2]]]);
  });
});

it('never queues a request, so one that has ended does not run', async () => {
  const { open, errors } = createPage();
  const { bus, stop } = open(QUEUES);
  await expect(request(bus, 'add', 1, { timeout: 0 })).rejects.toThrow('timed out');
  const receiver = open();
  respond(receiver.bus, 'add', () => {});
  await nextMicrotask();
  stop();
  expect([receiver.heard, errors]).toEqual([[], []]);
});

it.each([
  [{ queue: ['other'] }, /one that the bridge sends, but got "other"/],
  [{ queue: ['add'], direction: 'from-dom' }, /one that the bridge sends/],
  [{ queue: 'add' }, /queue must be an array/],
])('throws for %o', (options, expected) => {
  expect(() => createPage().open(options)).toThrow(expected);
});
