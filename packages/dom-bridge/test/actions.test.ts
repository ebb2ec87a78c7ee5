import { EventBus, hold, source } from '@bellwire/bus';
import { request, respond } from '@bellwire/bus/request';
import { persist, state } from '@bellwire/bus/state';
import { bindHtml } from '@bellwire/dom-bridge';
import { bindActions, hide, refresh, select, show } from '@bellwire/dom-bridge/actions';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { $, bindPage, fire, nextMicrotask, render } from './support.js';

/** Renders `html`, and triggers `rules` with a bus event that carries `payload`. */
function run(rules, html, payload = undefined, options = {}) {
  const page = bindPage(`<i></i>${html}`, options);
  $('i').dataset.do = rules.replace(/^|; /g, '$&@go -> ');
  $('i').click();
  page.bus.emit('go', payload);
  return page;
}

describe('actions', () => {
  it.each([
    ['add-class(a b) p', '<p class="a"></p>', '<p class="a b"></p>'],
    ['remove-class(a  c) p', '<p class="a b"></p>', '<p class="b"></p>'],
    ['toggle-class(a b) p', '<p class="a"></p>', '<p class="b"></p>'],
    [
      'toggle-class(a, $yes) p; toggle-class(b, $missing) p',
      '<p class="a b"></p>',
      '<p class="a"></p>',
    ],
    ['SET-ATTRIBUTE (title, "a, b") p', '<p></p>', '<p title="a, b"></p>'],
    [
      'set-attribute(title, JavaScript: a guide) p',
      '<p></p>',
      '<p title="JavaScript: a guide"></p>',
    ],
    ['set-attribute(aria-busy, !$yes) p', '<p></p>', '<p aria-busy="false"></p>'],
    ['remove-attribute(title) p', '<p title="a"></p>', '<p></p>'],
    [
      'toggle-attribute(inert) p; toggle-attribute(lang, false) p',
      '<p lang="en"></p>',
      '<p inert=""></p>',
    ],
    ['remove p, b', '<p></p><b></b><u></u>', '<u></u>'],
    ['hide .none; show-modal p; open p; close p; reset p; set-value(a) p', '<p></p>', '<p></p>'],
  ])('%s', (rules, before, after) => {
    const { errors } = run(rules, before, { yes: true });
    $('i').remove();
    expect([document.body.innerHTML, errors]).toEqual([after, []]);
  });

  it.each([
    ['$name', '<img src=x>'],
    ['$user.home.city', 'Oslo'],
    ['$list.length', '2'],
    ['$zero', '0'],
    ['$missing.inner', ''],
    ['$constructor', ''],
    ['$__proto__', ''],
    ['$5.00', '$5.00'],
    ["'$name'", '$name'],
    ['\\$name', '$name'],
    ['Hi $name', 'Hi $name'],
    ["Don't", "Don't"],
    ['" a;b->c) "', ' a;b->c) '],
    ['a\\, b (c)', 'a, b (c)'],
    ['""', ''],
  ])('set-text(%s) writes the text %j', (argument, text) => {
    const payload = {
      name: '<img src=x>',
      user: { home: { city: 'Oslo' } },
      list: [1, 2],
      zero: 0,
    };
    const { errors } = run(`set-text(${argument}) p`, '<p>old</p>', payload);
    expect([$('p').textContent, $('p').children.length, errors]).toEqual([text, 0, []]);
  });

  it('sets values, and fires input and change only for those that change', () => {
    const { names } = run(
      'set-value(a) #same, #other; set-value #emptied; set-value(CHECKED) [type]; set-value($) select',
      `<div data-emit="input -> input; change -> change">
        <input id="same" value="a"><input id="other"><textarea id="emptied">a</textarea><input type="checkbox">
        <select multiple><option>a<option>b<option selected>c</select></div>`,
      ['a', 'b'],
    );
    expect(names()).toEqual(['go', ...Array(4).fill(['input', 'change']).flat()]);
    expect([
      $('#other').value,
      $('#emptied').value,
      $('[type]').checked,
      $('select').selectedOptions.length,
    ]).toEqual(['a', '', true, 2]);
  });

  it.each(['1', '2'])('picks the radio whose value is %s', (value) => {
    run(
      'set-value($) [name=size]',
      [1, 2, 3].map((size) => `<input type="radio" name="size" value="${size}">`).join(''),
      value,
    );
    expect($(':checked').value).toBe(value);
  });

  it('writes sanitized HTML whose rules are inert, and goes on working', async () => {
    const sanitize = (html) => html.replace('<hr>', '');
    const { bus, names } = bindPage('<p data-do="@go -> set-html($)"></p>', { sanitize });
    bus.emit('go', '<hr><b data-emit="a; ready -> b" data-do="remove">in</b>');
    await nextMicrotask();
    $('b').click();
    expect([names(), !!$('b'), !!$('hr')]).toEqual([['go'], true, false]);
    bus.emit('go', '<u>next</u>');
    expect($('p').innerHTML).toBe('<u>next</u>');
  });

  it('runs data-emit first, with the payload read before either, on different roots too', () => {
    const signal = render(
      '<form data-do="reset; set-text($name) find(b)" data-emit="save"><input name="name"><b></b></form>',
    );
    const bus = new EventBus();
    const seen = [];
    bindActions({ root: $('form'), signal });
    bindHtml(bus, { events: ['save'], signal });
    bus.on('save', ({ name }) => {
      seen.push(name, $('input').value);
      $('input').value = 'changed';
      delete $('form').dataset.do;
    });
    $('input').value = 'Ada';
    fire($('form'), 'submit');
    expect([seen, $('input').value, $('b').textContent]).toEqual([['Ada', 'Ada'], '', 'Ada']);
  });

  it('runs an action once however many bindings there are, and looks selectors up in the root', () => {
    const { signal } = bindPage('<p></p><div><b data-do="toggle-class(on) p"></b><p></p></div>');
    bindActions({ root: $('div'), signal });
    bindActions({ root: $('div'), signal });
    $('b').click();
    expect([...document.querySelectorAll('p')].map(({ className }) => className)).toEqual([
      '',
      'on',
    ]);
    expect(select($('b'), 'p')).toEqual([$('div p')]);
  });
});

