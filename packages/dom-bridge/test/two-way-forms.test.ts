import { EventBus } from '@bellwire/bus';
import { bindHtml } from '@bellwire/dom-bridge';
import { bindActions, refresh } from '@bellwire/dom-bridge/actions';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { seeded } from '../../../test/support/property.js';
import { $, bindPage, fire, nextMicrotask, render } from './support.js';

const box = (name, extra = '') =>
  `<input type="checkbox" name="${name}" data-do="@prefs -> set-value($${name})" ${extra}>`;
const formOf = (type, fields = box('a') + box('b')) =>
  `<form data-emit="change -> ${type}">${fields}</form>`;
const ticks = () => [...document.querySelectorAll('input')].map(({ checked }) => checked);
const [BOTH, NONE] = [
  { a: true, b: true },
  { a: false, b: false },
];

describe('a form that emits and is set from the bus', () => {
  it('is set in full before any event, still within the emit', () => {
    const { bus, emitted } = bindPage(formOf('edited'), { retained: { prefs: NONE } });
    bus.emit('prefs', BOTH);
    expect([ticks(), emitted.slice(1)]).toEqual([[true, true], Array(2).fill(['edited', BOTH])]);
  });

  it('does not emit the name that it was set from, even through another field', () => {
    const { bus, names } = bindPage(`<form data-emit="input -> draft; input -> touched">
      <input name="a" data-do="@draft -> set-value($a); input -> set-value($value) #b">
      <input name="b" id="b"></form>`);
    bus.emit('draft', { a: 'stored' });
    expect([$('#b').value, names()]).toEqual(['stored', ['draft', 'touched', 'touched']]);
    fire($('input'), 'input');
    expect(names()).toEqual(['draft', 'touched']);
  });

  it('ignores every event of set-value under no-echo, which is an event name at the start', () => {
    const { bus, names } = bindPage(`<input data-do="@draft -> set-value($)"
      data-emit="input no-echo -> draft:edit; no-echo -> own">`);
    bus.emit('draft', 'stored');
    for (const type of ['input', 'no-echo']) fire($('input'), type);
    expect(names()).toEqual(['draft', 'draft:edit', 'own']);
  });

  it('keeps saved preferences when it is added later, or refreshed', async () => {
    const { bus } = bindPage('', { retained: { prefs: BOTH } });
    document.body.innerHTML = formOf('prefs');
    await nextMicrotask();
    expect([ticks(), bus.latest('prefs')]).toEqual([[true, true], BOTH]);
    $('form').reset();
    refresh();
    expect([ticks(), bus.latest('prefs')]).toEqual([[true, true], BOTH]);
  });

  it('keeps them when the page is bound, with data-emit first', () => {
    const signal = render(formOf('prefs'));
    const bus = new EventBus({ retain: ['prefs'] });
    bus.emit('prefs', BOTH);
    bindHtml(bus, { events: ['prefs'], signal });
    bindActions({ bus, events: ['prefs'], signal });
    expect([ticks(), bus.latest('prefs')]).toEqual([[true, true], BOTH]);
  });

  it("keeps them where a module is in between, and still fires a field's own data-emit", () => {
    const { bus, names } = bindPage(formOf('edited', box('a', 'data-emit="a"') + box('b')), {
      retained: { prefs: NONE },
    });
    bus.on('edited', (prefs) => bus.emit('prefs', prefs));
    bus.emit('prefs', BOTH);
    expect([ticks(), bus.latest('prefs'), names().filter((name) => name === 'a')]).toEqual([
      [true, true],
      BOTH,
      ['a'],
    ]);
  });

  it('is set in full by one rule with several targets', () => {
    const fields = '<input type="checkbox" name="a"><input type="checkbox" name="b">';
    const { emitted } = bindPage(
      `${formOf('prefs', fields)}<p data-do="set-value(true) input"></p>`,
    );
    $('p').click();
    expect(emitted).toEqual(Array(2).fill(['prefs', BOTH]));
  });

  it('still fires its events if the last rule leaves during the emit', async () => {
    const { bus, names } = bindPage(
      `${formOf('edited')}<p data-do="@prefs -> remove #gone"></p><p id="gone" data-do="@prefs -> hide"></p>`,
    );
    bus.emit('prefs', BOTH);
    await nextMicrotask();
    expect(names()).toEqual(['prefs', 'edited', 'edited']);
  });

  it('may have more fields than emits can nest', () => {
    const names = Array.from({ length: 120 }, (_, index) => `field${index}`);
    const prefs = Object.fromEntries(names.map((name) => [name, true]));
    const { bus } = bindPage(formOf('prefs', names.map((name) => box(name)).join('')), {
      retained: { prefs: {} },
    });
    bus.emit('prefs', prefs);
    expect(bus.latest('prefs')).toEqual(prefs);
  });

  const CHOICES = ['red', 'green', 'blue'];
  const set = (name) => `data-do="@prefs -> set-value($${name})"`;
  const KINDS = {
    text: (name) => `<input name="${name}" ${set(name)}>`,
    checkbox: box,
    radios: (name) =>
      CHOICES.map(
        (value) => `<input type="radio" name="${name}" value="${value}" ${set(name)}>`,
      ).join(''),
    select: (name) =>
      `<select name="${name}" ${set(name)}>${CHOICES.map((value) => `<option>${value}`).join('')}</select>`,
  };

  it('agrees with the bus after any emit or edit, and the exchange ends', () => {
    const picks = fc.array(fc.nat(2), { minLength: 5, maxLength: 5 });
    const property = fc.property(
      fc.array(fc.constantFrom(...Object.keys(KINDS)), { minLength: 1, maxLength: 5 }),
      picks,
      fc.array(fc.oneof(picks, fc.record({ at: fc.nat(4), pick: fc.nat(2) })), { maxLength: 8 }),
      (kinds, first, steps) => {
        const valueOf = (at, pick) => (kinds[at] === 'checkbox' ? pick > 0 : CHOICES[pick]);
        const prefsOf = (all) =>
          Object.fromEntries(kinds.map((_, at) => [`f${at}`, valueOf(at, all[at])]));
        const html = formOf('prefs', kinds.map((kind, at) => KINDS[kind](`f${at}`)).join(''));
        let expected = prefsOf(first);
        const { bus, emitted, errors } = bindPage(html, { retained: { prefs: expected } });

        for (const step of steps) {
          if (Array.isArray(step)) bus.emit('prefs', (expected = prefsOf(step)));
          else {
            const at = step.at % kinds.length;
            const fields = document.getElementsByName(`f${at}`);
            const field = fields[step.pick % fields.length];
            expected = { ...expected, [`f${at}`]: valueOf(at, step.pick) };
            field[/checkbox|radios/.test(kinds[at]) ? 'checked' : 'value'] = valueOf(at, step.pick);
            fire(field, 'change');
          }
          const shown = kinds.map((kind, at) => {
            const field = $('form').elements[`f${at}`];
            return kind === 'checkbox' ? field.checked : field.value;
          });
          expect([bus.latest('prefs'), shown, errors]).toEqual([
            expected,
            Object.values(expected),
            [],
          ]);
          expect(emitted.splice(0).length).toBeLessThanOrEqual(1 + 2 * kinds.length);
        }
      },
    );
    fc.assert(property, seeded(100));
  });
});
