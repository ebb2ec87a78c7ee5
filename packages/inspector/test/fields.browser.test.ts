import { expect } from 'vitest';
import { expectTexts } from '../../../examples/test/support.js';
import { it } from '../../../test/support/browser.js';

const pageWith = (html, setUp = '') => `${html}<script type="module">
  import { inspect } from '/inspector/inspector.js';
  window.bus = new bellwire.EventBus({ retain: ['stock'] });
  bellwire.bindActions({ bus, events: ['*'] });
  ${setUp}
  window.recording = inspect(bus);
</script>`;

const problemsOf = (page) =>
  page.evaluate(() => recording.problems().map(({ message }) => message));
const emit = (page, payload) =>
  page.evaluate((payload) => void bus.emit('stock', payload), payload);

it('suggests a spelling for a field, and withdraws it if a payload has that field', async ({
  open,
}) => {
  const page = await open(pageWith('<p>Left: <b data-do="@stock -> set-text($lfet)"></b></p>'));
  expect(await problemsOf(page)).toEqual([]);

  // The element stays empty, so nothing in the page changes.
  await emit(page, { left: 3 });
  await expectTexts(page, '.opener .badge', ['1']);
  expect(await problemsOf(page)).toEqual([
    'data-do="@stock -> set-text($lfet)" reads $lfet, which no payload has had. Did you mean $left?',
  ]);

  await page.click('.opener');
  await page.click('#tab-3');
  await expectTexts(page, '.problem .site', ['<b> in <p> Left:']);

  await emit(page, { lfet: null });
  await emit(page, { left: 2 });
  expect(await problemsOf(page)).toEqual([]);
});

it('checks nested fields, conditions and payloads that came before the inspector', async ({
  open,
}) => {
  const rules = [
    'set-text($user.nmae)',
    'set-text($usr.name)',
    'toggle(!$isopen)',
    'set-text($items.lenght)',
    'set-text($ID)',
  ];
  const html = rules.map((rule) => `<p data-do="@stock -> ${rule}"></p>`).join('');
  const setUp = `bus.emit('stock', { user: { name: 'Ada' }, isOpen: true, items: [1], id: 7 });`;
  const problems = await problemsOf(await open(pageWith(html, setUp)));
  expect(problems.map((message) => /Did you mean (.*)\?/.exec(message)[1])).toEqual([
    '$user.name',
    '$user',
    '$isOpen',
    '$items.length',
    '$id',
  ]);
});

it("checks the fields of a DOM event's payload", async ({ open }) => {
  const page = await open(pageWith('<p data-do="picked -> set-text($colur)"></p>'));
  await page.$eval('p', (p) =>
    p.dispatchEvent(new CustomEvent('picked', { detail: { colour: 'red' } })),
  );
  expect(await problemsOf(page)).toEqual([expect.stringContaining('Did you mean $colour?')]);
});

it('says nothing about a field that is merely absent', async ({ open }) => {
  const fields = ['error', 'y', 'line2', 'user.name', 'item'];
  const html = fields.map((field) => `<p data-do="@stock -> set-text($${field})"></p>`).join('');
  const page = await open(pageWith(html));
  for (const payload of [
    { item: 1 },
    { left: 3, x: 1, line1: '', user: null, items: [] },
    undefined,
    5,
  ]) {
    await emit(page, payload);
  }
  expect(await problemsOf(page)).toEqual([]);
});