describe('bus triggers', () => {
  it('applies a retained payload when an element is bound, and unsubscribes when it goes', async () => {
    const { bus } = bindPage('<div></div>', { retained: { user: { name: 'Ada' } } });
    $('div').innerHTML =
      '<p data-do="@user -> set-text($name)"></p><b data-do="@user once -> set-text($name)"></b>';
    await nextMicrotask();
    bus.emit('user', { name: 'Grace' });
    expect($('div').textContent).toBe('GraceAda');
    $('div').remove();
    await nextMicrotask();
    expect(bus.listenerCount('user')).toBe(0);
  });

  it('hears only allowed names, through their schema, and takes up a later binding', () => {
    const html = '<p data-do="@count -> set-text($)"></p><b data-do="@secret -> set-text($)"></b>';
    const { bus, errors, signal } = bindPage(html, {
      events: { count: z.coerce.number() },
      retained: { secret: 'x' },
    });
    for (const payload of ['007', 'many']) bus.emit('count', payload);
    bus.emit('secret', 'y');
    expect([document.body.textContent, errors.map(({ element }) => element)]).toEqual([
      '7',
      [$('p'), $('b')],
    ]);
    bindActions({ bus, events: ['secret'], signal });
    expect([document.body.textContent, bus.listenerCount('secret')]).toEqual(['7y', 1]);
  });

  it('reports @name where there is no bus, and refuses wrong arguments', () => {
    const errors = [];
    bindActions({
      signal: render('<p data-do="@a -> hide"></p>'),
      onError: (error) => errors.push(error.message),
    });
    expect(errors).toEqual([expect.stringContaining('needs a bus')]);
    for (const options of [new EventBus(), { events: ['a'] }, { bus: {} }, { sanitize: true }]) {
      expect(() => bindActions(options)).toThrow(TypeError);
    }
  });
});

