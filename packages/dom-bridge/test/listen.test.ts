import { debounce, EventBus, Scope } from '@bellwire/bus';
import { dispatch, listen, listenersOn, unlisten } from '@bellwire/dom-bridge';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { $, fire, render } from './support.js';

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

describe('arguments', () => {
  it('gives each of five buttons its own element, also as this', () => {
    render('<button></button>'.repeat(5));
    const buttons = document.querySelectorAll('button');
    const handler = vi.fn();
    listen([[buttons], new Set([buttons[0]])], 'click', handler);
    buttons.forEach((button) => button.click());
    expect(handler.mock.calls.map(([, element]) => element)).toEqual([...buttons]);
    expect(handler.mock.contexts).toEqual([...buttons]);
  });

  it('takes a form, a select and a window as single targets', () => {
    const signal = render('<form><select><option></select></form>');
    const targets = [$('form'), $('select'), window];
    listen(targets, 'ping', () => {}, { signal });
    expect([...targets, $('option')].map((target) => listenersOn(target).length)).toEqual([
      1, 1, 1, 0,
    ]);
  });

  it('reads types as words, arrays or a map, and takes handleEvent', () => {
    const target = new EventTarget();
    const calls = [];
    const object = { name: 'object', handleEvent: () => calls.push(object.name) };
    listen(target, [' a.b\n c:d', 'e'], ({ type }) => calls.push(type));
    listen(target, { 'f g': object });
    for (const type of ['a', 'a.b', 'c:d', 'e', 'g']) fire(target, type);
    expect(calls).toEqual(['a.b', 'c:d', 'e', 'object']);
  });

  it.each([
    [/not found/, () => listen([document.body, null], 'click', vi.fn())],
    [/a target must be/, () => listen('#save', 'click', vi.fn())],
    [/event type/, () => listen(document.body, ' ', vi.fn())],
    [/handler/, () => listen(document.body, { click: vi.fn(), focus: undefined })],
    [/valid CSS/, () => listen(document.body, 'click', vi.fn(), { delegate: 'a[=' })],
    [/valid CSS/, () => listen(document.body, 'click', vi.fn(), { except: '' })],
    [/outside/, () => listen(document.body, 'click', vi.fn(), { delegate: 'a', outside: true })],
    [/key must be/, () => listen(document.body, 'keydown', vi.fn(), { key: 'hyper+k' })],
    [/key must be/, () => listen(document.body, 'keydown', vi.fn(), { key: 'ctrl+' })],
    [/:scope/, () => listen(document.body, 'click', vi.fn(), { delegate: ':scope > li' })],
    [/schedule/, () => listen(document.body, 'click', vi.fn(), { schedule: 5 })],
    [/options/, () => listen(document.body, 'click', vi.fn(), true)],
    [/filter key/, () => unlisten(document.body, { name: 'click' })],
  ])('throws a TypeError like %o, and adds nothing', (message, act) => {
    expect(act).toThrow(TypeError);
    expect(act).toThrow(message);
    expect(listenersOn(document.body)).toEqual([]);
  });
});

describe('set-up code that runs twice', () => {
  it('adds a named handler once, and either unsubscribe removes it', () => {
    const target = new EventTarget();
    const handler = vi.fn();
    for (const which of [0, 1]) {
      const offs = [
        listen(target, 'ping', handler),
        listen(target, 'ping', handler, { capture: false }),
      ];
      fire(target, 'ping');
      offs[which]();
      fire(target, 'ping');
    }
    expect(handler).toHaveBeenCalledTimes(2);
  });

  it('compares inline options by value, and counts any difference as a listener of its own', () => {
    render('<p></p>');
    const handler = vi.fn();
    const add = (extra) =>
      listen($('p'), 'keydown', handler, {
        key: ['a'],
        except: [$('p')],
        schedule: debounce(5),
        ...extra,
      });
    [{}, {}, { key: 'a' }, { key: 'b' }, { schedule: debounce(6) }, { once: true }].forEach(add);
    expect(listenersOn($('p'))).toHaveLength(4);
  });

  it('replaces by id, for each target and type', () => {
    const target = new EventTarget();
    const calls = [];
    const offOld = listen(target, 'a b', ({ type }) => calls.push(`old ${type}`), { id: 'save' });
    listen(target, 'a', () => calls.push('new a'), { id: 'save' });
    for (const type of ['a', 'b']) fire(target, type);
    offOld();
    for (const type of ['a', 'b']) fire(target, type);
    expect(calls).toEqual(['new a', 'old b', 'new a']);
  });
});

