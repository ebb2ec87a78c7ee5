import { EventBus } from '@bellwire/bus';
import { bindHtml, dispatch } from '@bellwire/dom-bridge';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { record, setUp } from '../../bus/test/support.js';
import { $, bindPage, fire, nextMicrotask, render } from './support.js';

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

describe('triggers', () => {
  it.each([
    ['<form>', 'submit'],
    ['<select>', 'change'],
    ['<input type="checkbox"', 'change'],
    ['<input type="radio"', 'change'],
    ['<input type="file"', 'change'],
    ['<input', 'input'],
    ['<textarea>', 'input'],
    ['<input type="submit"', 'click'],
    ['<details>', 'toggle'],
    ['<dialog>', 'close'],
    ['<a>', 'click'],
  ])('takes the usual event of %s to be %s', (start, usual) => {
    const { emitted } = bindPage(`${start.replace('>', '')} id="it" data-emit="once -> ping">`);
    const types = ['click', 'submit', 'change', 'input', 'toggle', 'close'];
    expect(types.filter((type) => fire($('#it'), type) && emitted.pop())).toEqual([usual]);
  });

  it.each([
    'cart.itemAdded',
    'Click->cart.itemAdded;',
    '\n\tCLICK ,\r\n keyup\u00a0 PREVENT Times( 2 )\n->\ncart.itemAdded ;;',
    'click except([title="a;b->c,)"]) -> cart.itemAdded',
  ])('reads %j as people type it', (rules) => {
    const { emitted, errors } = bindPage('<p></p>');
    $('p').dataset.emit = rules;
    $('p').click();
    expect([emitted, errors]).toEqual([[['cart.itemAdded', undefined]], []]);
  });

  it("keeps the case of a name that is not the browser's own", () => {
    const { names } = bindPage(
      '<p data-emit="itemAdded -> custom; FocusIn, HashChange -> native"></p>',
    );
    for (const type of ['itemadded', 'itemAdded', 'focusin', 'hashchange']) fire($('p'), type);
    expect(names()).toEqual(['custom', 'native', 'native']);
  });

  it('filters by self, except, key and state', () => {
    const { names } = bindPage(`
      <div data-emit="self -> self; except(b, i) -> except; key(esc, ',') -> key; state(open) -> opened"><b></b><u></u></div>`);
    for (const selector of ['div', 'b', 'u']) $(selector).click();
    for (const key of ['Escape', 'a', ',']) fire($('div'), 'keydown', { key });
    for (const newState of ['closed', 'open']) {
      $('div').dispatchEvent(Object.assign(new Event('toggle'), { newState }));
    }
    expect(names()).toEqual(['self', 'except', 'except', 'key', 'key', 'opened']);
  });

  it('prevents and stops', () => {
    const { names } = bindPage(
      '<div data-emit="outer"><a data-emit="prevent stop once -> inner"></a></div>',
    );
    expect([0, 1].map(() => fire($('a'), 'click').defaultPrevented)).toEqual([true, false]);
    expect(names()).toEqual(['inner', 'outer']);
  });

  it('hears the window, the document and the outside while the element is in the page', async () => {
    const { names } = bindPage(
      '<p data-emit="resize window -> a; ping document -> b; outside -> c"></p><b></b>',
    );
    const act = () => [
      fire(window, 'resize'),
      fire(document, 'ping'),
      $('p')?.click(),
      $('b').click(),
    ];
    act();
    expect(names()).toEqual(['a', 'b', 'c']);
    const removals = [jsdom.window, document].map((target) =>
      vi.spyOn(target, 'removeEventListener'),
    );
    $('p').remove();
    await nextMicrotask();
    act();
    expect([names(), ...removals.map((spy) => spy.mock.calls.length)]).toEqual([[], 1, 8]);
  });

  it.each([
    ['delay(100)', [2, 2]],
    ['debounce(0.1s)', [1, 1]],
    ['debounce(101 MS)', [0, 1]],
    ['throttle(100ms)', [2, 2]],
    ['frame', [1, 1]],
  ])('schedules by %s', (modifier, counts) => {
    vi.useFakeTimers();
    const { emitted } = bindPage(`<p data-emit="${modifier} -> ping"></p>`);
    $('p').click();
    $('p').click();
    expect([100, 1].map((time) => vi.advanceTimersByTime(time) && emitted.length)).toEqual(counts);
  });

  it('fires ready once, not again after a move, and for a binding that allows it later', async () => {
    const { bus, names, signal } = bindPage(
      '<div></div><p data-emit="ready -> a; READY -> b"></p>',
      { events: ['a'] },
    );
    const element = $('p');
    bindHtml(bus, { events: ['a', 'b'], signal });
    expect(names()).toEqual(['a', 'b']);
    element.remove();
    await nextMicrotask();
    $('div').append(element, element.cloneNode());
    await nextMicrotask();
    expect(names()).toEqual(['a', 'b']);
  });

  it.each([
    ['<form data-emit="once -> save">', true],
    ['<form data-emit="submit debounce(200) -> save">', true],
    ['<form data-emit="passive -> save">', false],
    ['<form method="DIALOG" data-emit="save">', false],
    ['<form data-emit="input -> save">', false],
  ])('for %s, prevents every submit: %o', (html, isPrevented) => {
    bindPage(html);
    expect([0, 1].map(() => fire($('form'), 'submit').defaultPrevented)).toEqual([
      isPrevented,
      isPrevented,
    ]);
  });
});