describe('refresh', () => {
  it('applies retained payloads again at or below its root, and only those that are allowed', () => {
    const rule = (name) => `<p data-do="@${name} -> set-text($)"></p>`;
    const { bus, names, errors } = bindPage(
      `<div>${['user', 'secret', 'passing'].map(rule).join('')}</div>${rule('user')}`,
      { retained: { user: 'Ada', secret: 'x' }, events: ['user', 'passing'] },
    );
    bus.emit('passing', 'gone');
    for (const each of document.querySelectorAll('p')) each.textContent = '-';
    refresh($('div'));
    expect([document.body.textContent, names(), errors]).toEqual(['Ada---', ['passing'], []]);
    refresh($('div + p'));
    expect(document.body.textContent).toBe('Ada--Ada');
  });

  it('applies a payload once to a rule that is not bound yet', async () => {
    bindPage('<div></div>', { retained: { go: 1 } });
    $('div').innerHTML = '<p data-do="@go -> toggle-class(on)"></p>';
    refresh();
    expect($('p').className).toBe('on');
    await nextMicrotask();
    expect($('p').className).toBe('on');
  });

  it('throws a TypeError for a root that was not found', () => {
    expect(() => refresh(null)).toThrow(/root must be .* not found/);
  });
});

describe('refusals', () => {
  const TARGETS = '<a></a><svg><a></a><set></set></svg>';
  const expectRefusal = (html, act) => {
    const { errors } = act();
    $('i').remove();
    expect(document.body.innerHTML).toBe(html);
    expect(errors).toEqual([
      expect.objectContaining({ message: expect.stringContaining('refused') }),
    ]);
  };

  it.each([
    'onclick',
    'OnBegin',
    'action',
    'FormAction',
    'attributeName',
    'data-do',
    'DATA-EMIT',
    'data-payload-id',
    'data-panel-slug',
    'data-bellwire-ignore',
  ])('does not set, toggle or remove %s', (name) => {
    for (const action of [
      'set-attribute($, x)',
      `toggle-attribute(${name})`,
      'remove-attribute($)',
    ]) {
      expectRefusal(TARGETS, () => run(`${action} a, set`, TARGETS, name));
    }
  });

  it.each([
    'javascript:x',
    'JaVaScRiPt:x',
    ' \u0001 javascript:x',
    'java\tscr\nipt\r:x',
    '#a; javascript:x',
  ])('writes no %j', (url) => {
    for (const name of ['href', 'xlink:href', 'to', 'values', 'SRC']) {
      expectRefusal(TARGETS, () => run(`set-attribute(${name}, $) a, set`, TARGETS, url));
    }
  });

  it.each([
    ...'script style base meta link iframe object embed'.split(' '),
    'svg script',
    'svg style',
  ])('leaves a %s alone', (tags) => {
    render(
      tags
        .split(' ')
        .map((tag) => `<${tag}>`)
        .join('') + `</${tags.split(' ').at(-1)}>`,
    );
    const html = document.body.innerHTML;
    const page = bindPage('', { sanitize: String });
    for (const action of [
      'set-text(x)',
      'set-html(x)',
      'set-attribute(src, x)',
      'toggle-attribute(src)',
      'add-class(x)',
      'toggle',
    ]) {
      document.body.innerHTML = `<i data-do="${action} body ${tags}"></i>${html}`;
      $('i').click();
      expectRefusal(html, () => ({ errors: page.errors.splice(0) }));
    }
  });

  it('writes no HTML without sanitize', () => {
    expectRefusal('<p></p>', () => run('set-html($) p', '<p></p>', '<b></b>'));
  });
});

