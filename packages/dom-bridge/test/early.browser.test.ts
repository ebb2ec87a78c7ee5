// Input that comes before the page's modules. The server holds them back, under a strict policy.
import { readFileSync } from 'node:fs';
import { describe, expect } from 'vitest';
import { callsOf, it } from '../../../test/support/browser.js';

const STRICT = { 'content-security-policy': "default-src 'self'" };

/** Loads the modules after `load`, which a driver waits for. `expire()` skips the ten seconds. */
const LOADER = `Object.assign(window, { calls: [], errors: [], loaded: [] });
  const later = setTimeout;
  window.setTimeout = (task, delay) => (delay === 10000 ? (window.expire = task) : later(task, delay));
  addEventListener('click', () => (window.clicks = (window.clicks ?? 0) + 1));
  addEventListener('load', () => later(async () => {
    for (const name of ['first', 'second']) {
      await import('./' + name + '.js').catch((error) => errors.push(error.message));
      await new Promise((resolve) => later(resolve, 20));
      loaded.push(name);
    }
  }));`;

const BUS = `import { EventBus } from '/bellwire/standalone.js';
  export const bus = new EventBus({ onError: (error) => errors.push(error.message) });`;

const IMPORTS = `import { bindActions, bindHtml, persist, state } from '/bellwire/standalone.js';
  import { bus } from './bus.js';
  const log = (filter) => bus.onAny(filter, ({ type, payload }) => calls.push([type, payload ?? null]));`;

const BIND_ALL = `bindHtml(bus, { events: ['*'] }); bindActions({ bus, events: ['*'] }); log('*');`;

/** `load(name, code)` lets the server send that module, and waits until it has run. */
async function openEarly({ site, tabs }, html, script = '/bellwire/early.js') {
  const send = {};
  const held = (name) => new Promise((resolve) => (send[name] = resolve));
  const url = await site(
    {
      'index.html': `<!doctype html><script src="loader.js"></script><script src="${script}"></script>${html}`,
      'loader.js': LOADER,
      'bus.js': BUS,
      'early-v1.js': readFileSync(new URL('./early-v1.js', import.meta.url)),
      'first.js': held('first'),
      'second.js': held('second'),
      'sent.html': '<!doctype html><p>Sent</p>',
    },
    STRICT,
  );
  const page = await tabs.visit(url);
  async function load(name, code) {
    send[name](IMPORTS + code);
    await expect.poll(() => page.evaluate(() => loaded)).toContain(name);
  }
  return { page, load };
}

const valuesOf = (page) => page.$$eval('input', (all) => all.map(({ value }) => value));
const errorsOf = (page) => page.evaluate(() => errors);

describe.for(['/bellwire/early.js', 'early-v1.js'])('with %s', (script) => {
  it('runs early clicks and submits once, in order, and only their rules', async ({
    site,
    tabs,
  }) => {
    const { page, load } = await openEarly(
      { site, tabs },
      `<div data-emit="except(b) -> around">
        <button id="a" data-emit="stop -> a">A</button><b>Other</b></div>
      <form data-emit="save" data-do="reset"><input name="text"><button name="how" value="now">Save</button></form>
      <label><input type="checkbox" value="" data-emit="click -> tick"> Tick</label>
      <p data-bellwire-ignore><button id="theirs" data-emit="theirs">No</button></p>`,
      script,
    );
    await page.click('label', { x: 40, y: 8 });
    await page.click('[name=text]');
    await page.keyboard.type('Ada\n\n');
    for (const selector of ['#a', '#a', 'b', '#theirs']) await page.click(selector);
    const count = await page.evaluate(() => clicks);
    await load('first', BIND_ALL);

    expect(await callsOf(page)).toEqual([
      ['tick', { value: '', checked: true }],
      ['save', { text: 'Ada', how: 'now' }],
      ['a', null],
    ]);
    expect(await page.evaluate(() => [clicks, location.search, errors])).toEqual([count, '', []]);
    await page.click('#a');
    await load('second', BIND_ALL.replace("log('*');", ''));
    expect([await callsOf(page), await valuesOf(page)]).toEqual([[['a', null]], ['', '']]);
  });
});

it("keeps presses for a later module, with the payload from before the form's reset", async ({
  site,
  tabs,
}) => {
  const { page, load } = await openEarly(
    { site, tabs },
    `<form data-emit="save" data-do="reset"><input name="text"></form>
    <button id="now" data-emit="now">Now</button> <button id="late" data-emit="late">Late</button>
    <input id="box" type="checkbox" data-emit="box">`,
  );
  await page.click('input');
  await page.keyboard.type('one\n');
  await load('first', `bindHtml(bus, { events: ['now'] }); bindActions(); log('*');`);
  await page.keyboard.type('two\n');
  for (const selector of ['#late', '#now', '#late', '#box']) await page.click(selector);
  expect(await callsOf(page)).toEqual([['now', null]]);

  await load('second', `bindHtml(bus, { events: ['save', 'late', 'box'] });`);
  expect([await callsOf(page), await valuesOf(page), await errorsOf(page)]).toEqual([
    [
      ['save', { text: 'one' }],
      ['late', null],
      ['box', { value: 'on', checked: true }],
    ],
    ['two', 'on'],
    [],
  ]);
});

