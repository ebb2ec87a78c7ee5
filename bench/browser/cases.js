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

/** Times one cold run, as a page load has it: from binding until the last button has answered. */
async function timeBinding(html, bind, items) {
  document.body.innerHTML = html;
  const last = [...document.querySelectorAll('main > :nth-last-child(-n + 2)')].findLast(
    (element) => element.matches('button'),
  );
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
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
