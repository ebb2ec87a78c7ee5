import { describe, expect } from 'vitest';
import { expectTexts, expectUsable, screenshot } from '../../../examples/test/support.js';
import { callsOf, it, WIDTHS } from '../../../test/support/browser.js';

const pageWith = (
  html = '',
  setUp = '',
  options = '{}',
) => `<html lang="en"><title>Page</title><main><h1>Page</h1>${html}</main>
  <script type="module">
    import { inspect } from '/inspector/inspector.js';
    window.bus = new bellwire.EventBus({ retain: ['user'], onError() {} });
    window.recording = inspect(bus, ${options});
    ${setUp}
  </script>`;

const VIEWS = ['Events', 'Flow', 'Listeners', 'Problems'];
const select = (page, view) => page.click(`#tab-${VIEWS.indexOf(view)}`);
const problemsOf = (page) =>
  page.evaluate(() => recording.problems().map(({ message }) => message));

async function openPanel(open, html, width = undefined) {
  const page = await open(html, width);
  await page.click('.opener');
  return page;
}

/** A busy page: 50 event names and 10,000 events of many kinds. */
const BUSY = `
  const names = ['cart', 'auth', 'search', 'editor', 'toast'].flatMap((area) =>
    'add remove clear open close load save change focus reset'.split(' ').map((verb) => area + ':' + verb));
  names.forEach((name, index) => {
    bus.on(name, function render() {});
    if (index % 3 === 0) bus.on(name, function persist({ turn }) { if (turn % 7 === 0) bus.emit('user', { name: 'Ada' }); });
    if (index === 1) for (const each of 'abcdef') bus.on(name, Object.defineProperty(() => {}, 'name', { value: 'plugin' + each }));
  });
  bus.on('auth:close', function signOut({ turn }) { if (turn % 4 === 0) throw new TypeError('session is undefined'); });
  bellwire.bridge(bus, document, { events: ['auth:*'], direction: 'to-dom' });
  bellwire.bindHtml(bus, { events: ['*'] });
  document.querySelector('button').click();
  for (let turn = 0; turn < 10000; turn++) bus.emit(names[(turn * 7) % 50], { turn, items: ['a1', 'b2'] });
  bus.emit('cart:ad', { id: 'a1' });`;

describe.for(WIDTHS)('at %i pixels', (width) => {
  it('passes axe in every view, empty and with 50 names and 10,000 events', async ({ open }) => {
    const states = {
      empty: pageWith(),
      busy: pageWith(
        '<button data-emit="auth:add" data-emitt="x">Add</button>',
        BUSY,
        '{ limit: 20000 }',
      ),
    };
    for (const [state, html] of Object.entries(states)) {
      const page = await openPanel(open, html, width);
      for (const view of VIEWS) {
        await select(page, view);
        await expectUsable(page, `inspector-${state}-${view}`, 'window');
      }
    }
  }, 120_000);
});

it('shows an event as held, and then as released or dropped, but never as unheard', async ({
  open,
}) => {
  const setUp = `bellwire.hold(bus, 'chart:*', { buffer: 2 });
    for (const type of ['chart:draw', 'chart:zoom', 'chart:print']) bus.emit(type, { id: 7 });`;
  const page = await openPanel(open, pageWith('', setUp));
  await expectTexts(page, '.outcome .badge', ['held, waiting', 'held, waiting', 'held, dropped']);
  await page.click('.event summary');
  await expect.poll(() => page.innerText('.event dl')).toContain('waiting for a listener');

  await page.evaluate(() => void bus.on('chart:draw', function draw() {}));
  await expectTexts(page, '.outcome .badge', [
    'held, released',
    '1 heard',
    'held, waiting',
    'held, dropped',
  ]);
  await expectTexts(page, '.event .function', ['draw']);
  await expectUsable(page, 'inspector-held-Events', 'window');

  await select(page, 'Flow');
  await expect
    .poll(() => page.visibleTexts('.listeners .node'))
    .toEqual(
      [/^draw/, /^held, dropped/, /^held, waiting/].map((text) => expect.stringMatching(text)),
    );
  await expectUsable(page, 'inspector-held-Flow', 'window');
  expect(await problemsOf(page)).toEqual([]);
});

