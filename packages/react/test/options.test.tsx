import { EventBus } from '@bellwire/bus';
import { bindActions } from '@bellwire/dom-bridge/actions';
import { createBusContext, useAnyEvent, useEvent } from '@bellwire/react';
import { useDomEvent } from '@bellwire/react/dom';
import { act, useState } from 'react';
import { expect, it, onTestFinished, vi } from 'vitest';
import { emit, mount } from './support.js';

it('stops each hook whose options are an AbortController, and warns of nothing', () => {
  const [bus, controller, heard, warn] = [
    new EventBus(),
    new AbortController(),
    vi.fn(),
    vi.spyOn(console, 'warn'),
  ];
  function Listening() {
    useEvent(bus, 'ping', heard, controller);
    useAnyEvent(bus, 'p*', heard, controller);
    useDomEvent(document, 'ping', heard, controller);
  }
  mount(<Listening />);
  const ping = () => [emit(bus, 'ping'), document.dispatchEvent(new Event('ping'))];
  ping();
  controller.abort();
  ping();
  expect([heard.mock.calls.length, warn.mock.calls]).toEqual([3, []]);
});

it('follows a getter of a class from one render to the next', () => {
  const [bus, heard] = [new EventBus(), vi.fn()];
  function Listening({ isOn }) {
    class Options {
      get enabled() {
        return isOn;
      }
    }
    useEvent(bus, 'ping', heard, new Options());
  }
  const { render } = mount(<Listening isOn={false} />);
  emit(bus, 'ping', 1);
  render(<Listening isOn />);
  emit(bus, 'ping', 2);
  expect(heard.mock.calls).toEqual([[2]]);
});

it("gives a provider's bus the options that it inherits", () => {
  const { BusProvider, useBus } = createBusContext(Object.create({ retain: ['user'] }));
  let bus;
  const Reading = () => void (bus = useBus());
  mount(
    <BusProvider initial={{ theme: 'dark' }}>
      <Reading />
    </BusProvider>,
  );
  bus.emit('user', 'Ada');
  expect(bus.latest('user')).toBe('Ada');
});

it('gets every value that one emit sets into controlled fields', () => {
  const bus = new EventBus();
  function Form() {
    const [values, setValues] = useState({ a: '', b: '' });
    const fieldOf = (name) => (
      <input
        value={values[name]}
        onChange={({ target }) => setValues({ ...values, [name]: target.value })}
        data-do={`@prefs -> set-value($${name})`}
      />
    );
    return (
      <p title={values.a + values.b}>
        {fieldOf('a')}
        {fieldOf('b')}
      </p>
    );
  }
  const { container } = mount(<Form />);
  onTestFinished(bindActions({ bus, events: ['prefs'], root: container }));
  act(() => bus.emit('prefs', { a: '1', b: '2' }));
  expect(container.firstChild.title).toBe('12');
});