describe('options', () => {
  it('counts times over the whole call', () => {
    const targets = [new EventTarget(), new EventTarget()];
    const handler = vi.fn();
    listen(targets, 'a b', handler, { times: 3 });
    for (const target of targets) for (const type of ['a', 'b']) fire(target, type);
    expect([handler.mock.calls.length, targets.flatMap((target) => listenersOn(target))]).toEqual([
      3,
      [],
    ]);
  });

  it('does not spend a delegated once on a click that misses', () => {
    render('<div><p></p><button></button></div>');
    const handler = vi.fn();
    listen($('div'), 'click', handler, {
      delegate: (element) => element.localName === 'button',
      once: true,
    });
    for (const selector of ['p', 'button', 'button']) $(selector).click();
    expect(handler).toHaveBeenCalledOnce();
  });

  it('prevents and stops at once for a scheduled handler, but not for an exception', () => {
    vi.useFakeTimers();
    render('<div><p><a></a></p><b></b></div>');
    const handler = vi.fn();
    const options = {
      except: ['p'],
      preventDefault: true,
      stopPropagation: true,
      passive: true,
      schedule: debounce(9),
    };
    listen($('div'), 'a b', handler, options);
    const outer = vi.fn();
    listen(document.body, 'a', outer, { once: true });
    expect(fire($('b'), 'a').defaultPrevented).toBe(true);
    fire($('b'), 'b');
    expect([handler.mock.calls, outer.mock.calls]).toEqual([[], []]);
    expect(fire($('a'), 'a').defaultPrevented).toBe(false);
    vi.runAllTimers();
    expect(handler.mock.calls.map(([{ type }, element]) => [type, element])).toEqual([
      ['a', $('div')],
      ['b', $('div')],
    ]);
  });

  it('shares one scope with bus listeners', () => {
    const [target, bus, scope, handler] = [new EventTarget(), new EventBus(), new Scope(), vi.fn()];
    listen(target, 'ping', handler, { scope, preventDefault: true });
    bus.on('ping', handler, { scope });
    scope.pause();
    bus.emit('ping');
    expect([fire(target, 'ping').defaultPrevented, listenersOn(target)[0].paused]).toEqual([
      false,
      true,
    ]);
    scope.dispose();
    listen(target, 'ping', handler, { scope });
    expect([handler.mock.calls, listenersOn(target), bus.listenerCount()]).toEqual([[], [], 0]);
  });

  it('leaves no native listener or timer, even after a stopped delegated event', () => {
    vi.useFakeTimers();
    render('<div><p><b></b></p></div>');
    $('b').addEventListener('click', (event) => event.stopPropagation());
    const spies = ['addEventListener', 'removeEventListener'].map((name) => [
      vi.spyOn($('div'), name),
      vi.spyOn($('p'), name),
    ]);
    const off = listen($('div'), 'click', vi.fn(), { delegate: 'p' });
    $('b').click();
    off();
    expect(spies.flat().map((spy) => spy.mock.calls.length)).toEqual([1, 1, 1, 1]);
    expect(vi.getTimerCount()).toBe(0);
  });

  it('does not try selectors that cannot match', () => {
    render('<div><p class="row-7" data-row="7"></p></div>');
    const handler = vi.fn();
    for (let row = 0; row < 100; row++) {
      for (const delegate of [
        `div > .row-${row}`,
        `#row-${row}`,
        `[data-row="${row}"]`,
        `x-${row}:hover`,
      ]) {
        listen($('div'), 'ping', handler, { delegate });
      }
    }
    const tried = vi.spyOn($('p'), 'matches');
    fire($('p'), 'ping');
    expect([handler.mock.calls.length, tried.mock.calls.length]).toEqual([2, 2]);
  });
});

