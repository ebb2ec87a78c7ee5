import { mkdir, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { vi } from 'vitest';
import { aimAt, findAll, isVisible, settle } from './in-page.js';

export const HEIGHT = 700;

const patiently = (attempt) => vi.waitFor(attempt, { timeout: 10_000, interval: 20 });

const restoreUndefined = (value) => {
  if (value === '\0undefined') return undefined;
  if (Array.isArray(value)) return value.map(restoreUndefined);
  if (typeof value !== 'object' || !value) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key, restoreUndefined(item)]),
  );
};

const literal = (value) => JSON.stringify(value) ?? 'undefined';
const matchesOf = (selector) => `(${findAll})(${literal(selector)})`;

/**
 * Builds a page API that is the same in every browser. A driver's `tab` need only provide `goto`,
 * `resize`, `run` (of an expression), `input` (real pointer and key actions), `collectGarbage`,
 * `readConsole`, `close` and, optionally, `screenshot`, `compose`, `setScheme` and
 * `stopServiceWorkers`.
 * Selectors are those of `findAll`.
 */
export function createPage(tab) {
  const run = async (expression, frame = undefined) => {
    const outcome = await tab.run(`(${settle})(() => ${expression})`, frame);
    const { value, error } = JSON.parse(outcome);
    if (error) throw new Error(`In the page: ${error}`);
    return restoreUndefined(value);
  };
  const evaluate = (act, given, frame) => run(`(${act})(${literal(given)})`, frame);

  const $eval = (selector, act, given) =>
    run(`(${act})(${matchesOf(selector)}[0] ?? (() => {
      throw new Error('Nothing matches ' + ${literal(selector)});
    })(), ${literal(given)})`);

  const pointAt = async (selector, position) => {
    const { x, y } = await patiently(() =>
      $eval(selector, aimAt, position).catch((cause) => {
        throw new Error(`Cannot point at ${selector}. ${cause.message}`);
      }),
    );
    return ['move', x, y];
  };

  const strokesOf = (keys) => [
    ...keys.map((key) => ['keyDown', key]),
    ...keys.toReversed().map((key) => ['keyUp', key]),
  ];
  const keyboard = {
    /** A key after its modifiers, such as `Shift+Tab`. */
    press: (shortcut) => tab.input(strokesOf(shortcut.split(/\+(?!$)/))),
    type: (text) =>
      tab.input([...text].flatMap((key) => strokesOf([key === '\n' ? 'Enter' : key]))),
    down: (key) => tab.input([['keyDown', key]]),
    up: (key) => tab.input([['keyUp', key]]),
    /** Starts an IME composition. Undefined if the driver does not support it. */
    compose: tab.compose,
  };

  const page = {
    keyboard,
    mouse: {
      move: (x, y) => tab.input([['move', x, y]]),
      down: () => tab.input([['down']]),
      up: () => tab.input([['up']]),
      click: (x, y) => tab.input([['move', x, y], ['down'], ['up']]),
      wheel: (distance) => tab.input([['wheel', distance]]),
    },
    goto: tab.goto,
    /** Emulates a `light` or `dark` colour scheme. Undefined if the driver does not support it. */
    setScheme: tab.setScheme,
    collectGarbage: tab.collectGarbage,
    /** Stops service workers, as the browser does to idle ones. Undefined if unsupported. */
    stopServiceWorkers: tab.stopServiceWorkers,

    evaluate: (act, given) => evaluate(act, given),
    /** The iframe at that index, of any origin. */
    frame: (index) => ({ evaluate: (act, given) => evaluate(act, given, index) }),
    $eval,
    $$eval: (selector, act, given) => run(`(${act})(${matchesOf(selector)}, ${literal(given)})`),
    count: (selector) => run(`${matchesOf(selector)}.length`),
    isVisible: (selector) => run(`${matchesOf(selector)}.slice(0, 1).some(${isVisible})`),
    visibleTexts: (selector) =>
      run(`${matchesOf(selector)}.filter(${isVisible}).map((each) => each.innerText.trim())`),
    innerText: (selector) => $eval(selector, (element) => element.innerText),
    getAttribute: (selector, name) =>
      $eval(selector, (element, name) => element.getAttribute(name), name),

    /** `hover` and `click` wait until the element exists and nothing covers it. */
    hover: async (selector, position) => tab.input([await pointAt(selector, position)]),
    click: async (selector, position) =>
      tab.input([await pointAt(selector, position), ['down'], ['up']]),
    doubleClick: async (selector) =>
      tab.input([await pointAt(selector), ['down'], ['up'], ['down', 2], ['up', 2]]),

    focus: (selector) => $eval(selector, (element) => element.focus()),
    async press(selector, shortcut) {
      await page.focus(selector);
      await keyboard.press(shortcut);
    },

    /** Waits for the next animation frame's callbacks, and for any that they defer by a frame. */
    nextFrames: () =>
      evaluate(async () => {
        for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
      }),
    async resize(width, height = HEIGHT) {
      await tab.resize(width, height);
      await vi.waitUntil(async () => (await run('innerWidth')) === width, 10_000);
      await page.nextFrames();
    },
    /** Runs `act`, which must navigate, and waits for the new document to load. */
    async navigateBy(act) {
      await run('window.isOldDocument = true');
      await act();
      await patiently(async () => {
        if (await run('window.isOldDocument || document.readyState !== "complete"')) {
          throw new Error('No new document has loaded');
        }
      });
    },
    async screenshot(path, isFullPage) {
      if (!tab.screenshot) return;
      await mkdir(dirname(path), { recursive: true });
      await writeFile(path, await tab.screenshot(isFullPage));
    },
  };
  return page;
}
