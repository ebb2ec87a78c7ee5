import { expect } from 'vitest';
import { callsOf, it } from '../../../test/support/browser.js';

const MENU = `
  <button id="opener">Open</button>
  <div id="menu"><p id="words">Some words to select</p><button id="chip">Chip</button></div>
  <div id="twin">Also inside</div>
  <button id="elsewhere">Elsewhere</button>
  <script>
    window.watch = (options) =>
      bellwire.listen([menu, twin], 'click', (event, element) => calls.push(element.id), { outside: true, ...options });
  </script>`;

it('fires outside once for all its targets, by mouse, key and script, but not for an exception', async ({
  open,
}) => {
  const page = await open(MENU);
  await page.evaluate(() => {
    watch({ except: '#opener' });
    elsewhere.addEventListener('click', (event) => event.stopPropagation());
  });
  for (const id of ['#words', '#twin', '#opener']) await page.click(id);
  expect(await callsOf(page)).toEqual([]);
  await page.click('#elsewhere');
  await page.keyboard.press('Enter');
  await page.evaluate(() => elsewhere.click());
  expect(await callsOf(page)).toEqual(['menu', 'menu', 'menu']);
});

for (const [type, target] of [
  ['click', '#opener'],
  ['pointerdown', '#opener'],
  ['mousedown', '#opener'],
  ['click', 'window'],
]) {
  it(`does not fire outside for the press whose ${type} on ${target} added it`, async ({
    open,
  }) => {
    const page = await open(MENU);
    await page.evaluate(
      ([type, target]) => {
        const source = document.querySelector(target) ?? window;
        source.addEventListener(type, () => watch(), { once: true, capture: true });
      },
      [type, target],
    );
    await page.click('#opener');
    expect(await callsOf(page)).toEqual([]);
    await page.click('#opener');
    expect(await callsOf(page)).toEqual(['menu']);
  });
}

it('does not fire outside when text is selected by dragging out of the menu', async ({ open }) => {
  const page = await open(MENU);
  await page.evaluate(() => void watch());
  await page.hover('#words', { x: 2, y: 5 });
  await page.mouse.down();
  await page.hover('#elsewhere');
  await page.mouse.up();
  expect(await callsOf(page)).toEqual([]);
});

for (const type of ['pointerdown', 'click']) {
  it(`does not fire outside for a child that removes itself on ${type}`, async ({ open }) => {
    const page = await open(MENU);
    await page.evaluate(
      (type) => void [watch(), chip.addEventListener(type, () => chip.remove())],
      type,
    );
    await page.click('#chip');
    expect(await callsOf(page)).toEqual([]);
  });
}

async function openWithShortcuts(open, shortcuts) {
  const page = await open('<input>');
  await page.evaluate((shortcuts) => {
    for (const key of shortcuts) {
      bellwire.listen(document, 'keydown', () => calls.push(key), { key, preventDefault: true });
    }
  }, shortcuts);
  await page.focus('input');
  return page;
}

it('matches real keys', async ({ open }) => {
  const shortcuts = ['enter', '?', 'shift+1', 'mod+k', 'tab', 'shift+tab'];
  const page = await openWithShortcuts(open, shortcuts);
  const mod = process.platform === 'darwin' ? 'Meta' : 'Control';
  for (const key of [
    'Enter',
    'Shift+Enter',
    'Shift+?',
    'Shift+!',
    `${mod}+k`,
    'k',
    'Tab',
    'Shift+Tab',
  ]) {
    await page.keyboard.press(key);
  }
  expect(await callsOf(page)).toEqual(shortcuts);
});

it('does not match the Enter that confirms a composition', async ({ open, skip }) => {
  const page = await openWithShortcuts(open, ['enter']);
  skip(!page.keyboard.compose, 'the driver cannot start an IME composition');
  await page.keyboard.press('Enter');
  await page.keyboard.compose('に');
  await page.keyboard.press('Enter');
  expect(await callsOf(page)).toEqual(['enter']);
});

it('runs an animationFrame listener once a frame, with the latest payload', async ({ open }) => {
  const page = await open();
  await page.evaluate(async () => {
    const bus = new bellwire.EventBus();
    bus.on('move', (x) => calls.push(x), { schedule: bellwire.animationFrame() });
    for (const x of [1, 2, 3]) bus.emit('move', x);
    await new Promise(requestAnimationFrame);
  });
  expect(await callsOf(page)).toEqual([3]);
});

it('does not fire outside for the Enter that added it, or a click made by a handler inside', async ({
  open,
}) => {
  const page = await open(MENU);
  await page.evaluate(() => {
    document.querySelector('#opener').addEventListener('keydown', () => watch(), { once: true });
    chip.addEventListener('click', () => elsewhere.click());
  });
  await page.press('#opener', 'Enter');
  await page.click('#chip');
  expect(await callsOf(page)).toEqual([]);
  await page.press('#opener', 'Enter');
  expect(await callsOf(page)).toEqual(['menu']);
});
