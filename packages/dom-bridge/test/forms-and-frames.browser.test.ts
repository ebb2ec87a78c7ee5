import { expect } from 'vitest';
import { callsOf, it } from '../../../test/support/browser.js';

const BIND = `<script type="module">
  const bus = new bellwire.EventBus();
  bus.onAny(({ type, payload }) => calls.push(payload ?? type));
  bellwire.bindHtml(bus, { events: ['*'] });
</script>`;

it("listens again on a frame's window after the frame has navigated", async ({ site, tabs }) => {
  const page = await tabs.visit(
    await site({
      'index.html': '<iframe src="inner.html"></iframe>',
      'inner.html': '<button>In</button>',
    }),
  );
  const setUp = () =>
    page.evaluate(() => {
      window.log ??= () => calls.push('direct');
      window.logMatch ??= () => calls.push('delegated');
      bellwire.listen(frames[0], 'click', log);
      bellwire.listen(frames[0], 'click', logMatch, { delegate: 'button' });
    });
  await page.evaluate(
    () => void bellwire.listen(frames[0], 'click', () => calls.push('old'), { delegate: 'button' }),
  );
  await setUp();
  await page.$eval('iframe', (frame) =>
    new Promise((onload) => Object.assign(frame, { onload, src: 'inner.html?next' })).then(
      () => {},
    ),
  );
  await setUp();
  await setUp();
  await page.click('iframe >> button');
  expect([
    await callsOf(page),
    await page.evaluate(() => bellwire.listenersOn(frames[0]).length),
  ]).toEqual([['delegated', 'direct'], 2]);
});

it("hears a click in a disabled fieldset's legend, as a direct listener does", async ({ open }) => {
  const page = await open('<fieldset disabled><legend><input type="checkbox"></legend></fieldset>');
  await page.$eval('fieldset', (fieldset) => {
    fieldset.addEventListener('click', () => calls.push('direct'));
    bellwire.listen(document, 'click', () => calls.push('delegated'), { delegate: 'fieldset' });
  });
  await page.click('input');
  expect(await callsOf(page)).toEqual(['direct', 'delegated']);
});

it('filters clicks by exactly the modifiers that a key names', async ({ open }) => {
  const page = await open(
    `<button data-emit="click key(shift) -> shift; click key(ctrl+shift) -> both; click key(k) -> never">A</button>${BIND}`,
  );
  await page.$eval(
    'button',
    (button) => void bellwire.listen(button, 'click', () => calls.push('ctrl'), { key: 'ctrl' }),
  );
  for (const keys of [[], ['Shift'], ['Control'], ['Control', 'Shift']]) {
    for (const key of keys) await page.keyboard.down(key);
    await page.click('button');
    for (const key of keys) await page.keyboard.up(key);
  }
  expect(await callsOf(page)).toEqual(['shift', 'ctrl', 'both']);
});

it('gives custom checkboxes the shape of real ones, and custom radios one value', async ({
  open,
}) => {
  const page = await open(`<script>
      customElements.define('x-tick', class extends HTMLElement {
        static formAssociated = true;
        internals = this.attachInternals();
        checked = false;
        get name() { return this.getAttribute('name'); }
        get value() { return this.getAttribute('value'); }
        get type() { return this.getAttribute('type'); }
        connectedCallback() {
          this.onclick = () => this.internals.setFormValue((this.checked = !this.checked) ? this.value : null);
        }
      });
    </script><form data-emit="save">
      <x-tick role="checkbox" name="lone" value="on" data-emit="ticked">lone</x-tick>
      <x-tick type="checkbox" name="pair" value="a">a</x-tick><x-tick type="checkbox" name="pair" value="b">b</x-tick>
      <x-tick type="radio" name="size" value="s">s</x-tick><x-tick type="radio" name="size" value="m">m</x-tick>
      <button>Save</button></form>${BIND}`);
  for (const text of ['Save', 'lone', 'a', 'm', 'Save']) await page.click(`text=${text}`);
  expect(await callsOf(page)).toEqual([
    { lone: false, pair: [] },
    { value: 'on', checked: true },
    { lone: true, pair: ['a'], size: 'm' },
  ]);
});

it('gives all the files of a folder, however many it has', async ({ open }) => {
  const page = await open(
    '<form data-emit="form"><input name="folder" type="file" webkitdirectory data-emit="field"></form>',
  );
  const heard = await page.$eval('input', (field) => {
    const bus = new bellwire.EventBus();
    bus.onAny(({ payload }) =>
      calls.push((payload.value ?? payload.folder).map(({ name }) => name).join()),
    );
    bellwire.bindHtml(bus, { events: ['*'] });
    for (const names of ['abc', 'a']) {
      const transfer = new DataTransfer();
      for (const name of names) transfer.items.add(new File([''], name));
      field.files = transfer.files;
      field.dispatchEvent(new Event('change', { bubbles: true }));
      field.form.requestSubmit();
    }
    return calls;
  });
  expect(heard).toEqual(['a,b,c', 'a,b,c', 'a', 'a']);
});