it('follows the dark scheme', async ({ open, skip }) => {
  const page = await openPanel(open, pageWith('<button data-emit="auth:add">Add</button>', BUSY));
  skip(!page.setScheme, 'the driver cannot change the colour scheme');
  const background = () => page.$eval('.panel', (panel) => getComputedStyle(panel).backgroundColor);
  const light = await background();
  await page.setScheme('dark');
  expect(await background()).not.toBe(light);
  for (const view of VIEWS) {
    await select(page, view);
    await expectUsable(page, `inspector-dark-${view}`, 'window');
  }
  await page.setScheme('light');
});

it('keeps few rows in the page after a burst, and a lane for each name', async ({ open }) => {
  const page = await openPanel(open, pageWith('<button>Add</button>', BUSY, '{ limit: 20000 }'));
  expect(await page.count('.event')).toBe(200);
  await page.click('.older');
  await expect.poll(() => page.count('.event')).toBe(400);
  await select(page, 'Flow');
  expect(await page.count('.node.name')).toBe(52);
  await page.click('.tools input');
  await page.keyboard.type('cart:remove');
  expect(await page.$$eval('.lane svg text', (all) => all.map((each) => each.textContent))).toEqual(
    ['200', '200', '200', '200', '200', '600'],
  );
});

it('nests, opens, emits again, pauses, filters and clears events', async ({ open }) => {
  const page = await openPanel(
    open,
    pageWith(
      '',
      `bus.on('save', function store() { bus.emit('user', { name: 'Ada' }); }); bus.emit('save', 7);`,
    ),
  );
  await expectTexts(page, '.event .name', ['save', 'user']);
  await expectTexts(page, '.caused', ['user']);
  await page.click('.event summary');
  await expectTexts(page, 'dd pre, dd .function', ['7', 'store']);
  await page.click('text=Emit again');
  await expectTexts(page, '.event .name', ['save', 'user', 'save', 'user']);
  expect(await page.count('.event[open]')).toBe(1);

  await page.click('text=Pause');
  await page.evaluate(() => bus.emit('user', null));
  await page.click('.tools input');
  await page.keyboard.type('USER');
  await expectTexts(page, '.event .name', ['user', 'user']);
  await page.click('text=Pause');
  await expectTexts(page, '.event .name', ['user', 'user', 'user']);
  await page.click('text=Clear');
  await expectTexts(page, '.event .name', []);
});

it('tells why nothing happened: only onAny heard, or a link does not carry the name', async ({
  open,
}) => {
  const page = await openPanel(
    open,
    pageWith(
      '',
      `
    bus.onAny(() => {});
    bus.on('cart:remove', function remove() {});
    bellwire.bridge(bus, document, { events: ['cart:clear'] });
    bus.emit('cart:remvoe');`,
    ),
  );
  await expectTexts(page, '.outcome span', ['only by onAny', '1 heard']);
  await page.click('summary');
  await expect
    .poll(() => page.innerText('dl'))
    .toContain('bridge (the DOM): the name is not on the allow-list.');
  await select(page, 'Flow');
  await expectTexts(page, '.node.name', ['cart:remove', 'cart:remvoe']);
  expect(await page.count('.node.warning')).toBe(1);
  await select(page, 'Listeners');
  await expectTexts(page, 'table:nth-child(2) td', ['bridge (the DOM)', 'cart:clear']);
});

it('tells links of one kind apart', async ({ open }) => {
  const page = await openPanel(
    open,
    pageWith(
      '<iframe title="Widget"></iframe>',
      `
    const { connect } = bellwire;
    connect(bus, '<b>shop</b>', { events: ['cart'] });
    connect(bus, new MessageChannel().port1, { events: ['cart'] });
    connect(bus, new BroadcastChannel('chat'), { events: ['message'] });
    connect(bus, document.querySelector('iframe').contentWindow, { events: ['size'], origin: location.origin });
    bus.emit('cart');`,
    ),
  );
  const [sent, notSent] = [
    ['connect (a MessagePort)', 'connect (channel "<b>shop</b>")'],
    ['connect (a window)', 'connect (channel "chat")'],
  ];
  await expectTexts(page, '.outcome span', [
    'to a MessagePort',
    'to channel "<b>shop</b>"',
    '0 heard',
  ]);
  await page.click('summary');
  await expectTexts(page, 'dd:nth-of-type(n + 4):not(:last-child)', [
    sent.join(', '),
    `${notSent.join(', ')}: the name is not on the allow-list.`,
  ]);
  await select(page, 'Listeners');
  await expectTexts(page, 'table:nth-child(2) td:first-child', [...sent, ...notSent].sort());
});