it('sends each submit of a form whose other rules are still waiting', async ({ site, tabs }) => {
  const html = '<form data-emit="save; count" data-do="add-class(sent)"><input name="text"></form>';
  const { page, load } = await openEarly({ site, tabs }, html);
  await load('first', `bindHtml(bus, { events: ['save'] }); log('*');`);
  await page.click('input');
  await page.keyboard.type('a\nb\n');
  await load('second', 'bindActions();');
  expect([await callsOf(page), await page.getAttribute('form', 'class')]).toEqual([
    [
      ['save', { text: 'a' }],
      ['save', { text: 'ab' }],
    ],
    'sent',
  ]);
});

it('runs a change rule once, keeps text over a late ready rule, and finds the plain click', async ({
  site,
  tabs,
}) => {
  const { page, load } = await openEarly(
    { site, tabs },
    `<button data-emit="click plain -> open">Open</button><input id="free"><input id="text" data-emit="change -> changed">
    <p data-do="ready -> set-value(Default) #free">Text</p>`,
  );
  await page.keyboard.down('Shift');
  await page.click('button');
  await page.keyboard.up('Shift');
  await page.click('button');
  for (const field of ['#free', '#text']) {
    await page.click(field);
    await page.keyboard.type('mine');
  }
  await load('first', `bindHtml(bus, { events: ['*'] }); log('*');`);
  await load('second', 'bindActions();');
  await page.click('p');
  expect([await callsOf(page), await valuesOf(page)]).toEqual([
    [
      ['open', null],
      ['changed', { value: 'mine' }],
    ],
    ['mine', 'mine'],
  ]);
});

const STORE = `state(bus, 'draft', { title: '', text: '', size: 's' }); persist(bus, 'site', { events: ['draft'] });`;

it.for([
  ['before', STORE + BIND_ALL, ''],
  ['after', BIND_ALL + STORE, ''],
  [
    'between its bindings',
    `${STORE} bindActions({ bus, events: ['*'] }); log('*');`,
    `bindHtml(bus, { events: ['*'] });`,
  ],
])('keeps typed text over a draft that loads %s', async ([, first, second], { site, tabs }) => {
  const field = (name, more = '') =>
    `<input name="${name}" data-do="@draft -> set-value($${name})" ${more}>`;
  const { page, load } = await openEarly(
    { site, tabs },
    `<form data-emit="input -> draft">${field('title')}${field('text', 'id="text" data-emit="change -> changed"')}
      ${field('size', 'type="radio" value="s"')}${field('size', 'type="radio" value="l" id="large"')}</form>`,
  );
  await page.evaluate(() => {
    const payload = { title: 'Stored', text: 'Stored', size: 's' };
    const record = {
      bellwire: 1,
      kind: 'retained',
      type: 'draft',
      payload,
      origin: 'o',
      sequence: 1,
      time: 1,
    };
    localStorage.setItem('site:draft', JSON.stringify(record));
    document.querySelector('input').value = 'Set by a script';
  });
  await page.click('#large');
  await page.click('#text');
  await page.keyboard.type('Typed');
  await load('first', first);
  await load('second', second);

  const draft = { title: 'Stored', text: 'Typed', size: 'l' };
  const calls = await callsOf(page);
  expect(await page.evaluate(() => Object.fromEntries(new FormData(document.forms[0])))).toEqual(
    draft,
  );
  expect(await page.evaluate(() => JSON.parse(localStorage['site:draft']).payload)).toEqual(draft);
  expect(calls.filter(([type]) => type === 'changed')).toEqual([['changed', { value: 'Typed' }]]);
});

it('prevents a submit exactly when a rule would', async ({ site, tabs }) => {
  const forms = [
    ...[
      'save',
      'once -> save',
      'submit->save',
      'input, submit once -> save',
      'debounce(1) -> save',
      '-> save',
      'request(save)',
      'input -> a; save',
      'input -> save',
      'passive -> save',
      'submit passive -> save',
      'key(enter) -> save',
      'prevent key(enter) -> save',
      'click -> submit',
      'resubmit -> save',
      ' ; ',
      'input except([a=";"]) -> a',
    ].map((rule) => `<form data-emit='${rule}'></form>`),
    '<form data-do="reset"></form>',
    '<form data-emit="save" method="dialog"></form>',
    '<form data-emit="save"><input name="method" value="dialog"></form>',
    '<form data-emit="save" data-bellwire-ignore></form>',
    ...['save', 'submit -> save', 'submit self -> save'].map(
      (rule) => `<div data-emit="${rule}"><form></form></div>`,
    ),
    '<div data-emit="submit -> save"><form data-bellwire-ignore></form></div>',
  ];
  const { page, load } = await openEarly({ site, tabs }, forms.join(''));
  const submitAll = () =>
    page.$$eval('form', (all) =>
      all.map((form) => {
        let isPrevented;
        // Firefox submits the form for a synthetic event too.
        const note = (event) => ((isPrevented = event.defaultPrevented), event.preventDefault());
        addEventListener('submit', note, { once: true });
        form.dispatchEvent(new Event('submit', { bubbles: true, cancelable: true }));
        return isPrevented;
      }),
    );
  const early = await submitAll();
  await load('first', BIND_ALL);
  expect(early).toEqual(await submitAll());
  expect(new Set(early)).toEqual(new Set([true, false]));
});