describe('markup that changes', () => {
  it('takes effect at once for the usual events, and by the next microtask for others', async () => {
    const { names } = bindPage('<div></div>');
    $('div').innerHTML = '<p data-emit="first"></p>';
    $('p').click();
    $('p').dataset.emit = 'second; dblclick -> third';
    $('p').click();
    await nextMicrotask();
    fire($('p'), 'dblclick');
    delete $('p').dataset.emit;
    $('p').click();
    expect(names()).toEqual(['first', 'second', 'third']);
  });

  it('keeps counts for each element, and resets them on a change or removal', async () => {
    const { emitted } = bindPage('<p data-emit="once -> a"></p><b data-emit="once -> a"></b>');
    const element = $('p');
    const clickTwice = () => [element.click(), element.click(), emitted.length][2];
    $('b').click();
    expect(clickTwice()).toBe(2);
    element.dataset.emit = 'once -> b';
    expect(clickTwice()).toBe(3);
    element.remove();
    await nextMicrotask();
    document.body.append(element);
    expect(clickTwice()).toBe(4);
  });

  it.each([
    ['the attribute changes', () => ($('p').dataset.emit = 'other')],
    ['the element is removed', () => $('p').remove()],
    ['the element is ignored', () => $('div').setAttribute('data-bellwire-ignore', '')],
    ['the binding stops', ({ unbind }) => unbind.forEach((stop) => stop())],
  ])('cancels a timer when %s', async (_name, change) => {
    vi.useFakeTimers();
    const page = bindPage('<div><p data-emit="delay(1s) -> late"></p></div>');
    $('p').click();
    vi.advanceTimersByTime(1);
    expect(vi.getTimerCount()).toBe(1);
    change(page);
    await nextMicrotask();
    expect([vi.getTimerCount(), page.emitted]).toEqual([0, []]);
  });

  it('adds no listener for each of many buttons', () => {
    const added = vi.spyOn(Element.prototype, 'addEventListener');
    const { names } = bindPage('<button data-emit="a; mouseover -> b"></button>'.repeat(500));
    expect(added).not.toHaveBeenCalled();
    document.body.lastChild.click();
    expect(names()).toEqual(['a']);
  });
});

describe('roots and bindings', () => {
  it('gives an element to its nearest root, and back when that is unbound', () => {
    const { names } = bindPage(
      '<div data-emit="ping -> root"><p data-emit="ping -> ping"></p></div>',
    );
    const inner = setUp();
    inner.bus.onAny(({ type }) => inner.calls.push(type));
    const unbind = bindHtml(inner.bus, { root: $('div'), events: ['*'] });
    fire($('p'), 'ping');
    expect([names(), inner.calls]).toEqual([[], ['ping', 'root']]);
    unbind();
    fire($('p'), 'ping');
    expect([names(), inner.calls.length]).toEqual([['ping', 'root'], 2]);
  });

  it('binds a shadow root only when asked', () => {
    const { bus, names, signal } = bindPage('<div></div>');
    const root = $('div').attachShadow({ mode: 'open' });
    root.innerHTML = '<p data-emit="ping"></p>';
    root.firstChild.click();
    bindHtml(bus, { root, events: ['ping'], signal });
    root.firstChild.click();
    expect(names()).toEqual(['ping']);
  });

  it('adds bindings up, fires once for each bus, and prefers a schema', () => {
    const signal = render('<p data-emit="a; b" data-payload="7"></p>');
    const [one, other] = [setUp(), setUp()];
    bindHtml(one.bus, { events: ['a', 'b'], signal });
    bindHtml(one.bus, { events: { a: z.coerce.string() }, signal });
    bindHtml(other.bus, { events: ['b'], signal });
    const heard = [
      record(one.bus, 'a'),
      record(one.bus, 'b'),
      record(other.bus, 'a'),
      record(other.bus, 'b'),
    ];
    $('p').click();
    expect([heard, one.errors, other.errors]).toEqual([[['7'], [7], [], [7]], [], []]);
  });

  it('leaves rules inside data-bellwire-ignore inert', () => {
    const { emitted, errors } = bindPage(
      '<div data-bellwire-ignore><p data-emit="a; ready -> b; ((" data-do="remove"></p></div>',
    );
    $('p').click();
    expect([emitted, errors, !!$('p')]).toEqual([[], [], true]);
  });

  it('refuses wrong arguments', () => {
    expect(() => bindHtml(undefined, { events: [] })).toThrow(/bus must be/);
    expect(() => bindHtml(new EventBus())).toThrow(/events must be/);
    expect(() => bindHtml(new EventBus(), { events: [], root: null })).toThrow(/not found/);
  });
});