it("names the link that an event came by, an onAny's filter, and no line for Emit again", async ({
  open,
}) => {
  const page = await openPanel(
    open,
    pageWith(
      '',
      `
    const [other, { port1, port2 }] = [new bellwire.EventBus(), new MessageChannel()];
    bus.onAny(['cart:*', 'user'], () => {});
    bellwire.connect(bus, port1, { events: ['cart:add'] });
    bellwire.connect(other, port2, { events: ['*'] });
    other.emit('secret');
    other.emit('cart:add');`,
    ),
  );
  await expectTexts(page, '.source', Array(2).fill('from a MessagePort'));
  await page.click('.event:last-child summary');
  await page.click('.event:last-child dd button');
  await expectTexts(page, '.source', ['from a MessagePort', 'from a MessagePort', 'code']);
  await select(page, 'Listeners');
  await expectTexts(page, 'table:first-child .name', ['cart:*, user']);
});

it('finds a word that is deep in a long payload', async ({ open }) => {
  const setUp = `bus.emit('short', 1); bus.emit('long', { text: 'word '.repeat(100), a: { b: { c: { d: 'needle' } } } });`;
  const page = await openPanel(open, pageWith('', setUp));
  await page.click('[aria-label=Filter]');
  await page.keyboard.type('needle');
  await expectTexts(page, '.event .name', ['long']);
});

it.for(['', 'html, body { height: 100% }'])(
  'lets the end of a page scroll clear of it: %s',
  async (style, { open }) => {
    const html = `<style>${style}</style><div style="height: 2000px"></div><p id="end">The end</p>`;
    const page = await openPanel(open, pageWith(html));
    const heightOf = () =>
      page.evaluate(() => (scrollTo(0, 1e6), document.documentElement.scrollHeight));
    const edgeOf = (selector, edge) =>
      page.$eval(selector, (each, edge) => each.getBoundingClientRect()[edge], edge);
    const whileOpen = await heightOf();
    expect(await edgeOf('#end', 'bottom')).toBeLessThanOrEqual((await edgeOf('.panel', 'top')) + 1);
    await screenshot(page, 'inspector-page-end', 'window');
    await page.click('[aria-label=Close]');
    expect(await heightOf()).toBeLessThan(whileOpen - 100);
  },
);

it('shows persist as a link, with its key', async ({ open }) => {
  const page = await openPanel(
    open,
    pageWith(
      '',
      `
    const storage = { getItem() {}, setItem() {}, removeItem() {} };
    bellwire.persist(bus, 'todo-app', { events: ['todos'], storage });
    bellwire.state(bus, 'todos', []).set(['Buy milk']);`,
    ),
  );
  await expectTexts(page, '.outcome span', ['to persist', '0 heard']);
  await select(page, 'Listeners');
  await expectTexts(page, 'table:nth-child(2) td', ['persist (key "todo-app")', 'todos']);
});

it('marks a line whose listeners pile up over time', async ({ open }) => {
  const page = await openPanel(
    open,
    pageWith(
      '',
      `
    window.render = (time) => { Date.now = () => time; bus.on('ping', () => {}); };
    for (const type of 'abcdef') bus.on(type, () => {});`,
    ),
  );
  await select(page, 'Listeners');
  await page.evaluate(() => [1000, 2000, 3000].forEach(render));
  await expectTexts(page, 'td:nth-child(4)', ['6', 'growing 3']);
});