describe('key', () => {
  const altGraph = { ctrlKey: true, altKey: true, modifierAltGraph: true };

  it.each([
    ['Enter', { key: 'Enter' }, true],
    ['enter', { key: 'Enter', shiftKey: true }, false],
    ['enter', { key: 'Enter', isComposing: true }, false],
    ['enter', { key: 'Enter', keyCode: 229 }, false],
    [['esc', 'up'], { key: 'ArrowUp' }, true],
    ['space', { key: ' ' }, true],
    ['space', { key: ' ', shiftKey: true }, false],
    ['Ctrl + Shift + P', { key: 'P', ctrlKey: true, shiftKey: true }, true],
    ['ctrl+p', { key: 'P', ctrlKey: true, shiftKey: true }, false],
    ['ctrl++', { key: '+', ctrlKey: true, shiftKey: true }, true],
    ['shift', { key: 'Shift', shiftKey: true }, true],
    ['mod+k', { key: 'k', ctrlKey: true }, true],
    ['mod+k', { key: 'k', metaKey: true }, false],
    ['mod+k', { key: 'k', metaKey: true }, true, 'MacIntel'],
    ['?', { key: '?', shiftKey: true }, true],
    ['?', { key: '?', ctrlKey: true }, false],
    ['@', { key: '@', code: 'KeyQ', ...altGraph }, true],
    ['ctrl+alt+q', { key: '@', code: 'KeyQ', ...altGraph }, false],
    ['alt+k', { key: '˚', code: 'KeyK', altKey: true }, true, 'MacIntel'],
    ['ctrl+k', { key: 'л', code: 'KeyK', ctrlKey: true }, true],
    ['shift+1', { key: '!', code: 'Digit1', shiftKey: true }, true],
    ['ctrl+q', { key: 'a', code: 'KeyQ', ctrlKey: true }, false],
    ['ctrl+z', { key: ';', code: 'KeyZ', ctrlKey: true }, false],
  ])('%o on %o fires: %o', (key, init, fires, platform = 'Linux') => {
    vi.stubGlobal('navigator', { platform });
    const [target, handler] = [new EventTarget(), vi.fn()];
    listen(target, 'keydown', handler, { key });
    fire(target, 'keydown', init);
    expect(handler).toHaveBeenCalledTimes(+fires);
  });

  it('ignores the keydown with no key that autofill sends', () => {
    const [target, handler] = [new EventTarget(), vi.fn()];
    listen(target, 'keydown', handler, { key: 'enter' });
    target.dispatchEvent(new Event('keydown'));
    expect(handler).not.toHaveBeenCalled();
  });
});

describe('managing listeners', () => {
  it('lists, pauses, invokes and removes single listeners', () => {
    render('<ul><li><b></b></li></ul>');
    const [first, second] = [vi.fn(), vi.fn()];
    listen($('ul'), 'click', first, { id: 'row', delegate: 'li', times: 2 });
    listen($('ul'), 'click', second);
    const [handle, other] = listenersOn($('ul'));
    expect(handle).toMatchObject({
      type: 'click',
      id: 'row',
      handler: first,
      delegate: 'li',
      remaining: 2,
      paused: false,
    });

    handle.pause();
    const event = fire($('b'), 'click');
    handle.resume();
    handle.invoke(event);
    other.invoke();
    expect(first.mock.calls).toEqual([[event, $('li')]]);
    expect(second.mock.calls[1]).toMatchObject([{ type: 'click' }, $('ul')]);

    $('b').click();
    expect([handle.remaining, other.remaining]).toEqual([1, Infinity]);
    handle.off();
    expect([handle.remaining, listenersOn($('ul')).length]).toEqual([0, 1]);
  });

  it('removes by filter, and takes an undefined handler to mean none', () => {
    const targets = [new EventTarget(), new EventTarget()];
    const scope = new Scope();
    listen(targets, 'a b', () => {});
    listen(targets, 'a', () => {}, { scope });
    const counts = [
      { handler: undefined },
      { type: 'a', scope },
      { type: 'a c' },
      undefined,
      undefined,
    ];
    expect(counts.map((filter) => unlisten(targets, filter))).toEqual([0, 2, 2, 2, 0]);
  });

  it('dispatches to every target, and says whether any listener cancelled', () => {
    const targets = [new EventTarget(), new EventTarget()];
    const handler = vi.fn();
    listen(targets[0], 'ping', vi.fn(), { preventDefault: true });
    listen(targets[1], 'ping', handler);
    expect([
      dispatch(targets, 'ping', 1),
      dispatch(targets, 'ping', 2, { cancelable: false }),
    ]).toEqual([false, true]);
    expect(handler.mock.calls[0][0]).toMatchObject({
      detail: 1,
      bubbles: true,
      composed: true,
      cancelable: true,
    });
  });
});