describe('payloads', () => {
  it.each([
    ['<button value="x">', undefined],
    [
      '<p data-payload-id="007" data-payload-app-version="1.10">',
      { id: '007', appVersion: '1.10' },
    ],
    [`<p data-payload='{"a":1,"b":2}' data-payload-b="true">`, { a: 1, b: 'true' }],
    ['<input data-payload="[1]" data-payload-b="2">', [1]],
    ['<p data-payload="null">', null],
    ['<input value="a" data-payload-b="2">', { value: 'a', b: '2' }],
    ['<input type="radio" value="a" checked>', { value: 'a', checked: true }],
    ['<select multiple><option selected>a<option>b</select>', { value: ['a'] }],
  ])('reads %s', (html, payload) => {
    const { emitted } = bindPage(html.replace(/^<\w+/, '$& data-emit="ping -> ping"'));
    fire($('[data-emit]'), 'ping');
    expect(emitted).toEqual([['ping', payload]]);
  });

  it("takes a CustomEvent's detail in place of the element", () => {
    const { emitted } = bindPage(
      '<input data-emit="pick -> a"><input data-emit="pick -> b" data-payload-x="1">',
    );
    const detail = { day: 3 };
    dispatch(document.body.children, 'pick', detail);
    expect(emitted).toEqual([
      ['a', { day: 3 }],
      ['b', { day: 3, x: '1' }],
    ]);
    expect(emitted[0][1]).toBe(detail);
  });

  it('reads the payload when the event fires, not when a scheduled rule runs', () => {
    vi.useFakeTimers();
    const { emitted } = bindPage('<input value="then" data-emit="debounce(9) -> ping">');
    fire($('input'), 'input');
    $('input').value = 'later';
    vi.runAllTimers();
    expect(emitted).toEqual([['ping', { value: 'then' }]]);
  });
});

describe('mistakes', () => {
  it.each([
    ['click debounc(5) -> a', 'unknown modifier "debounc"; expected one of prevent'],
    ['click debounce -> a', 'expected an argument for debounce'],
    ['once(2) -> a', 'expected no argument for once'],
    ['delay(soon) -> a', 'expected a duration'],
    ['times(0) -> a', 'expected a whole number'],
    ['delay(1) frame -> a', 'frame is the second'],
    ['prevent passive -> a', 'not both'],
    ['except(>) -> a', 'expected a CSS selector'],
    ['key(hyper+k) -> a', 'key must be'],
    ['click, -> a', 'expected an event name'],
    ['click a', 'expected one event name'],
    ['save()', 'expected one event name'],
    ['click ->', 'expected one event name'],
    ['click -> a -> b', 'expected one ->'],
    ['@a -> b', 'is for data-do'],
    ['key(a -> b', 'expected a closing )'],
    ['a)', 'expected a bracket to open'],
    ['a\\', 'after the backslash'],
  ])('reports %j once when bound, and runs the other rule', async (rule, expected) => {
    const { names, errors } = bindPage(`<div></div><p data-emit="good; ${rule}"></p>`);
    expect(errors).toEqual([{ message: expect.stringContaining(expected), element: $('p') }]);
    expect(errors[0].message).toContain(`data-emit="${rule}"`);
    $('div').append($('p'));
    await nextMicrotask();
    $('p').click();
    expect([names(), errors.length]).toEqual([['good'], 1]);
  });

  it.each([
    ['data-emit="secret"', '"secret" is not allowed'],
    ['data-emit="count" data-payload="{"', 'expected JSON'],
    ['data-emit="count" data-payload-qty="many"', 'bad payload for "count": qty'],
    [`data-emit="count" data-payload-qty="${'1'.repeat(1_000_001)}"`, 'at most 1000000 characters'],
  ])('reports a bad name or payload once, when it fires (%#)', (attributes, expected) => {
    const events = { count: z.object({ qty: z.coerce.number() }) };
    const { emitted, errors } = bindPage(`<p ${attributes}></p>`, { events });
    expect(errors).toEqual([]);
    $('p').click();
    $('p').click();
    expect([emitted, errors]).toEqual([
      [],
      [{ message: expect.stringContaining(expected), element: $('p') }],
    ]);
  });

  it("reports to the bus's onError by default", () => {
    const { bus, errors } = setUp();
    bindHtml(bus, { events: [], signal: render('<p data-emit="("></p>') });
    expect(errors).toMatchObject([{ element: $('p') }]);
  });
});

it('fires ready once, and without complaint, for a name that only the next binding allows', async () => {
  vi.useFakeTimers();
  const html = '<p data-emit="ready delay(9) -> b:late; ready once -> b:once; ready -> never"></p>';
  const { bus, names, errors, signal } = bindPage(html, { events: ['a:*'] });
  bindHtml(bus, { events: ['b:*'], signal });
  await vi.runAllTimersAsync();
  expect(names()).toEqual(['b:once', 'b:late']);
  expect(errors).toMatchObject([{ message: expect.stringContaining('"never" is not allowed') }]);
});