describe('ten seconds after load', () => {
  it('a form that is never bound submits', async ({ site, tabs }) => {
    const html = '<form action="sent.html" data-emit="save"><input name="text"></form>';
    const { page, load } = await openEarly({ site, tabs }, html);
    for (const name of ['first', 'second']) await load(name, '');
    await page.click('input');
    await page.keyboard.type('a\n');
    await page.evaluate(() => expire());
    await page.navigateBy(() => page.keyboard.press('Enter'));
    expect(await page.evaluate(() => location.search)).toBe('?text=a');
  });

  it.for([
    ['is still not allowed', `bindHtml(bus, { events: [] });`, /"save" is not allowed/],
    ['has no binding until later', '', /early click was dropped/],
  ])('a press whose name %s is reported, and not run', async ([, first, error], { site, tabs }) => {
    const { page, load } = await openEarly(
      { site, tabs },
      '<button data-emit="save">Save</button>',
    );
    await page.click('button');
    await load('first', first);
    expect(await errorsOf(page)).toEqual([]);
    await page.evaluate(() => expire());
    await load('second', BIND_ALL);
    expect([await callsOf(page), await errorsOf(page)]).toEqual([
      [],
      [expect.stringMatching(error)],
    ]);
  });
});

it('is part of auto.js', async ({ site, tabs }) => {
  let send;
  const url = await site(
    {
      'index.html': '<!doctype html><body></body>',
      'inner.html': `<!doctype html><script src="/bellwire/auto.js"></script><script type="module" src="main.js"></script>
        <form data-emit="save"><button name="how" value="now">Save</button></form>`,
      'main.js': new Promise((resolve) => (send = resolve)),
    },
    STRICT,
  );
  // The page is in a frame, because a driver would wait for its module.
  const page = await tabs.visit(url);
  await page.evaluate(() => {
    window.calls = [];
    document.body.append(Object.assign(document.createElement('iframe'), { src: 'inner.html' }));
  });
  const findButton = () =>
    page.$eval('iframe', (frame) => {
      const inner = frame.contentDocument.querySelector('button')?.getBoundingClientRect();
      const outer = frame.getBoundingClientRect();
      return inner && [outer.x + inner.x + 10, outer.y + inner.y + 10].map(Math.round);
    });
  await expect.poll(findButton).toBeTruthy();
  await page.nextFrames();
  await page.mouse.click(...(await findButton()));
  send(`bellwire.bus.on('save', (fields) => parent.calls.push(fields));`);
  await expect.poll(() => page.evaluate(() => calls)).toEqual([{ how: 'now' }]);
});

describe.for([
  [
    'an emit',
    'data-emit="save" data-do="reset"',
    `bus.on('save', (fields) => calls.push(fields));`,
  ],
  [
    'a request',
    'data-emit="request(save)" data-do="bellwire:done -> reset"',
    `(await import('/bellwire/standalone.js')).respond(bus, 'save', (fields) => calls.push(fields));`,
  ],
])('an early submit that makes %s', ([, rules, listen]) => {
  const FORM = `<form ${rules}><input name="name"><input name="seats" data-do="@draft -> set-value($seats)">
    <input type="hidden" name="token" data-do="@draft -> set-value($token)"><button>Book</button></form>`;
  const START = `${listen} state(bus, 'draft', { seats: '9', token: 'abc' });
    bindHtml(bus, { events: ['save'] }); bindActions({ bus, events: ['draft'] });`;

  it.for([
    ['before any binding', false],
    ['between two bindings', true],
  ])(
    'sends what was submitted %s, and keeps what was typed since',
    async ([, isBound], { site, tabs }) => {
      const { page, load } = await openEarly({ site, tabs }, FORM);
      if (isBound) await load('first', `bindHtml(bus, { events: ['other'] });`);
      await page.click('input');
      await page.keyboard.type('Grace\n, Al');
      await load(isBound ? 'second' : 'first', START);
      expect(await callsOf(page)).toEqual([{ name: 'Grace', seats: '', token: 'abc' }]);
      expect([await valuesOf(page), await errorsOf(page)]).toEqual([['Grace, Al', '9', 'abc'], []]);
    },
  );

  it('resets a form that only a rule has changed since', async ({ site, tabs }) => {
    const { page, load } = await openEarly({ site, tabs }, FORM);
    await page.click('input');
    await page.keyboard.type('Grace\n');
    await load('first', START);
    expect(await valuesOf(page)).toEqual(['', '', 'abc']);
  });
});