it('groups listeners by site, and follows their removal', async ({ open }) => {
  const page = await openPanel(
    open,
    pageWith(
      '<p data-do="@user -> set-text($)"></p>',
      `
    window.offs = ['a', 'b', 'b'].map((type) => [bus.on(type, function draw() {})][0]);
    bellwire.bindActions({ bus, events: ['user'] });
    bus.emit('user', 'Ada');`,
    ),
  );
  await select(page, 'Listeners');
  const cells = 'td:not(:first-child), td .site[title^="@"]';
  await expectTexts(page, cells, [
    'draw',
    'a, b',
    '3',
    '@user -> set-text($)',
    'data-do',
    'user',
    '1',
    '"Ada"',
  ]);
  await page.evaluate(() => offs.forEach((off) => off()));
  await expectTexts(page, 'caption', ['1 listener', '1 retained name']);
});

it('keeps names and payloads as text, be they markup, cyclic, huge or throwing', async ({
  open,
}) => {
  const page = await openPanel(
    open,
    pageWith(
      '',
      `
    const markup = '<img src="x" onerror="calls.push(1)">';
    const cyclic = { name: markup }; cyclic.self = cyclic;
    const { proxy, revoke } = Proxy.revocable({}, {}); revoke();
    bus.on(markup, Object.defineProperty(() => { throw new Error(markup); }, 'name', { value: markup }));
    for (const payload of [cyclic, new Array(5e6).fill(cyclic), 'x'.repeat(2e7), { get broken() { throw 1; } }, proxy, new Map([[1n, Symbol('s')]])]) bus.emit(markup, payload);
    bus.emit('user', cyclic);`,
    ),
  );
  await page.$$eval('.event', (rows) => rows.forEach((row) => (row.open = true)));
  await expect.poll(() => page.count('pre')).toBe(7);
  const texts = await page.$$eval('pre', (all) => all.map((each) => each.textContent));
  expect([texts[0], ...texts.slice(3, 6)]).toEqual([
    '{\n  name: "<img src=\\"x\\" onerror=\\"calls.push(1)\\">",\n  self: (circular)\n}',
    '{ broken: (throws) }',
    '(unreadable)',
    'Map { 1n => Symbol(s) }',
  ]);
  expect(Math.max(...texts.map(({ length }) => length))).toBeLessThan(15_000);
  for (const view of VIEWS) {
    await select(page, view);
    expect([await page.count('img'), await page.innerText(`#view-${VIEWS.indexOf(view)}`)]).toEqual(
      [0, expect.stringContaining('<img src=')],
    );
  }
});

describe('problems in markup', () => {
  it('are those of the page as it is now, each once', async ({ open }) => {
    const page = await open(
      pageWith(
        `
      <i data-emitt="a"></i><i data-emitt="a"></i><i data-dp="toggle next"></i><i data-panel-dismis></i><i data-paylod-id="1"></i>
      <i data-edit data-dot="1" data-to="show" data-id="1" data-payload-id="1" data-panel></i>
      <i data-emit="clik -> a; onse -> a; cart:changed -> a; secret"></i>
      <i data-bellwire-ignore><i data-emitt="users'"></i></i>
      <section><i data-do="toggle #none; @a -> hide"></i></section><i data-do="hide"></i>`,
        `bellwire.bindHtml(bus, { events: ['a'] }); bellwire.bindActions({ root: document.querySelector('section'), bus, events: ['a'] });`,
      ),
    );
    expect(await problemsOf(page)).toEqual([
      'data-emitt does nothing. Did you mean data-emit?',
      'data-dp does nothing. Did you mean data-do?',
      'data-panel-dismis does nothing. Did you mean data-panel-dismiss?',
      'data-paylod-id does nothing. Did you mean data-payload-id?',
      'data-emit="clik -> a" waits for an event called "clik". Did you mean "click"?',
      'data-emit="onse -> a" waits for an event called "onse". Did you mean "once"?',
      'data-emit="secret": "secret" is not in the events of bindHtml.',
      'data-do="toggle #none": its target matches nothing.',
      'No binding covers this data-do. Call bindActions on a root that holds it.',
    ]);
    await expectTexts(page, '.opener span', ['9']);
    await page.evaluate(() => document.querySelectorAll('i').forEach((each) => each.remove()));
    await expectTexts(page, '.opener span', []);
  });

  it('outline their element, as a markup source does, and can be dismissed', async ({ open }) => {
    const page = await openPanel(
      open,
      pageWith(
        '<button id="add" data-emit="user">Add</button><p id="slip" data-emitt="a">Slip</p>',
        `bellwire.bindHtml(bus, { events: ['*'] });`,
      ),
    );
    const boxOf = (selector) =>
      page.$eval(selector, (element) =>
        ['left', 'top'].map((side) => Math.round(element.getBoundingClientRect()[side])),
      );
    const expectOutline = async (selector) =>
      expect(await boxOf('.outline')).toEqual((await boxOf(selector)).map((side) => side - 2));
    await page.click('#add');
    await page.hover('.event summary');
    await expectOutline('#add');
    await select(page, 'Problems');
    await page.hover('.problem p');
    await expectOutline('#slip');
    await page.click('text=Dismiss');
    await expectTexts(page, '.problem', []);
    expect(await problemsOf(page)).toEqual([]);
  });
});

