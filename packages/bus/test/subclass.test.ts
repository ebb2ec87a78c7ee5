import { EventBus, hold } from '@bellwire/bus';
import { request, respond } from '@bellwire/bus/request';
import { state } from '@bellwire/bus/state';
import { describe, expect, it } from 'vitest';

class Wrapping extends EventBus {
  on(type, listener, options) {
    return super.on(type, (payload) => listener(payload), options);
  }
}

class DroppingOptions extends EventBus {
  on(type, listener) {
    return super.on(type, listener);
  }
}

describe.each([Wrapping, DroppingOptions])('a subclass with its own on: %o', (Bus) => {
  it('tells subscribers of a forget, but not plain listeners', () => {
    const [bus, calls] = [new Bus(), []];
    const user = state(bus, 'user', null);
    user.set('Ada');
    user.subscribe((name) => {
      if (calls.push(name) === 1) bus.on('user', (heard) => calls.push(`on ${heard}`));
    });
    bus.forget();
    expect(calls).toEqual(['Ada', 'on Ada', null]);
  });

  it('loads the responder of a held name', async () => {
    const bus = new Bus();
    hold(bus, 'price', { load: () => respond(bus, 'price', () => 7) });
    expect(await request(bus, 'price', 'tea', { timeout: 2000 })).toBe(7);
  });

  it('leaves no listener after requests that overlap', async () => {
    const bus = new Bus();
    const stop = respond(bus, 'price', async () => 7);
    await Promise.all([request(bus, 'price'), request(bus, 'price')]);
    stop();
    expect(bus.listenerCount()).toBe(0);
  });
});
