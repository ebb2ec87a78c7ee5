// The manual's form that waits for a save, and its draft, under real clicks and typing.
import { describe, expect } from 'vitest';
import { screenshot } from '../../../examples/test/support.js';
import { engine, it } from '../../../test/support/browser.js';
import { blocksUnder } from '../../../test/support/manual.js';

const [FORM] = blocksUnder('markup', 'Waiting for a save');

/** Each save waits for the test, on a channel that reaches a worker too. The first one fails. */
const RESPONDER = `import { respond } from '/bellwire/standalone.js';
  const channel = new BroadcastChannel('saves');
  let count = 0;
  export const start = (bus) => respond(bus, 'booking:save', async (fields) => {
    channel.postMessage(fields);
    await new Promise((resolve) => (channel.onmessage = resolve));
    if (!count++) throw new Error('<b>Sold out</b>');
  });`;

const WORKER = `import { connect, EventBus } from '/bellwire/standalone.js';
  import { start } from './responder.js';
  const bus = new EventBus();
  start(bus);
  connect(bus, self, { events: ['booking:save'] });`;

const START = `(await import('./responder.js')).start(bus);`;

it.for([
  ['on the page', START],
  ['in a lazy module', `bellwire.hold(bus, 'booking:save', { load: async () => { ${START} } });`],
  [
    'in a worker',
    `bellwire.connect(bus, new Worker('worker.js', { type: 'module' }), { events: ['booking:save'] });`,
  ],
  [
    'and the form in a shadow root',
    `root = host.attachShadow({ mode: 'open' }); root.append(form); ${START}`,
  ],
])(
  'saves slowly, fails and then succeeds, with the responder %s',
  async ([, setUp], { site, tabs }) => {
    const url = await site({
      'responder.js': RESPONDER,
      'worker.js': WORKER,
      'index.html': `${FORM}<div id="host"></div><script type="module">
      const bus = new bellwire.EventBus({ onError });
      Object.assign(window, { form: document.forms[0], root: document, channel: new BroadcastChannel('saves') });
      channel.onmessage = ({ data }) => calls.push(data);
      ${setUp}
      bellwire.bindHtml(bus, { events: ['booking:save'], root });
      bellwire.bindActions({ root, onError });
      window.isReady = true;
    </script>`,
    });
    const page = await tabs.visit(url);
    await expect.poll(() => page.evaluate(() => window.isReady)).toBe(true);
    const read = () =>
      page.evaluate(() => ({
        saves: calls.length,
        busy: form.getAttribute('aria-busy'),
        seats: form.seats.value,
        output: form.querySelector('output').textContent,
        focus: root.activeElement?.localName,
      }));
    const finish = () => page.evaluate(() => channel.postMessage('go'));

    await page.click('input');
    await page.keyboard.type('2');
    await page.click('button');
    await page.click('button');
    await expect
      .poll(read)
      .toEqual({ saves: 1, busy: 'true', seats: '2', output: '', focus: 'button' });
    await finish();
    await expect
      .poll(read)
      .toEqual({ saves: 1, busy: null, seats: '2', output: '<b>Sold out</b>', focus: 'button' });
    await screenshot(page, 'failed-save');

    await page.press('input', 'Enter');
    await expect
      .poll(read)
      .toEqual({ saves: 2, busy: 'true', seats: '2', output: '', focus: 'input' });
    await finish();
    await expect
      .poll(read)
      .toEqual({ saves: 2, busy: null, seats: '', output: '', focus: 'input' });
    expect(await page.evaluate(() => [calls, errors])).toEqual([Array(2).fill({ seats: '2' }), []]);
  },
);

const SLOW_SAVE = `${FORM}<script type="module">
  const bus = new bellwire.EventBus({ onError });
  bellwire.bindHtml(bus, { events: ['booking:save'] });
  bellwire.bindActions();
  bellwire.respond(bus, 'booking:save', (fields, { signal }) => {
    calls.push(fields);
    signal.onabort = () => calls.push('aborted');
    return new Promise((resolve) => (window.finish = resolve));
  });
  window.read = () => [document.querySelector('input').value, document.querySelector('output').value, document.forms[0].ariaBusy];
</script>`;