describe('mistakes', () => {
  it.each([
    ['shwo #a', 'unknown action "shwo"; expected one of show'],
    ['constructor', 'unknown action'],
    ['hide >>', 'expected a CSS selector'],
    ['hide closest(>>)', 'expected a CSS selector'],
    ['hide closest', 'expected a selector for closest'],
    ['hide parent .card', 'unknown step ".card"'],
    ['hide eq(one)', 'expected a whole number'],
    ['hide first(p)', 'expected no argument'],
    ['add-class', 'expected add-class(classes)'],
    ['set-attribute(title,)', 'expected set-attribute(name, value)'],
    ['set-text(a, b)', 'quote text that has a comma'],
    ['hide(#a)', 'with no arguments'],
    ['toggle(#a)', 'expected true, false or a $field'],
    ['ready -> reload', 'refused to reload on ready'],
    ['click ->', 'expected an action'],
    ['keyup -> set-attribute(onclick, x)', 'refused to change onclick'],
  ])('reports %j once, and runs the other rule', (rule, expected) => {
    const { errors } = bindPage(`<p data-do="${rule}; add-class(ran)"></p>`);
    $('p').click();
    expect([errors, $('p').className]).toEqual([
      [{ message: expect.stringContaining(expected), element: $('p') }],
      'ran',
    ]);
  });
});

describe('select', () => {
  const TREE = `
    <main id="main"><ul id="list" class="card">
      <li id="a" class="odd"><b id="a1"></b></li><li id="b"><b id="b1"><u id="b2"></u></b></li>
      <li id="c" class="odd"></li><li id="d"></li><li id="e" class="odd"><first-name id="e1"></first-name></li>
    </ul></main>`;

  it.each([
    ['', 'c'],
    ['self', 'c'],
    ['.odd, b', 'a a1 b1 c e'],
    ['first-name', 'e1'],
    ['all(b, u)', 'a1 b1 b2'],
    ['closest(li)', 'c'],
    ['Closest(.card) find(b)', 'a1 b1'],
    ['parent find-until(#b, b)', 'a c d e e1'],
    ['parent(p)', ''],
    ['parent children(.odd)', 'a c e'],
    ['siblings', 'a b d e'],
    ['all(#a, #b) siblings', 'a b c d e'],
    ['all(li) parent', 'list'],
    ['all(#list, #b) children', 'a b b1 c d e'],
    ['next', 'd'],
    ['next(.odd)', ''],
    ['prev', 'b'],
    ['next-all', 'd e'],
    ['next-all(.odd)', 'e'],
    ['next-until(.odd)', 'd'],
    ['prev-all', 'b a'],
    ['all(#b, #e) prev-all', 'd c b a'],
    ['prev-until(.odd)', 'b'],
    ['parents([id])', 'list main'],
    ['all(u) parents-until(ul)', 'b1 b'],
    ['prev-all first', 'b'],
    ['prev-all last', 'a'],
    ['siblings eq(1)', 'b'],
    ['siblings eq(-1)', 'e'],
    ['siblings eq(9)', ''],
    ['prev-all filter(li)', 'b a'],
    ['siblings not(".odd")', 'b d'],
  ])('%j gives %j', (target, ids) => {
    render(TREE);
    expect(
      select($('#c'), target)
        .map(({ id }) => id)
        .join(' '),
    ).toBe(ids);
  });

  it('throws a TypeError for a bad target or no element', () => {
    expect(() => select(document.body, 'next nope')).toThrow(TypeError);
    expect(() => select(null, 'next')).toThrow(/not found/);
  });
});

it('fires show and hide events that leave a shadow root, and cannot be cancelled', () => {
  const signal = render('<div></div>');
  const panel = $('div')
    .attachShadow({ mode: 'open' })
    .appendChild(document.createElement('details'));
  const heard = [];
  for (const name of ['bellwire:show', 'bellwire:hide']) {
    document.addEventListener(
      name,
      ({ type, cancelable, detail }) => heard.push([type, cancelable, detail]),
      { signal },
    );
  }
  show(panel);
  hide(panel);
  expect(heard).toEqual([
    ['bellwire:show', false, null],
    ['bellwire:hide', false, null],
  ]);
});

