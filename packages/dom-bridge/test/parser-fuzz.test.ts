import fc from 'fast-check';
import { expect, it } from 'vitest';
import { seeded } from '../../../test/support/property.js';
import { $, bindPage, nextMicrotask } from './support.js';

const PIECES = [...`;,()[]'"\\=@$!.#> \n`, '->', 'click', 'once', 'key', 'times', 'except', 'debounce', '2', 'ms', 'a',
  'toggle', 'set-text', 'add-class', 'next', 'find', 'eq', '__proto__', 'constructor', 'é', '😀']; // prettier-ignore

/** Binds a text as both attributes, and gives the messages of the errors that binding reports. */
async function errorsFor(page, text) {
  document.body.innerHTML = '<p></p>';
  Object.assign($('p').dataset, { emit: text, do: text });
  await nextMicrotask();
  return page.errors.splice(0).map(({ message }) => message);
}

it('gives rules or a clear error for any text', async () => {
  const page = bindPage('');
  const text = fc.oneof(
    fc
      .array(fc.constantFrom(...PIECES), { maxLength: 14, size: 'max' })
      .map((pieces) => pieces.join('')),
    fc.string({ unit: 'binary' }),
  );
  const outcomes = new Set();
  await fc.assert(
    fc.asyncProperty(text, async (given) => {
      const messages = await errorsFor(page, given);
      outcomes.add(messages.length);
      for (const message of messages) {
        expect(message).toMatch(/^Bellwire: data-(emit|do)=".*": .*(expected|must be)/s);
      }
    }),
    seeded(2500),
  );
  expect([...outcomes]).toEqual(expect.arrayContaining([0, 1, 2]));
});

// These would overflow a recursive parser's stack, or hang a backtracking one. The benchmark has
// the time for each character.
it.each(['(', '[(', "('", '\\', ' ', ',', 'a ', 'a,', '->', '$a.', 'next ', '1'])(
  'reads 10,000 characters of %j',
  async (unit) => {
    const page = bindPage('');
    for (const [start, end] of [
      ['', ')'],
      ['set-text(', '!))'],
      ['delay(', 'x) ->'],
      ['hide ', ' ,('],
    ]) {
      const messages = await errorsFor(page, start + unit.repeat(9980 / unit.length) + end);
      expect(messages[0]).toContain('expected');
    }
  },
);

it('refuses more than 10,000 characters, and quotes only the start', async () => {
  const page = bindPage('');
  expect(await errorsFor(page, `${' '.repeat(9996)}hide`)).toEqual([]);
  const [message] = await errorsFor(page, `${' '.repeat(9997)}hide`);
  expect(message).toContain('at most 10000 characters');
  expect(message.length).toBeLessThan(300);
});
