import { vi } from 'vitest';
import { makeGarbage } from '../in-page.js';

/** WebDriver's code points for the keys that type no character. */
const KEYS = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  Alt: '\uE00A',
  Escape: '\uE00C',
  Space: '\uE00D',
  ArrowLeft: '\uE012',
  ArrowRight: '\uE014',
  ArrowUp: '\uE013',
  ArrowDown: '\uE015',
};

/** The driver takes a wheel's distance as a running total for the session, not as a step. */
const wheel = { total: 0 };

/** Wraps one window as a tab. `inWindow` sends WebDriver commands to that window. */
export function toTab(inWindow, report) {
  const post = (path, body) => inWindow((send) => send('POST', path, body));
  const pointer = { x: 0, y: 0 };

  // Runs the expression from a timer. If the driver called it directly, microtasks would run after
  // every listener.
  const run = (expression, frame) =>
    inWindow(async (send) => {
      const script = `setTimeout(() => Promise.resolve(${expression}).then(arguments[0]))`;
      if (frame !== undefined) await send('POST', '/frame', { id: frame });
      try {
        return await send('POST', '/execute/async', { script, args: [] });
      } finally {
        if (frame !== undefined) await send('POST', '/frame', { id: null });
      }
    });

  const steps = {
    move: (x, y) => ['pointer', { type: 'pointerMove', ...Object.assign(pointer, { x, y }) }],
    down: () => ['pointer', { type: 'pointerDown', button: 0 }],
    up: () => ['pointer', { type: 'pointerUp', button: 0 }],
    wheel: (distance) => [
      'wheel',
      { type: 'scroll', ...pointer, deltaX: 0, deltaY: (wheel.total += distance) },
    ],
    keyDown: (key) => ['key', { type: 'keyDown', value: KEYS[key] ?? key }],
    keyUp: (key) => ['key', { type: 'keyUp', value: KEYS[key] ?? key }],
  };

  return {
    run,
    close: () => inWindow((send) => send('DELETE', '/window')),
    async readConsole() {
      const take = () => {
        if (location.protocol === 'about:') return [];
        const { problems = '[]' } = sessionStorage;
        delete sessionStorage.problems;
        return JSON.parse(problems);
      };
      for (const problem of await run(`(${take})()`)) report(problem);
    },
    goto: (url) => post('/url', { url }),
    async resize(width, height) {
      const inside = '[innerWidth, innerHeight, outerWidth, outerHeight]';
      await vi.waitFor(
        async () => {
          const [innerWidth, innerHeight, outerWidth, outerHeight] = await run(inside);
          if (innerWidth === width && innerHeight === height) return;
          await post('/window/rect', {
            width: width + outerWidth - innerWidth,
            height: height + outerHeight - innerHeight,
          });
          throw new Error(`The window is ${innerWidth} by ${innerHeight}`);
        },
        { timeout: 10_000, interval: 10 },
      );
    },
    async input(given) {
      const actions = given.map(([name, ...values]) => steps[name](...values));
      const [[type]] = actions;
      const source = { type, id: type, actions: actions.map(([, action]) => action) };
      await post('/actions', { actions: [source] });
    },
    // There is no `screenshot` method, because the driver often hangs when taking one.
    collectGarbage: () => run(`(${makeGarbage})()`),
  };
}
