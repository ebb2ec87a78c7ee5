import { EventBus } from '@bellwire/bus';
import { bindHtml, listen } from '@bellwire/dom-bridge';
import { bindActions } from '@bellwire/dom-bridge/actions';
import { useEvent, useEventValue } from '@bellwire/react';
import { act, useState } from 'react';
import { expect, it, onTestFinished, vi } from 'vitest';
import { emit, mount } from './support.js';

// Fast Refresh has to be in place before React DOM loads.
const refresh = await vi.hoisted(async () => {
  const { default: runtime } = await import('react-refresh/runtime');
  runtime.injectIntoGlobalHook(globalThis);
  return runtime;
});

it('keeps the value of a name that is not retained through Fast Refresh', () => {
  const bus = new EventBus();
  const edit = (label) => {
    const Badge = () => `${label} ${useEventValue(bus, 'count', 0)}`;
    refresh.register(Badge, 'Badge');
    return Badge;
  };
  const Badge = edit('Before');
  const { container } = mount(<Badge />);
  emit(bus, 'count', 3);
  edit('After');
  act(() => void refresh.performReactRefresh());
  expect(container.textContent).toBe('After 3');
  emit(bus, 'count', 4);
  expect([container.textContent, bus.listenerCount()]).toEqual(['After 4', 1]);
});

it("warns once of a hook's unknown option", () => {
  const [bus, warn] = [new EventBus(), vi.spyOn(console, 'warn').mockImplementation(() => {})];
  function Listener() {
    useEvent(bus, 'ping', () => {}, { enable: false });
  }
  mount(<Listener />).render(<Listener />);
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/"enable"; expected .*enabled/)]]);
});

it("moves React's state with set-value, and makes no click that Bellwire hears", () => {
  function Form() {
    const [isGift, setGift] = useState(false);
    const [size, setSize] = useState('s');
    return (
      <p data-emit="row">
        <input
          type="checkbox"
          data-do="@gift -> set-value($)"
          checked={isGift}
          onChange={(event) => setGift(event.target.checked)}
        />
        {['s', 'm'].map((value) => (
          <input
            key={value}
            type="radio"
            name="size"
            value={value}
            checked={size === value}
            onChange={() => setSize(value)}
          />
        ))}
        <i data-do="@size -> set-value($) [name=size]" />
        {`${isGift} ${size}`}
      </p>
    );
  }
  const { container } = mount(<Form />);
  container.insertAdjacentHTML(
    'beforeend',
    '<nav data-emit="row"><input id="plain" type="checkbox" data-do="@gift -> set-value($)"></nav>',
  );
  const [bus, heard, controller] = [new EventBus(), vi.fn(), new AbortController()];
  const { signal } = controller;
  onTestFinished(() => controller.abort());
  bus.on('row', heard);
  bindActions({ bus, events: ['gift', 'size'], signal });
  bindHtml(bus, { events: ['row'], signal });
  listen(document.head, 'click', heard, { outside: true, signal });
  listen(container.querySelector('nav'), 'click', heard, { signal });

  const texts = [
    ['gift', true],
    ['size', 'm'],
    ['gift', false],
    ['size', 's'],
  ].map((event) => (emit(bus, ...event), container.textContent));
  expect([texts, heard.mock.calls]).toEqual([['true s', 'true m', 'false m', 'false s'], []]);
});
