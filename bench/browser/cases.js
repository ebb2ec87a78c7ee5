// Bundled into a blank page. Each figure comes from a page of its own.
import { EventBus } from '@bellwire/bus';
import { bindHtml, bridge, listen } from '@bellwire/dom-bridge';
import { bindActions } from '@bellwire/dom-bridge/actions';
import { Application, Controller } from '@hotwired/stimulus';
import delegateIt from 'delegate-it';
import { on as delegatedEvents } from 'delegated-events';
import jQuery from 'jquery';
import { checkCalls, fastestSample } from '../timing.js';

let calls = 0;
const count = () => void calls++;

function timeEach(act, items) {
  const sample = () => {
    calls = 0;
    for (let turn = 0; turn < items; turn++) act();
    checkCalls(calls, items);
  };
  return fastestSample(sample, items, 1200);
}

const delegators = {
  Bellwire: (selector, handler) => listen(document, 'click', handler, { delegate: selector }),
  'delegated-events': (selector, handler) => delegatedEvents('click', selector, handler),
  'delegate-it': (selector, handler) => delegateIt(selector, 'click', handler),
  jQuery: (selector, handler) => jQuery(document).on('click', selector, handler),
  'one plain listener': (selector, handler) =>
    document.querySelector(selector)?.addEventListener('click', handler),
};

const binders = {
  Bellwire: {
    attribute: 'data-emit="row:pick"',
    bind() {
      const bus = new EventBus();
      bus.on('row:pick', count);
      bindHtml(bus, { events: ['row:pick'] });
    },
  },
  Stimulus: {
    attribute: 'data-action="click->rows#pick"',
    bind() {
      const application = new Application();
      application.register(
        'rows',
        class extends Controller {
          pick = count;
        },
      );
      return application.start();
    },
  },
};

const dispatchers = {
  Bellwire() {
    const bus = new EventBus();
    bridge(bus, document, { events: ['tick'] });
    return () => bus.emit('tick', 1);
  },
  dispatchEvent: () => () =>
    document.dispatchEvent(new CustomEvent('tick', { detail: 1, bubbles: true, composed: true })),
};

const nextFrame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

/** Times one cold run, as a page load has it: from binding until the last button has answered. */
async function timeBinding(html, bind, items) {
  document.body.innerHTML = html;
  const last = [...document.querySelectorAll('main > :nth-last-child(-n + 2)')].findLast(
    (element) => element.matches('button'),
  );
  await nextFrame();
  const start = performance.now();
  await bind();
  last.click();
  const elapsed = performance.now() - start;
  checkCalls(calls, 1);
  return (elapsed * 1e6) / items;
}

const repeat = (size, write) => Array.from({ length: size }, (_, index) => write(index)).join('');

globalThis.cases = {
  click(library, selectors) {
    const open = repeat(11, (level) => `<div class="level level-${level}">`);
    document.body.innerHTML = `${open}<button class="button action-7">Go</button>`;
    for (let index = 0; index < selectors; index++) {
      delegators[library](`.action-${index}`, () => count());
    }
    const button = document.querySelector('button');
    return timeEach(
      () => button.dispatchEvent(new MouseEvent('click', { bubbles: true })),
      library === 'jQuery' ? 20 : 1000,
    );
  },

  bind(library, size) {
    const { attribute, bind } = binders[library];
    const buttons = repeat(size, (index) => `<button ${attribute}>${index}</button>`);
    return timeBinding(`<main data-controller="rows">${buttons}</main>`, bind, size);
  },

  bridge(library) {
    document.addEventListener('tick', count);
    return timeEach(dispatchers[library](), 4000);
  },

  panels(_library, size) {
    const pair = (index) =>
      `<button data-do="toggle #p${index}"></button><p id="p${index}" data-panel-group="g" hidden></p>`;
    document.addEventListener('bellwire:show', count);
    return timeBinding(`<main>${repeat(size, pair)}</main>`, bindActions, size);
  },

  /** One step in the life of many panels: `bind`, `remove`, or one emit that does `hide` or `show`. */
  async panelStep({ step, isShared, isGrouped }, size) {
    const attributes = `${isGrouped ? 'data-panel-group="g"' : ''} ${step === 'show' ? 'hidden' : ''}`;
    const row = () => `<li><button data-do="toggle next"></button>
      <p data-do="@hide -> hide; @show -> show" data-panel-dismiss ${attributes}>a</p></li>`;
    const shared = isShared ? '<button data-do="show p">All</button>' : '';
    const bus = new EventBus();
    const isDone = {
      bind: () => document.querySelectorAll('li [aria-expanded]').length === size,
      remove: () => !bus.listenerCount() && !document.querySelector('[aria-expanded]'),
      hide: () => !document.querySelector('[aria-expanded=true], p:not([hidden])'),
      show: () => document.querySelectorAll('p:not([hidden])').length === (isGrouped ? 1 : size),
    }[step];

    let fastest = Infinity;
    for (let taken = 0; taken < 5; taken++) {
      document.body.innerHTML = `${shared}<ul>${repeat(size, row)}</ul>`;
      let unbind;
      const bind = () => (unbind = bindActions({ bus, events: ['hide', 'show'] }));
      const remove = () => [...document.querySelectorAll('li')].forEach((each) => each.remove());
      if (step !== 'bind') bind();
      await nextFrame();
      const start = performance.now();
      // Awaited, so that the observer's work counts.
      await ({ bind, remove }[step] ?? (() => bus.emit(step)))();
      fastest = Math.min(fastest, performance.now() - start);
      if (!isDone()) throw new Error(`The step ${step} did not do its work`);
      unbind();
    }
    return fastest;
  },

  /** Nested brackets and quotes, with a new text each time so that nothing is cached. */
  parse(_library, length) {
    const root = document.createElement('p');
    const unit = "('a;')";
    let turn = 0;
    const parse = () => {
      root.dataset.do = `set-text(${turn++}${unit.repeat((length - 20) / unit.length)}); ?`;
      bindActions({ root, onError: count })();
    };
    return timeEach(parse, 50) / length;
  },
};