it('does not reset a form that the user has edited during its save', async ({ open }) => {
  const page = await open(SLOW_SAVE);
  await page.click('input');
  await page.keyboard.type('1\n2\n');
  await page.evaluate(() => window.finish());
  expect(await page.evaluate(() => window.read())).toEqual(['12', '', null]);

  await page.keyboard.press('Enter');
  await page.evaluate(() => window.finish());
  expect(await page.evaluate(() => [window.read(), calls])).toEqual([
    ['', '', null],
    [{ seats: '1' }, { seats: '12' }],
  ]);
});

describe.runIf(engine === 'chromium')('a page in the back/forward cache', () => {
  it('finishes its save when it returns', async ({ site, tabs }) => {
    const url = await site({ 'index.html': SLOW_SAVE, 'away.html': '<p>Away</p>' });
    const [page, other] = [await tabs.visit(url), await tabs.visit(url)];
    await page.click('input');
    await page.keyboard.type('2\n');
    // The driver loses track of a restored page, so the page reports through localStorage.
    await page.evaluate(() => {
      addEventListener('pageshow', () => {
        const before = window.read();
        window.finish();
        setTimeout(
          () => (localStorage.note = JSON.stringify([before, window.read(), calls, errors])),
        );
      });
    });
    await page.goto(`${url}/away.html`);
    await page.evaluate(() => void setTimeout(() => history.back()));
    await expect
      .poll(() => other.evaluate(() => JSON.parse(localStorage.note ?? 'null')))
      .toEqual([['2', '', 'true'], ['', '', null], [{ seats: '2' }], []]);
  });
});

it("shows a rule's request as one row of the inspector, and a plain emit as a problem", async ({
  open,
}) => {
  const page =
    await open(`${FORM}<form data-emit="booking:save"><button id="plain">Book</button></form>
    <script type="module">
      import { trace } from '/inspector/inspector.js';
      const bus = new bellwire.EventBus();
      window.recording = trace(bus);
      bellwire.bindHtml(bus, { events: ['booking:save'] });
      bellwire.respond(bus, 'booking:save', () => new Promise((resolve) => setTimeout(resolve, 20)));
    </script>`);
  await page.click('button');
  const rows = () =>
    page.evaluate(() =>
      recording.events.map(({ source, request }) => [source.element?.localName, request?.outcome]),
    );
  await expect.poll(rows).toEqual([['form', 'answered']]);
  await page.click('#plain');
  expect(await page.evaluate(() => recording.problems().map(({ message }) => message))).toEqual([
    expect.stringContaining('Write request(booking:save) in data-emit'),
  ]);
});

it('loses no character of a stored draft while a second tab is open and busy', async ({
  site,
  tabs,
}) => {
  const url = await site({
    'index.html': `${blocksUnder('markup', 'Keeping a draft')[0]}<script type="module">
      const bus = new bellwire.EventBus({ onError });
      bellwire.state(bus, 'draft', { text: '' });
      bellwire.persist(bus, 'site', { events: ['draft'] });
      bellwire.bindHtml(bus, { events: ['draft'] });
      bellwire.bindActions({ bus, events: ['draft'] });
    </script>`,
  });
  const busy = await tabs.visit(url);
  await busy.evaluate(() =>
    addEventListener('storage', () => {
      for (const end = Date.now() + 15; Date.now() < end;);
    }),
  );
  const page = await tabs.visit(url);
  const sentence = 'a table for four by the window at eight';
  await page.click('textarea');
  await page.keyboard.type(sentence);
  for (const each of [busy, page]) {
    await expect.poll(() => each.$eval('textarea', ({ value }) => value)).toBe(sentence);
  }
});
