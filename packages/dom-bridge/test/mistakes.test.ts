import { EventBus, Scope } from '@bellwire/bus';
import { bindHtml, bridge, dispatch, listen, unlisten } from '@bellwire/dom-bridge';
import { bindActions } from '@bellwire/dom-bridge/actions';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { $, bindPage, fire, render } from './support.js';

let warn;
beforeEach(() => void (warn = vi.spyOn(console, 'warn').mockImplementation(() => {})));
afterEach(() => vi.restoreAllMocks());

const onKey = (key) => listen(new EventTarget(), 'keydown', () => {}, { key });

describe('warnings', () => {
  it.each([
    ['delgate', 'delegate', (options) => listen(document, 'ping', () => {}, options)()],
    ['detail', 'bubbles', (options) => dispatch(document, 'ping', 1, options)],
    [
      'prefx',
      'prefix',
      (options) => bridge(new EventBus(), document, { events: [], ...options })(),
    ],
    [
      'cancelable',
      'composed',
      (options) => bridge(new EventBus(), document, { events: [], ...options })(),
    ],
    ['rot', 'root', (options) => bindHtml(new EventBus(), { events: [], ...options })()],
    ['sanitise', 'sanitize', (options) => bindActions(options)()],
  ])('names the option %s once, and %s', (name, expected, act) => {
    for (let turn = 0; turn < 3; turn++) act({ [name]: 'li' });
    expect(warn.mock.calls).toEqual([
      [expect.stringMatching(`"${name}"; expected .*\\b${expected}\\b`)],
    ]);
  });

  it.each([
    ['escpe', 'escape'],
    ['mod+entre', 'enter'],
    ['ArrowDwon', 'arrowdown'],
    ['backspcae', 'backspace'],
    ['tabb', 'tab'],
  ])('names the key %s once, and %s', (key, expected) => {
    onKey(key);
    onKey(key);
    expect(warn.mock.calls).toEqual([[expect.stringContaining(`expected "${expected}"`)]]);
  });

  it('gives none for rare keys, or an event as an init', () => {
    'f1 f12 mediaplaypause é hangulmode standby camera help dead fn tv cut u up'
      .split(' ')
      .forEach(onKey);
    dispatch(document, 'ping', 1, new MouseEvent('click'));
    expect(warn.mock.calls).toEqual([]);
  });
});

describe('options that are inherited or are getters', () => {
  it.each([
    ['listen', (_bus, heard, options) => listen(document, 'click', heard, options)],
    ['on', (bus, heard, options) => bus.on('ping', heard, options)],
    ['once', (bus, heard, options) => bus.once('ping', heard, options)],
    ['onAny', (bus, heard, options) => bus.onAny(heard, options)],
    [
      'bindActions',
      (_bus, heard, options) => [
        bindActions(options),
        $('input').addEventListener('change', heard),
      ],
    ],
    [
      'bindHtml',
      (bus, heard, options) => [
        bindHtml(bus, Object.assign(options, { events: ['pressed'] })),
        bus.on('pressed', heard),
      ],
    ],
  ])('stop %s, as an AbortController stops addEventListener', (_name, start) => {
    const counts = [false, true].map((isAborted) => {
      render('<p data-emit="pressed" data-do="set-value(a) next"></p><input>');
      const [bus, heard, controller] = [new EventBus(), vi.fn(), new AbortController()];
      start(bus, heard, controller);
      if (isAborted) controller.abort();
      $('p').click();
      bus.emit('ping');
      controller.abort();
      return heard.mock.calls.length;
    });
    expect([counts, warn.mock.calls]).toEqual([[1, 0], []]);
  });

  it('are all read by listen, and unlisten does not take such a filter for none', () => {
    const [signal, heard] = [render('<p></p>'), vi.fn()];
    listen(
      document,
      'click',
      heard,
      Object.create({ delegate: 'p', preventDefault: true, id: 'mine', signal }),
    );
    const isPrevented = [$('p'), document.body].map(
      (target) => fire(target, 'click').defaultPrevented,
    );
    const removed = ['other', 'mine'].map((id) => unlisten(document, Object.create({ id })));
    expect([isPrevented, heard.mock.calls.length, removed]).toEqual([[true, false], 1, [0, 1]]);
  });
});

it('ends a bridge and both bindings with their scope', () => {
  render('<p data-emit="ping" data-do="toggle-class(on)"></p>');
  const [bus, scope, heard] = [new EventBus(), new Scope(), vi.fn()];
  bus.onAny(heard);
  bridge(bus, document, { events: ['pong'], scope });
  bindHtml(bus, { events: ['ping'], scope });
  bindActions({ scope });
  const act = () => [$('p').click(), dispatch(document, 'pong')];
  scope.pause();
  act();
  scope.dispose();
  act();
  expect([heard.mock.calls.length, $('p').className]).toEqual([2, 'on']);
});

it("refuses a bridged event whose stamp's time is wild", () => {
  const onError = vi.fn();
  const bus = new EventBus({ retain: ['ping'], onError });
  bridge(bus, document, { events: ['ping'], signal: render() });
  const stamp = { version: 1, origin: 'peer', sequence: 1, time: 8.64e15, payload: 1, depth: 1 };
  document.dispatchEvent(
    Object.assign(new CustomEvent('ping'), { [Symbol.for('bellwire.stamp')]: stamp }),
  );
  expect([bus.hasLatest('ping'), onError.mock.calls[0][0].name]).toEqual([false, 'RangeError']);
});

describe('a held key', () => {
  const hold = (target) =>
    [false, true, true].map(
      (repeat) => fire(target, 'keydown', { key: 'k', repeat }).defaultPrevented,
    );

  it('fires once with repeat: false, and is prevented every time', () => {
    const [handler, signal] = [vi.fn(), render()];
    listen(document, 'keydown', handler, { key: 'k', repeat: false, preventDefault: true, signal });
    expect([hold(document), handler.mock.calls.length]).toEqual([[true, true, true], 1]);
  });

  it('fires a no-repeat rule once', () => {
    const { names } = bindPage(
      '<p data-emit="key(k) no-repeat prevent -> once; key(k) -> each"></p>',
    );
    expect([hold($('p')), names()]).toEqual([
      [true, true, true],
      ['once', 'each', 'each', 'each'],
    ]);
  });
});

it.each([
  [{ key: '/', code: 'Slash', shiftKey: true }, ['mod+?', 'mod+shift+/']],
  [{ key: '/', code: 'Slash' }, ['mod+/']],
  [{ key: '/', code: 'Digit7', shiftKey: true }, ['mod+/', 'mod+shift+/']],
  [{ key: '=', code: 'Equal', shiftKey: true }, ['mod+plus']],
])('reads Command with %o on a Mac as %o', (init, expected) => {
  vi.spyOn(navigator, 'platform', 'get').mockReturnValue('MacIntel');
  const [signal, calls] = [render(), []];
  for (const key of ['mod+?', 'mod+/', 'mod+shift+/', 'mod+plus']) {
    listen(document, 'keydown', () => calls.push(key), { key, signal });
  }
  fire(document, 'keydown', { metaKey: true, ...init });
  expect(calls).toEqual(expected);
});
