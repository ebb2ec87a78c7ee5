import { EventBus } from '@bellwire/bus';
import { request } from '@bellwire/bus/request';
import { createBusContext, useRespond } from '@bellwire/react';
import { act, StrictMode, useEffect } from 'react';
import { describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { mount } from './support.js';

function Responder({ bus, type = 'ask', answer, options, children }) {
  useRespond(bus, type, answer, options);
  return children;
}

const never = () => new Promise(() => {});
const outcomeOf = (promise) => promise.catch(({ name }) => name);

describe('useRespond', () => {
  it('calls the latest responder and schema, and keeps an open request through a render', async () => {
    const bus = new EventBus();
    const on = vi.spyOn(bus, 'on');
    let finish;
    const element = (answer, schema) => (
      <Responder bus={bus} answer={answer} options={{ schema }} />
    );
    const { render } = mount(
      element(() => new Promise((resolve) => (finish = resolve)), z.string()),
    );
    const open = request(bus, 'ask', 'first');
    const subscriptions = on.mock.calls.length;
    render(element((count) => count + 1, z.coerce.number()));
    expect(on.mock.calls.length).toBe(subscriptions);
    finish('done');
    expect([await open, await request(bus, 'ask', '1')]).toEqual(['done', 2]);
  });

  it("answers a child's request once under StrictMode, even if it is asked before the remount", async () => {
    const [bus, answer] = [new EventBus(), vi.fn(async () => 'yes')];
    let asked;
    function Child() {
      useEffect(() => void (asked ??= request(bus, 'ask')), []);
      return null;
    }
    mount(
      <StrictMode>
        <Responder bus={bus} answer={answer}>
          <Child />
        </Responder>
      </StrictMode>,
    );
    expect([await asked, answer.mock.calls.length, bus.listenerCount()]).toEqual(['yes', 1, 1]);
  });

  it.each([
    ['unmounts', () => null],
    ['is disabled', (props) => <Responder {...props} options={{ enabled: false }} />],
    ['changes its name', (props) => <Responder {...props} type="other" />],
  ])('fails the open requests when it %s', async (_name, next) => {
    const signals = [];
    const props = {
      bus: new EventBus(),
      answer: (_question, { signal }) => (signals.push(signal), never()),
    };
    const { render } = mount(<Responder {...props} />);
    const open = outcomeOf(request(props.bus, 'ask'));
    render(next(props));
    expect([await open, signals[0].aborted, props.bus.listenerCount('ask')]).toEqual([
      'AbortError',
      true,
      0,
    ]);
  });

  it('answers a request that was made before it mounted, on the bus of a provider', async () => {
    const { BusProvider, useRespond: useOwnRespond } = createBusContext();
    const bus = new EventBus();
    const Own = () => useOwnRespond('ask', (count) => count * 2);
    const early = request(bus, 'ask', 2);
    mount(
      <BusProvider bus={bus}>
        <Own />
      </BusProvider>,
    );
    expect(await act(() => early)).toBe(4);
  });

  it.each([
    [{ answer: 'yes' }, /responder must be a function/],
    [{ answer: never, options: { schema: {} } }, /schema must be a Standard Schema/],
    [{ answer: never, type: 1 }, /event name must be/],
  ])('throws for %o', (props, expected) => {
    console.error.mockImplementation(() => {});
    const ignore = (event) => event.preventDefault();
    addEventListener('error', ignore);
    expect(() => mount(<Responder bus={new EventBus()} {...props} />)).toThrow(expected);
    removeEventListener('error', ignore);
    console.error.mockClear();
  });
});
