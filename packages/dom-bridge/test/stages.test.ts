// Tests the order in which a bound root does its work, and what happens when user code binds,
// unbinds or refreshes part-way through.
import { EventBus } from '@bellwire/bus';
import { bindHtml } from '@bellwire/dom-bridge';
import { bindActions, refresh } from '@bellwire/dom-bridge/actions';
import { describe, expect, it, onTestFinished } from 'vitest';
import { $, nextMicrotask, render } from './support.js';

/** Renders `html`, and returns functions that bind `data-emit` or `data-do` under a selector. */
function setUp(html, retained = {}) {
  const signal = render(html);
  const errors = [];
  const onError = (error) => errors.push(error);
  onTestFinished(() => expect(errors).toEqual([]));
  const bus = new EventBus({ retain: Object.keys(retained), onError });
  for (const [type, payload] of Object.entries(retained)) bus.emit(type, payload);
  const options = (selector) => ({ root: $(selector), events: ['*'], signal });
  return {
    bus,
    bindEmit: (selector) => bindHtml(bus, options(selector)),
    bindDo: (selector, to = bus) => bindActions({ bus: to, ...options(selector) }),
  };
}

const READY = '<i data-emit="ready -> start"></i>';
const GREETED = '<p data-do="@greet -> set-text($)"></p>';
const FIELD = '<input data-do="@name -> set-value($)">';

describe('a listener of a ready rule', () => {
  it.for([
    ['another root', `<div id="a">${READY}</div><div id="b">${GREETED}</div>`, '#b'],
    ['a root inside its own', `<div id="a">${READY}<div id="b">${GREETED}</div></div>`, '#b'],
    ['a root around its own', `<div id="b"><div id="a">${READY}${GREETED}</div></div>`, '#b'],
    ['its own root', `<div id="a">${READY}${GREETED}</div>`, '#a'],
  ])('binds %s and emits, and the new rules hear it', ([, html, root]) => {
    const { bus, bindEmit, bindDo } = setUp(html);
    bus.on('start', () => {
      bindDo(root);
      bus.emit('greet', 'Hello');
    });
    bindEmit('#a');
    expect($('p').textContent).toBe('Hello');
  });

  it('finds the controls and ready rules of a root that it binds done', () => {
    const { bus, bindEmit, bindDo } = setUp(`<div id="a">${READY}</div>
      <div id="b"><button data-do="toggle next; ready -> show next"></button><p hidden></p></div>`);
    let expanded;
    bus.on('start', () => {
      bindDo('#b');
      expanded = $('button').getAttribute('aria-expanded');
    });
    bindEmit('#a');
    expect(expanded).toBe('true');
  });

  it('unbinds its own root, and no later ready rule fires', async () => {
    const { bus, bindEmit } = setUp('<div id="a"></div>');
    const unbind = bindEmit('#a');
    let starts = 0;
    bus.on('start', () => [starts++, unbind()]);
    $('#a').innerHTML = READY + READY;
    await nextMicrotask();
    expect(starts).toBe(1);
  });

  it('unbinds its own root and binds it again, and is not called again', async () => {
    const { bus, bindEmit } = setUp('<div id="a"></div>');
    let unbind = bindEmit('#a');
    let starts = 0;
    bus.on('start', () => {
      if (++starts > 1) return;
      unbind();
      unbind = bindEmit('#a');
    });
    $('#a').innerHTML = READY;
    await nextMicrotask();
    expect(starts).toBe(1);
  });

  it('unbinds another root, which is released at once', () => {
    const { bus, bindEmit, bindDo } = setUp(`<div id="a">${READY}</div>
      <div id="b"><button data-do="toggle next"></button>${GREETED}</div>`);
    const unbind = bindDo('#b');
    let left;
    bus.on('start', () => {
      unbind();
      left = [bus.listenerCount('greet'), $('button').getAttribute('aria-expanded')];
    });
    bindEmit('#a');
    expect(left).toEqual([0, null]);
  });

  it.for(['#b', 'body'])('refreshes another root through %s, at once', (selector) => {
    const html = `<div id="a">${READY}</div><div id="b">${GREETED}</div>`;
    const { bus, bindEmit, bindDo } = setUp(html, { greet: 'Hello' });
    bindDo('#b');
    $('p').textContent = 'From the server';
    let text;
    bus.on('start', () => {
      refresh($(selector));
      text = $('p').textContent;
    });
    bindEmit('#a');
    expect(text).toBe('Hello');
  });

  it('refreshes its own root, before the next ready rule fires', () => {
    const html = `<div id="a">${READY}${READY}${GREETED}</div>`;
    const { bus, bindEmit, bindDo } = setUp(html, { greet: 'Hello' });
    bindDo('#a');
    $('p').textContent = 'From the server';
    const texts = [];
    bus.on('start', () => [texts.push($('p').textContent), refresh($('#a'))]);
    bindEmit('#a');
    expect(texts).toEqual(['From the server', 'Hello']);
  });
});

