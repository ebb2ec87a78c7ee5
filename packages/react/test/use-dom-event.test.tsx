import { listenersOn } from '@bellwire/dom-bridge';
import { useDomEvent } from '@bellwire/react/dom';
import { createRef, StrictMode, useRef } from 'react';
import { describe, expect, it, vi } from 'vitest';
import { mount, Suspendable } from './support.js';

function Listener({ target, types = 'click', handler, children, ...options }) {
  useDomEvent(target, types, handler, options);
  return children;
}

describe('8. targets', () => {
  it.each([null, createRef()])('listens to nothing for %o, not to the window either', (target) => {
    const handler = vi.fn();
    const { container } = mount(<Listener target={target} handler={handler} />);
    container.click();
    expect([handler.mock.calls, listenersOn(window)]).toEqual([[], []]);
  });

  it('follows a ref whose element appears, changes and goes', () => {
    const [ref, calls] = [createRef(), []];
    const app = (Tag) => (
      <StrictMode>
        <Listener target={ref} handler={(_event, element) => calls.push(element.localName)}>
          {Tag && <Tag ref={ref} />}
        </Listener>
      </StrictMode>
    );
    const { render } = mount(app(null));
    const elements = ['b', 'i', null].flatMap((tag) => {
      render(app(tag));
      ref.current?.click();
      return ref.current ?? [];
    });
    expect([calls, elements.flatMap((element) => listenersOn(element))]).toEqual([['b', 'i'], []]);
  });

  it("finds an ancestor's ref, and takes refs as exceptions", () => {
    const handler = vi.fn();
    function Menu() {
      const [menu, button] = [useRef(null), useRef(null)];
      return (
        <>
          <p ref={menu}>
            <Listener target={menu} handler={handler} outside except={[button, '.none']} />
          </p>
          <button ref={button} />
        </>
      );
    }
    const { container } = mount(<Menu />);
    for (const element of [...container.children, container]) element.click();
    expect(handler).toHaveBeenCalledOnce();
  });
});

it('does not resubscribe for inline arrays and functions, and uses the latest', () => {
  const calls = [];
  const app = (tag) => (
    <Listener
      target={document}
      types={['click', 'keyup']}
      handler={{ handleEvent: () => calls.push(tag) }}
      delegate={(element) => element.localName === tag}
      except={['.none']}
      times={2}
    >
      <b />
      <i />
    </Listener>
  );
  const { container, render } = mount(null);
  for (const tag of ['b', 'i', 'b']) {
    render(app(tag));
    for (const element of container.children) element.click();
  }
  expect(calls).toEqual(['b', 'i']);
});

it('keeps two components with one handler apart, and honours enabled', () => {
  const handler = vi.fn();
  const app = (enabled) =>
    [true, enabled].map((each, key) => (
      <Listener key={key} target={document} handler={handler} enabled={each} />
    ));
  const { container, render } = mount(app(true));
  container.click();
  render(app(false));
  container.click();
  expect(handler).toHaveBeenCalledTimes(3);
});

it("keeps its listener and its count while an ancestor's ref is set again", () => {
  const [ref, handler] = [createRef(), vi.fn()];
  const child = <Listener target={ref} handler={handler} times={2} />;
  const app = (isSuspended, listener) => (
    <Suspendable isSuspended={isSuspended}>
      <p ref={(element) => void (ref.current = element)}>{listener}</p>
    </Suspendable>
  );
  const { render } = mount(app(false, child));
  render(app(true, child));
  render(app(false, child));
  ref.current.click();
  expect(handler).toHaveBeenCalledOnce();
  for (let renders = 0; renders < 3; renders++) {
    render(app(false, <Listener {...child.props} />));
    ref.current.click();
  }
  expect(handler).toHaveBeenCalledTimes(2);
});