it("works by keyboard, and disturbs neither the page's panels nor its listeners", async ({
  open,
}) => {
  const page = await open(
    pageWith(
      '<nav data-panel-dismiss data-do="keydown outside -> hide">Menu</nav>',
      `
    bellwire.bindActions();
    bellwire.listen(document, 'keydown', () => calls.push('shortcut'), { key: '/' });
    bellwire.listen(document, 'click', () => calls.push('match'), { delegate: 'button' });`,
    ),
  );
  const focused = () =>
    page.$eval('bellwire-inspector', ({ shadowRoot }) => shadowRoot.activeElement.innerText.trim());
  await page.press('.opener', 'Enter');
  await page.keyboard.press('ArrowLeft');
  expect([await focused(), await page.isVisible('#view-3')]).toEqual(['Problems', true]);
  await page.keyboard.press('Tab');
  await page.keyboard.type('/');
  await page.click('text=Tall');
  await page.keyboard.press('Escape');
  expect([
    await focused(),
    await page.isVisible('.panel'),
    await page.isVisible('nav'),
    await callsOf(page),
  ]).toEqual(['Bellwire', false, true, []]);
});

it("is unaffected by the page's CSS, and leaves nothing behind", async ({ open }) => {
  const page = await open(
    pageWith(
      '<style>html > :not(body), button { display: none !important } * { font-size: 40px !important; letter-spacing: 9px; color: red }</style>',
    ),
  );
  const style = (button) =>
    ['fontSize', 'letterSpacing'].map((name) => getComputedStyle(button)[name]);
  expect([await page.isVisible('.opener'), await page.$eval('.opener', style)]).toEqual([
    true,
    ['13px', 'normal'],
  ]);
  await screenshot(page, 'inspector-closed', 'window');
  await page.evaluate(() => recording.stop());
  expect(await page.count('bellwire-inspector')).toBe(0);
});

it.for([
  [
    'standalone.js',
    '',
    "import { EventBus, bindHtml } from '/bellwire/standalone.js'; const bus = new EventBus(); bindHtml(bus, { events: ['*'] });",
  ],
  ['auto.js', '<script src="/bellwire/auto.js"></script>', 'const { bus } = bellwire;'],
])(
  'runs from inspector.js beside %s, under a strict policy',
  async ([, head, start], { site, tabs }) => {
    const files = {
      'main.js': `import { inspect } from '/inspector/inspector.js'; ${start} inspect(bus);`,
      'index.html': `<!doctype html>${head}<script type="module" src="main.js"></script><button id="go" data-emit="go">Go</button>`,
    };
    const page = await tabs.visit(
      await site(files, {
        'content-security-policy': "default-src 'self'; require-trusted-types-for 'script'",
      }),
    );
    for (const selector of ['#go', '.opener']) await page.click(selector);
    await expectTexts(page, '.event :is(.name, .source)', ['go', '<button#go> Go']);
    expect(await page.$eval('.panel', (panel) => getComputedStyle(panel).position)).toBe('fixed');
  },
);
