import { EventBus } from '@bellwire/bus';
import { bridge, dispatch } from '@bellwire/dom-bridge';
import * as secondCopy from '@bellwire/dom-bridge/standalone';
import * as valibot from 'valibot';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { record, setUp } from '../../bus/test/support.js';
import { $, fire, render } from './support.js';

const events = ['ping'];

function recordDom(target, type, signal) {
  const heard = [];
  target.addEventListener(type, (event) => heard.push(event), { signal });
  return heard;
}

describe('bridge', () => {
  it('carries the payload itself both ways, with no echo', () => {
    const signal = render('<button></button>');
    const { bus } = setUp();
    bridge(bus, document, { events, signal });
    const [payloads, inDom] = [record(bus, 'ping'), recordDom(document, 'ping', signal)];
    const payload = {};
    bus.emit('ping', payload);
    dispatch($('button'), 'ping', 'from DOM');
    expect(payloads).toEqual([payload, 'from DOM']);
    expect(inDom).toMatchObject([{ bubbles: true, composed: true }, { detail: 'from DOM' }]);
    expect(inDom[0].detail).toBe(payload);
  });

  it.each([
    ['to-dom', ['out'], ['out', 'in']],
    ['from-dom', ['out', 'in'], ['in']],
  ])('goes one way with direction %s', (direction, onBus, inDom) => {
    const signal = render();
    const { bus } = setUp();
    bridge(bus, document, { events, direction, prefix: 'app:', signal });
    const [payloads, heard] = [record(bus, 'ping'), recordDom(document, 'app:ping', signal)];
    bus.emit('ping', 'out');
    dispatch(document, 'app:ping', 'in');
    expect([payloads, heard.map(({ detail }) => detail)]).toEqual([onBus, inDom]);
  });

  it('sends patterns to the DOM, with the given bubbles and composed', () => {
    const target = new EventTarget();
    const { bus, errors } = setUp();
    bridge(bus, target, { events: ['*'], direction: 'to-dom', bubbles: false, composed: false });
    const heard = recordDom(target, 'ping');
    bus.emit('ping');
    bus.emit(Symbol('stays'));
    expect([heard, errors]).toMatchObject([[{ bubbles: false, composed: false }], []]);
  });

  it('keeps null apart from undefined between buses, but not from other code', () => {
    const target = new EventTarget();
    const [one, other] = [setUp().bus, setUp().bus];
    for (const bus of [one, other]) bridge(bus, target, { events });
    const payloads = record(other, 'ping');
    for (const payload of [null, undefined, 0]) one.emit('ping', payload);
    dispatch(target, 'ping', null);
    fire(target, 'ping');
    target.dispatchEvent(new MouseEvent('ping', { detail: 2 }));
    expect(payloads).toEqual([null, undefined, 0, undefined, undefined, undefined]);
  });

  it('is no listener: it outlasts clear, and stops by its unsubscribe', () => {
    const target = new EventTarget();
    const { bus } = setUp();
    const stop = bridge(bus, target, { events });
    expect(bus.listenerCount()).toBe(0);
    bus.clear();
    const [payloads, inDom] = [record(bus, 'ping'), recordDom(target, 'ping')];
    bus.emit('ping', 1);
    stop();
    bus.emit('ping', 2);
    dispatch(target, 'ping', 3);
    expect([payloads, inDom.map(({ detail }) => detail)]).toEqual([
      [1, 2],
      [1, 3],
    ]);
  });

  it.each([
    [/not found/, null, { events }],
    [/events must be/, document, {}],
    [/to-dom/, document, { events: ['cart:*'] }],
    [/to-dom/, document, { events: ['*'], direction: 'from-dom' }],
    [/direction must be/, document, { events, direction: 'out' }],
    [/prefix must be/, document, { events, prefix: 1 }],
    [/a string/, document, { events: [Symbol()] }],
  ])('refuses a wrong argument: %o', (message, target, options) => {
    expect(() => bridge(new EventBus(), target, options)).toThrow(TypeError);
    expect(() => bridge(new EventBus(), target, options)).toThrow(message);
  });
});

