import { EventBus, hold } from '@bellwire/bus';
import { respond } from '@bellwire/bus/request';
import { bindHtml } from '@bellwire/dom-bridge';
import { afterEach, beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { z } from 'zod';
import { $, bindPage, fire } from './support.js';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

const wait = (milliseconds = 0) => vi.advanceTimersByTimeAsync(milliseconds);

/** `saves` gets each question with the functions that settle it. `told` gets the DOM events. */
function setUp(html, options) {
  const page = bindPage(html, options);
  const [saves, told] = [[], []];
  const answer = (type) =>
    respond(
      page.bus,
      type,
      (question) =>
        new Promise((resolve, reject) => saves.push({ type, question, resolve, reject })),
    );
  for (const kind of ['pending', 'done', 'failed']) {
    const log = ({ detail }) => told.push([kind, detail]);
    document.addEventListener(`bellwire:${kind}`, log);
    onTestFinished(() => document.removeEventListener(`bellwire:${kind}`, log));
  }
  return { ...page, saves, told, answer };
}

const BUTTON = '<button data-emit="request(save)" data-payload-id="7"></button>';
const isBusy = (selector) => $(selector).getAttribute('aria-busy');

describe('a request rule', () => {
  it('is busy until the answer, however long that takes, and ignores a second click', async () => {
    const { saves, told, errors, answer } = setUp(BUTTON);
    answer('save');
    $('button').click();
    $('button').click();
    await wait(3_600_000);
    expect([saves.length, isBusy('button')]).toEqual([1, 'true']);
    saves[0].resolve('saved');
    await wait();
    expect([told, isBusy('button'), errors]).toEqual([
      [
        ['pending', { id: '7' }],
        ['done', 'saved'],
      ],
      null,
      [],
    ]);
  });

  it('fails after ten seconds without a responder, and gives aria-busy back', async () => {
    const { told, errors } = setUp(BUTTON.replace('>', ' aria-busy="false">'));
    $('button').click();
    await wait(9999);
    expect(isBusy('button')).toBe('true');
    await wait(1);
    expect([told[1], isBusy('button'), errors.length]).toEqual([
      ['failed', expect.objectContaining({ name: 'TimeoutError' })],
      'false',
      1,
    ]);
  });

  it.each([
    ['', 2],
    ['data-do="bellwire:failed prevent -> set-text($code)"', 0],
  ])('reports every failure, unless it is prevented: %s', async (rule, count) => {
    const { bus, told, errors } = setUp(BUTTON.replace('>', ` ${rule}>`));
    respond(bus, 'save', () => Promise.reject(Object.assign(new Error('Full'), { code: 'full' })));
    for (let press = 0; press < 2; press++) {
      $('button').click();
      await wait();
    }
    expect([told.at(-1), errors]).toEqual([
      ['failed', { name: 'Error', message: 'Full', code: 'full' }],
      Array(count).fill({ message: 'Full', element: $('button') }),
    ]);
  });

  it("asks with its schema's output, and fails if that refuses the payload", async () => {
    const events = { save: z.object({ id: z.coerce.number().max(9) }) };
    const { saves, told, errors, answer } = setUp(BUTTON, { events });
    answer('save');
    $('button').click();
    saves[0].resolve();
    await wait();
    $('button').dataset.payloadId = '10';
    $('button').click();
    await wait();
    expect([saves.map(({ question }) => question), told.slice(2), errors.length]).toEqual([
      [{ id: 7 }],
      [
        ['pending', { id: '10' }],
        ['failed', expect.objectContaining({ message: expect.stringContaining('id') })],
      ],
      1,
    ]);
  });

  it('makes other events wait their turn, and a submit wait for a draft', async () => {
    const { saves, answer } = setUp(
      '<form data-emit="input -> request(draft); request(save)"><input name="text"></form>',
    );
    ['draft', 'save'].forEach(answer);
    for (const text of ['a', 'ab']) {
      $('input').value = text;
      fire($('input'), 'input');
    }
    fire($('form'), 'submit');
    fire($('form'), 'submit');
    const busy = [];
    for (const save of saves) {
      expect(saves.at(-1)).toBe(save);
      save.resolve();
      await wait();
      busy.push(isBusy('form'));
    }
    expect([saves.map(({ type, question }) => `${type} ${question.text}`), busy]).toEqual([
      ['draft a', 'draft ab', 'save ab'],
      ['true', 'true', null],
    ]);
  });

  it("keeps a form's other rules from a submit that it ignores", () => {
    const { answer } = setUp('<form data-emit="request(save)" data-do="reset"><input></form>');
    answer('save');
    fire($('form'), 'submit');
    $('input').value = 'next';
    expect([fire($('form'), 'submit').defaultPrevented, $('input').value]).toEqual([true, 'next']);
  });

  it('reports the oldest request that has no room to wait', () => {
    const { errors, answer } = setUp('<input data-emit="request(draft)">');
    answer('draft');
    for (let count = 0; count < 1002; count++) fire($('input'), 'input');
    expect(errors).toMatchObject([{ message: expect.stringContaining('1000 others wait') }]);
  });

  it('can start another from its own answer', async () => {
    const { saves, answer } = setUp(
      '<button data-emit="request(save); bellwire:done once -> request(next)"></button>',
    );
    ['save', 'next'].forEach(answer);
    $('button').click();
    saves[0].resolve({ id: 1 });
    await wait();
    expect([saves[1].question, isBusy('button')]).toEqual([{ id: 1 }, 'true']);
  });

  it('is heard by ancestors, except those that have a request of their own', async () => {
    const { bus } = setUp(`<main data-do="bellwire:done -> add-class(heard)">
      <form data-emit="request(all)" data-do="bellwire:done -> add-class(heard)">
        <button type="button" data-emit="request(save)"></button></form></main>`);
    respond(bus, 'save', () => {});
    $('button').click();
    await wait();
    expect([$('main').className, $('form').className]).toEqual(['heard', '']);
  });

  it('goes on after its element has been removed, and still reports a failure', async () => {
    const { bus, errors } = setUp(BUTTON);
    let signal;
    respond(bus, 'save', async (_question, context) => {
      ({ signal } = context);
      $('button').remove();
      await new Promise((resolve) => setTimeout(resolve, 100));
      throw new Error('Late');
    });
    $('button').click();
    await wait(100);
    expect([signal.aborted, errors]).toMatchObject([false, [{ message: 'Late' }]]);
  });

  it("starts a hold's load", async () => {
    const { bus, told } = setUp(BUTTON);
    hold(bus, 'save', { load: async () => respond(bus, 'save', ({ id }) => id) });
    $('button').click();
    await wait();
    expect(told.at(-1)).toEqual(['done', '7']);
  });

  it('goes to the bus that has the responder, if several allow the name', async () => {
    const { told, signal, errors } = setUp(BUTTON);
    const other = new EventBus();
    bindHtml(other, { events: ['save'], signal });
    respond(other, 'save', () => 'saved');
    $('button').click();
    await wait(20_000);
    expect([told.at(-1), errors]).toEqual([['done', 'saved'], []]);
  });

  it.each(['request()', 'request(a, b)', 'request(a b)', 'request(a) b'])('refuses %s', (rule) => {
    const { errors } = setUp(`<button data-emit="${rule}"></button>`);
    expect(errors).toMatchObject([{ message: expect.stringContaining('expected one') }]);
  });

  it('leaves "request" as a name of its own', () => {
    const { names } = setUp('<button data-emit="request"></button>');
    $('button').click();
    expect(names()).toEqual(['request']);
  });
});

it('warns when a form emits to a responder, unless the name has a listener too', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const { bus, answer } = setUp('<form data-emit="book; logged"></form>');
  ['book', 'logged'].forEach(answer);
  bus.on('logged', () => {});
  fire($('form'), 'submit');
  expect(warn.mock.calls).toEqual([[expect.stringContaining('request(book)')]]);
});
