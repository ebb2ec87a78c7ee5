import { expect } from 'vitest';
import { callsOf, it } from '../../../test/support/browser.js';

const bound = (html, setUp = '') => `${html}<script type="module">
  ${setUp}
  window.bus = new bellwire.EventBus({ retain: ['prefs'], onError });
  bus.onAny(({ type, payload }) => void calls.push([type, payload]));
  bellwire.bindActions({ bus, events: ['*'] });
  bellwire.bindHtml(bus, { events: ['*'] });
</script>`;

const ROWS = `<input type="checkbox" id="all"><input type="checkbox" name="a"><input type="checkbox" name="b">`;
const tickRows = (more = '') => `document.addEventListener('change', (event) => {
  for (const row of document.querySelectorAll('[name]')) row.checked = all.checked;
  ${more}
});`;

it.for([
  ['goes on', ''],
  ['is stopped', 'event.stopPropagation();'],
  ['is stopped at once', 'event.stopImmediatePropagation();'],
])('runs an after rule behind a later listener, where the event %s', async ([, more], { open }) => {
  const page = await open(
    bound(
      `<form data-emit="change after -> saved; change -> early">${ROWS}</form>`,
      tickRows(more),
    ),
  );
  await page.click('#all');
  await expect
    .poll(() => page.evaluate(() => calls))
    .toEqual([
      ['early', { a: false, b: false }],
      ['saved', { a: true, b: true }],
    ]);
});

it('prevents and stops at once for an after rule, and still takes "after" alone for an event', async ({
  open,
}) => {
  const page = await open(
    bound(
      '<p><a href="#moved" data-emit="click after prevent -> followed; after -> custom">Link</a> <b data-emit="click after stop -> stopped">Stop</b></p>',
      "document.addEventListener('click', ({ defaultPrevented }) => calls.push(defaultPrevented));",
    ),
  );
  await page.click('a');
  await page.click('b');
  await page.$eval('a', (link) => bellwire.dispatch(link, 'after'));
  expect([
    (await callsOf(page)).map((each) => each[0] ?? each),
    await page.evaluate(() => location.hash),
  ]).toEqual([[true, 'followed', 'stopped', 'custom'], '']);
});

it("fires a dialog's rules only for its own cancel and close", async ({ open }) => {
  const page = await open(
    bound(
      `<div data-emit="cancel -> around"><dialog data-emit="cancel -> asked; closed"><input type="file"></dialog></div>`,
    ),
  );
  await page.evaluate(() => {
    document.querySelector('dialog').showModal();
    // No driver can dismiss a file chooser, so simulate the event that the browser would fire.
    const input = document.querySelector('input');
    for (const type of ['cancel', 'close']) input.dispatchEvent(new Event(type, { bubbles: true }));
  });
  expect((await callsOf(page)).map(([type]) => type)).toEqual(['around']);
  await page.keyboard.press('Escape');
  await expect
    .poll(() => page.evaluate(() => calls.map(([type]) => type)))
    .toEqual(['asked', 'closed']);
});

it("sets the value prop of Vue's custom element", async ({ open }) => {
  const page = await open(
    bound(
      '<my-rating data-do="@prefs -> set-value($stars)"></my-rating>',
      `import { defineCustomElement } from '/node_modules/vue/dist/vue.runtime.esm-browser.prod.js';
      customElements.define('my-rating', defineCustomElement({ props: ['value'], setup: (props) => () => 'Stars: ' + props.value }));`,
    ),
  );
  await page.evaluate(() => bus.emit('prefs', { stars: 4 }));
  await expect
    .poll(() => page.$eval('my-rating', ({ shadowRoot }) => shadowRoot.textContent))
    .toBe('Stars: 4');
});

it("hears a frame's clicks when the same calls are made again after document.open()", async ({
  open,
}) => {
  const page = await open('<iframe></iframe>');
  await page.evaluate(() => {
    const inner = document.querySelector('iframe').contentDocument;
    const bus = new bellwire.EventBus();
    const [delegated, direct] = ['delegated', 'direct'].map((name) => () => calls.push(name));
    bus.on('pressed', () => calls.push('rule'));
    for (let turn = 0; turn < 2; turn++) {
      inner.open();
      inner.write('<button data-emit="pressed">Press</button>');
      inner.close();
      bellwire.listen(inner, 'click', delegated, { delegate: 'button' });
      bellwire.listen(inner, 'click', direct);
      bellwire.bindHtml(bus, { events: ['pressed'], root: inner });
    }
  });
  await page.click('iframe >> button');
  expect(await callsOf(page)).toEqual(['delegated', 'rule', 'direct']);
});