it("shows a state's default after forget, and leaves the rules of other names alone", () => {
  const { bus } = bindPage(
    '<b data-do="@name -> set-text($)"></b><i data-do="@token -> set-text($)"></i>',
  );
  state(bus, 'name', 'Guest').set('Ada');
  bus.emit('token', 'abc');
  expect($('b').textContent).toBe('Ada');

  bus.forget();
  expect([$('b').textContent, $('i').textContent]).toEqual(['Guest', 'abc']);
});

describe('a rule on a held name', () => {
  const SPINNER = '<p data-do="@save -> toggle-class(busy)"></p>';
  const settle = () => new Promise((resolve) => setTimeout(resolve));

  it('shows each event once, and leaves it for the module that is loading', async () => {
    const { bus } = bindPage(SPINNER);
    const [saved, loads] = [[], []];
    const onError = () => {};
    hold(bus, 'save', { load: () => new Promise((...settle) => loads.push(settle)), onError });
    bus.emit('save', 1);
    loads[0][1](new Error('Offline'));
    await settle();
    bus.emit('save', 2);
    bus.emit('save', 3);
    document.body.insertAdjacentHTML('beforeend', SPINNER);
    await settle();
    bus.on('save', (id) => saved.push(id));
    loads[1][0]();
    await settle();
    const classes = [...document.querySelectorAll('p')].map(({ className }) => className);
    expect([saved, classes]).toEqual([
      [1, 2, 3],
      ['busy', 'busy'],
    ]);
  });

  it.each([
    ['has no load', {}],
    ['has loaded a module that does not listen', { load: () => {} }],
  ])('takes the event if the hold %s', async (_name, options) => {
    const { bus } = bindPage(SPINNER);
    const heard = [];
    hold(bus, 'save', options);
    bus.emit('save');
    await settle();
    bus.on('save', () => heard.push('late'));
    await settle();
    expect([$('p').className, heard]).toEqual(['busy', []]);
  });

  it('does not keep a request from starting the load, and still starts a source', async () => {
    const { bus } = bindPage(SPINNER);
    const started = [];
    source(bus, 'save', () => void started.push('source'));
    hold(bus, 'save', { load: () => respond(bus, 'save', () => 'saved') });
    expect([await request(bus, 'save'), started]).toEqual(['saved', ['source']]);
  });
});

describe('modules in any order', () => {
  it('may persist a name, and then allow it, on a page that is already bound', async () => {
    const earlier = new EventBus();
    const stop = persist(earlier, 'app', { events: ['theme', 'secret'] });
    for (const type of ['theme', 'secret']) earlier.emit(type, 'dark');
    stop();
    const html = '<p data-do="@theme -> set-text($)"></p><i data-do="@secret -> set-text($)"></i>';
    const { bus, errors, signal } = bindPage(html, { events: [] });
    persist(bus, 'app', { events: ['theme', 'secret'], signal });
    bindActions({ bus, events: ['theme'], signal });
    await nextMicrotask();
    localStorage.clear();
    expect([document.body.textContent, errors]).toMatchObject(['dark', [{ element: $('i') }]]);
  });

  it('may bind before state, and each rule shows the default once', async () => {
    const rule = '<p data-do="@count -> set-text($); @count -> toggle-class(shown)"></p>';
    const { bus } = bindPage(rule);
    state(bus, 'count', 0);
    document.body.insertAdjacentHTML('beforeend', rule);
    refresh(document.body.lastChild);
    await nextMicrotask();
    const shown = [...document.body.children].map((each) => each.className + each.textContent);
    expect(shown).toEqual(['shown0', 'shown0']);
  });
});

it.each([
  [{ checked: false }, { checked: true }],
  [
    { checked: false, value: 'on' },
    { checked: true, value: 'on' },
  ],
  [
    { checked: false, value: '', type: 'text' },
    { checked: false, value: 'true' },
  ],
])('sets a custom element that has %o with set-value(true)', (properties, expected) => {
  const { bus } = bindPage('<my-switch data-do="@go -> set-value(true)"></my-switch>');
  const element = Object.assign($('my-switch'), properties);
  bus.emit('go');
  expect({ ...element }).toMatchObject(expected);
});
