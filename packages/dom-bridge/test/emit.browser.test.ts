import { expect } from 'vitest';
import { callsOf, it } from '../../../test/support/browser.js';

/** Binds both attributes, and logs each event as JSON, which keeps a `__proto__` key. */
const BIND = `<script type="module">
  window.bus = new bellwire.EventBus();
  bus.onAny(({ type, payload }) => calls.push(type + ' ' + JSON.stringify(payload)));
  bellwire.bindActions();
  bellwire.bindHtml(bus, { events: ['*'] });
</script>`;

const payloadsOf = async (page) =>
  (await callsOf(page)).map((call) => JSON.parse(call.slice(call.indexOf(' '))));

it("gives a form's fields a shape that does not depend on what was ticked", async ({ open }) => {
  const page = await open(`${BIND}
    <form data-emit="save">
      <input type="checkbox" name="group" value="a"><input type="checkbox" name="group" value="b">
      <input type="checkbox" name="lone"><input type="checkbox" name="tags[]" value="t">
      <input type="radio" name="size" value="s"><input type="radio" name="size" value="m">
      <select name="many" multiple><option>x</option></select>
      <input name="code" value="007"><input name="off" value="1" disabled><input value="unnamed">
      <input type="file" name="file"><input type="email" name="to" multiple value="a@b.c, d@e.f">
      <button name="unused" value="1" type="button"></button><button id="save">Save</button>
    </form>`);
  const empty = {
    group: [],
    lone: false,
    tags: [],
    size: null,
    many: [],
    code: '007',
    file: null,
    to: ['a@b.c', 'd@e.f'],
  };
  await page.click('#save');
  await page.click('[value=a]');
  await page.click('#save');
  for (const selector of ['[value=b]', '[name=lone]', '[value=t]', '[value=m]']) {
    await page.click(selector);
  }
  await page.$eval('option', (option) => (option.selected = true));
  await page.click('#save');
  expect(await payloadsOf(page)).toEqual([
    empty,
    { ...empty, group: ['a'] },
    { ...empty, group: ['a', 'b'], lone: true, tags: ['t'], size: 'm', many: ['x'] },
  ]);
});

it('includes a submitter from outside the form, as one value', async ({ open }) => {
  const page =
    await open(`${BIND}<form id="f" data-emit="save"><button name="do" value="send"></button></form>
    <button form="f" name="do" value="draft">Draft</button>`);
  await page.click('text=Draft');
  expect(await payloadsOf(page)).toEqual([{ do: 'draft' }]);
});

it('takes fields of any name, emits them, and then resets', async ({ open }) => {
  const names =
    `elements getAttribute getAttributeNames __proto__ reset id method matches closest parentNode
    localName querySelectorAll getRootNode ownerDocument nodeType classList form host`.split(/\s+/);
  const fields = names.map((name) => `<input name="${name}">`).join('');
  const page = await open(
    `${BIND}<form data-do="reset; add-class(sent)" data-emit="save; ready -> ready">${fields}<button>Save</button></form>`,
  );
  await callsOf(page);
  await page.evaluate(() =>
    document.querySelectorAll('input').forEach((input) => (input.value = 'typed')),
  );
  await page.evaluate(() => document.querySelector('button').click());
  const [payload] = await payloadsOf(page);
  expect(Object.entries(payload)).toEqual(names.map((name) => [name, 'typed']));
  expect(await page.evaluate(() => document.querySelector('.sent input').value)).toBe('');
});

it('does not navigate on a debounced submit, but lets a dialog form close', async ({ open }) => {
  const page =
    await open(`${BIND}<form data-emit="submit debounce(20) -> save"><input name="q"></form>
    <dialog open><form data-emit="answer"><button formmethod="dialog">OK</button></form></dialog>`);
  await page.press('input', 'Enter');
  await expect.poll(() => page.evaluate(() => calls)).toEqual(['save {"q":""}']);
  await page.click('button');
  expect([
    await page.evaluate(() => location.href.includes('?')),
    await page.isVisible('dialog'),
  ]).toEqual([false, false]);
});

