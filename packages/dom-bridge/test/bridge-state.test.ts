import { EventBus } from '@bellwire/bus';
import { toMitt } from '@bellwire/bus/mitt';
import { state } from '@bellwire/bus/state';
import { bridge } from '@bellwire/dom-bridge';
import { expect, it } from 'vitest';
import { $, bindPage, nextMicrotask, render } from './support.js';

const add = (item) => (list) => [...list, item];

const LINKS = [
  [
    'bridges',
    (buses, signal) =>
      buses.forEach((bus) => bridge(bus, document, { events: ['list'], prefix: 'app:', signal })),
  ],
  [
    'a mitt emitter',
    ([one, other], signal) => toMitt(other, { emitter: toMitt(one, { signal }), signal }),
  ],
];

it.each(LINKS)('merges states that were updated before they were linked by %s', (_name, link) => {
  const buses = [new EventBus(), new EventBus()];
  const [one, other] = buses.map((bus) => state(bus, 'list', []));
  one.set(['real']);
  other.update(add('a'));
  link(buses, render());
  expect([one.get(), other.get()]).toEqual(Array(2).fill(['real', 'a']));
});

it.each(LINKS)(
  'lands the update of a state that is made late on the real value, across %s',
  async (_name, link) => {
    const buses = [new EventBus(), new EventBus()];
    const early = state(buses[0], 'list', []);
    link(buses, render());
    early.set(['real']);
    early.update(add('a'));
    const late = state(buses[1], 'list', []);
    late.update(add('b'));
    await nextMicrotask();
    early.update(add('c'));
    expect([early.get(), late.get()]).toEqual(Array(2).fill(['real', 'a', 'b', 'c']));
  },
);

it('catches up without a plain listener hearing the value twice', async () => {
  const [signal, heard] = [render('<p></p>'), []];
  const [one, other] = [new EventBus(), new EventBus()];
  document.addEventListener('list', ({ detail }) => heard.push(detail), { signal });
  bridge(one, document, { events: ['list'], signal });
  state(one, 'list', []).set(['a']);
  for (const target of [document, $('p')]) bridge(other, target, { events: ['list'], signal });
  const late = state(other, 'list', []);
  await nextMicrotask();
  expect([late.get(), heard]).toEqual([['a'], [['a']]]);
});

it.each([
  [{ direction: 'from-dom' }, {}],
  [{}, { direction: 'to-dom' }],
  [{}, { prefix: 'other:' }],
])('does not catch up from a bridge with %o to one with %o', async (giving, taking) => {
  const [signal, one, other] = [render(), new EventBus(), new EventBus()];
  bridge(one, document, { events: ['list'], signal, ...giving });
  state(one, 'list', []).set(['a']);
  bridge(other, document, { events: ['list'], signal, ...taking });
  const late = state(other, 'list', []);
  await nextMicrotask();
  expect(late.get()).toEqual([]);
});

it("shows a state's default and its updates in markup", async () => {
  const { bus } = bindPage('');
  const count = state(bus, 'count', 0);
  document.body.innerHTML = '<p data-do="@count -> set-text($)"></p>';
  await nextMicrotask();
  const before = $('p').textContent;
  count.update((value) => value + 1);
  expect([before, $('p').textContent]).toEqual(['0', '1']);
});