describe('schemas', () => {
  it.each([
    ['Zod', z.coerce.number()],
    ['Valibot', valibot.pipe(valibot.unknown(), valibot.transform(Number), valibot.number())],
  ])("emits %s's output, which travels on, and reports to the link's onError", (_name, schema) => {
    const [source, onward] = [new EventTarget(), new EventTarget()];
    const { bus, errors, calls } = setUp();
    bridge(bus, source, {
      events: { ping: schema },
      onError: (_error, context) => calls.push(context),
    });
    bridge(bus, onward, { events });
    const heard = recordDom(onward, 'ping');
    dispatch(source, 'ping', '7');
    dispatch(source, 'ping', 'seven');
    expect([heard.map(({ detail }) => detail), calls, errors]).toEqual([
      [7],
      [{ type: 'ping', payload: 'seven' }],
      [],
    ]);
  });

  it('reports a schema that answers with a promise', () => {
    const target = new EventTarget();
    const { bus, errors } = setUp();
    bridge(bus, target, {
      events: { ping: { '~standard': { validate: () => Promise.reject('late') } } },
    });
    const payloads = record(bus, 'ping');
    dispatch(target, 'ping', 1);
    expect([payloads, errors]).toMatchObject([
      [],
      [{ error: { message: expect.stringContaining('promise') } }],
    ]);
  });
});

describe('exactly once', () => {
  it('gives nested targets, and their DOM listeners, one event from other code', () => {
    const signal = render('<div><button></button></div>');
    const { bus } = setUp();
    for (const target of [$('div'), document, document]) bridge(bus, target, { events, signal });
    const [payloads, inDom] = [record(bus, 'ping'), recordDom(document, 'ping', signal)];
    dispatch($('button'), 'ping', 1);
    expect([payloads, inDom.length]).toEqual([[1], 1]);
  });

  it('hears one event object each time that it is dispatched', () => {
    const signal = render('<div></div><p></p>');
    const { bus } = setUp();
    for (const target of [$('div'), $('p'), document]) bridge(bus, target, { events, signal });
    const payloads = record(bus, 'ping');
    const event = new CustomEvent('ping', { bubbles: true, detail: 1 });
    for (const target of [$('div'), $('div'), $('p'), document]) target.dispatchEvent(event);
    expect(payloads).toHaveLength(4);
  });

  it('sends a reply with the same name and payload, between copies of the library', () => {
    const targets = [new EventTarget(), new EventTarget()];
    const [one, other] = [new EventBus(), new secondCopy.EventBus()];
    for (const target of targets) {
      bridge(one, target, { events });
      secondCopy.bridge(other, target, { events });
    }
    other.once('ping', (payload) => other.emit('ping', payload));
    const heard = [record(one, 'ping'), record(other, 'ping')];
    one.emit('ping', {});
    expect(heard).toEqual([
      [{}, {}],
      [{}, {}],
    ]);
  });

  it('reads a version 1 stamp, and reports a newer one once', () => {
    const target = new EventTarget();
    const { bus, errors } = setUp();
    bridge(bus, target, { events });
    const payloads = record(bus, 'ping');
    for (const version of [1, 1, 2, 2]) {
      const stamp = { version, origin: 'old', sequence: version, time: 1, payload: null, depth: 1 };
      target.dispatchEvent(
        Object.assign(new CustomEvent('ping'), { [Symbol.for('bellwire.stamp')]: stamp }),
      );
    }
    expect([payloads, errors.length]).toEqual([[null], 1]);
  });

  it('leaves every bus on the newest retained payload when a listener replies', () => {
    const target = new EventTarget();
    const buses = [0, 1, 2].map(() => setUp({ retain: events }).bus);
    for (const bus of buses) bridge(bus, target, { events });
    buses[1].on('ping', (value) => value === 1 && buses[1].emit('ping', 2));
    const heard = buses.map((bus) => record(bus, 'ping'));
    buses[0].emit('ping', 1);
    expect(heard).toEqual([[2], [2], [2]]);
  });
});