it("does not fire an outer details' rule when an inner one toggles", async ({ open }) => {
  const page = await open(
    `<details open id="outer" ontoggle="window.hasToggled = true"><details data-emit="state(open) -> inner"><summary>In</summary></details></details>${BIND}`,
  );
  // Being parsed as open is a toggle too.
  await expect.poll(() => page.evaluate(() => window.hasToggled)).toBe(true);
  await page.evaluate(() => (outer.dataset.emit = 'outer'));
  await page.click('text=In');
  await expect.poll(() => page.evaluate(() => calls)).toEqual(['inner undefined']);
});

it("runs a row's rule after an inner rule has removed the row", async ({ open }) => {
  const page = await open(
    `${BIND}<li data-emit="once -> row"><button data-do="remove closest(li)">Remove</button></li>`,
  );
  await page.click('button');
  expect([await callsOf(page), await page.count('li')]).toEqual([['row undefined'], 0]);
});

it('makes a wheel rule passive only when it says so', async ({ open }) => {
  const page = await open(
    `${BIND}<p id="calm" data-emit="wheel passive -> calm">a</p><p id="firm" data-emit="wheel prevent -> firm">b</p>`,
  );
  const prevented = await page.evaluate(() =>
    [calm, firm].map((target) => !bellwire.dispatch(target, 'wheel')),
  );
  expect([prevented, await callsOf(page)]).toEqual([
    [false, true],
    ['calm undefined', 'firm undefined'],
  ]);
});

for (const loading of ['', 'defer']) {
  it(`binds the document with the auto script, once, when loaded twice ${loading}`, async ({
    open,
  }) => {
    const script = `<script ${loading} src="/bellwire/auto.js"></script>`;
    const page =
      await open(`<script>Object.defineProperty(window, 'bellwire', { configurable: true, get: () => window.auto,
        set: (value) => value.bus && (window.auto = value) })</script>
      ${script}${script}
      <script type="module">bellwire.bus.onAny(({ type }) => calls.push(type))</script>
      <button data-emit="ready -> hello; ping" data-do="toggle next; @hello -> set-text(Hello)"></button><p>Panel</p>`);
    await page.click('text=Hello');
    expect([await callsOf(page), await page.isVisible('p')]).toEqual([['hello', 'ping'], false]);
  });
}

it('adds a submitter to the list that its name ends in [] for', async ({ open }) => {
  const page = await open(
    `${BIND}<form data-emit="save"><input name="ids[]" value="1"><button name="ids[]" value="2">Save</button></form>`,
  );
  await page.click('button');
  expect(await payloadsOf(page)).toEqual([{ ids: ['1', '2'] }]);
});

it('leaves a click with a modifier key to the browser under plain', async ({ open }) => {
  const page = await open(`<input type="checkbox" data-emit="click plain prevent -> page:open">
    <script type="module">
      const bus = new bellwire.EventBus();
      bus.on('page:open', () => calls.push('open'));
      bellwire.bindHtml(bus, { events: ['page:open'] });
    </script>`);
  const isTicked = () => page.$eval('input', ({ checked }) => checked);
  await page.click('input');
  expect([await callsOf(page), await isTicked()]).toEqual([['open'], false]);
  await page.keyboard.down('Shift');
  await page.click('input');
  await page.keyboard.up('Shift');
  expect([await callsOf(page), await isTicked()]).toEqual([[], true]);
});

it("gives a command's name, and its button's value and payload", async ({ open }) => {
  const page =
    await open(`<div id="list" data-emit="command -> row; command -> bare" data-payload-list="a"></div>
    <button id="own" commandfor="list" command="--delete" value="7" data-payload-list="b" data-payload-kind="row">Delete</button>
    <p data-bellwire-ignore><button id="theirs" commandfor="list" command="--delete" value="8">Delete</button></p>
    <script type="module">
      const bus = new bellwire.EventBus();
      bus.onAny(({ payload }) => calls.push(payload));
      const validate = (value) => ('command' in value ? { issues: [{ message: 'Unknown key' }] } : { value });
      bellwire.bindHtml(bus, { events: { row: true, bare: { '~standard': { validate } } } });
      // For engines without commands.
      if (!window.CommandEvent) addEventListener('click', ({ target: source }) =>
        list.dispatchEvent(Object.assign(new Event('command'), { command: '--delete', source })));
    </script>`);
  await page.click('#own');
  await page.click('#theirs');
  expect(await callsOf(page)).toEqual([
    { command: '--delete', value: '7', kind: 'row', list: 'a' },
    { list: 'a' },
    { command: '--delete', list: 'a' },
    { list: 'a' },
  ]);
});