describe('code that the replay of an @name rule runs', () => {
  it('binds another root and emits, and the new rules hear it', () => {
    const html = `<div id="a">${FIELD}</div><div id="b">${GREETED}</div>`;
    const { bus, bindDo } = setUp(html, { name: 'Ada' });
    $('input').onchange = () => [bindDo('#b'), bus.emit('greet', 'Hello')];
    bindDo('#a');
    expect($('p').textContent).toBe('Hello');
  });

  it('binds a root around that very rule, which stays subscribed once', () => {
    const { bus, bindDo } = setUp(`<div id="a"><div id="b">${FIELD}</div></div>`, { name: 'Ada' });
    let unbindInner;
    $('input').onchange = () => (unbindInner = bindDo('#b'));
    const unbindOuter = bindDo('#a');
    expect(bus.listenerCount('name')).toBe(1);
    unbindInner();
    unbindOuter();
    expect(bus.listenerCount('name')).toBe(0);
  });

  it('hands that very rule to another bus, and it leaves the first', () => {
    const { bus, bindDo } = setUp(`<div id="a"><div id="b">${FIELD}</div></div>`, { name: 'Ada' });
    const other = new EventBus();
    $('input').onchange = () => bindDo('#b', other);
    bindDo('#a');
    expect([bus.listenerCount('name'), other.listenerCount('name')]).toEqual([0, 1]);
  });

  it('unbinds its own root, and nothing stays subscribed', async () => {
    const { bus, bindDo } = setUp('<div id="a"></div>', { name: 'Ada' });
    $('#a').onchange = bindDo('#a');
    $('#a').innerHTML = FIELD + FIELD;
    await nextMicrotask();
    expect([$('input').value, $('input + input').value]).toEqual(['Ada', 'Ada']);
    expect(bus.listenerCount('name')).toBe(0);
  });

  it.for(['#a', 'body'])('refreshes %s for every field, without recursing', (selector) => {
    const { bindDo } = setUp(`<div id="a">${FIELD.repeat(20)}</div>`, { name: 'Ada' });
    bindDo('#a');
    const fields = [...document.querySelectorAll('input')];
    for (const field of fields) field.value = '';
    let [depth, deepest] = [0, 0];
    $('#a').onchange = () => {
      deepest = Math.max(deepest, ++depth);
      refresh($(selector));
      depth--;
    };
    refresh($(selector));
    expect(fields.map(({ value }) => value)).toEqual(fields.map(() => 'Ada'));
    expect(deepest).toBe(1);
  });
});

describe('one change that affects several roots', () => {
  const PAIR = `<i data-emit="ready -> greet" data-payload='"Hello"'></i>${GREETED}`;

  it.for([
    ['emit #outer', 'do #inner'],
    ['do #inner', 'emit #outer'],
    ['do #outer', 'emit #inner'],
    ['emit #inner', 'do #outer'],
    ['do #outer', 'do #inner', 'emit #inner'],
  ])('subscribes new rules before any is ready: %s, then %s', async (bindings) => {
    const { bindEmit, bindDo } = setUp('<div id="outer"><div id="inner"></div></div>');
    for (const [attribute, root] of bindings.map((each) => each.split(' '))) {
      (attribute === 'emit' ? bindEmit : bindDo)(root);
    }
    $('#inner').innerHTML = PAIR;
    await nextMicrotask();
    expect($('p').textContent).toBe('Hello');
  });

  it.for([
    ['#a', '#b'],
    ['#b', '#a'],
  ])('hands over what moves from %s to %s', async ([from, to]) => {
    const { bus, bindEmit, bindDo } = setUp('<div id="a"></div><div id="b"></div>');
    const other = new EventBus();
    for (const root of ['#a', '#b']) bindDo(root, root === to ? bus : other);
    bindEmit(to);
    $(from).innerHTML = `<section><button data-do="toggle .menu"></button>${PAIR}</section>`;
    $(from).insertAdjacentHTML('beforeend', '<nav id="old" class="menu"></nav>');
    $(to).innerHTML = '<nav id="new" class="menu"></nav>';
    await nextMicrotask();
    expect($('button').getAttribute('aria-controls')).toBe('old');

    $(to).append($('section'));
    await nextMicrotask();
    expect($('p').textContent).toBe('Hello');
    expect($('button').getAttribute('aria-controls')).toBe('new');
    expect([other.listenerCount('greet'), bus.listenerCount('greet')]).toEqual([0, 1]);
  });
});
