// @vitest-environment happy-dom
import { expect, it } from 'vitest';
import { $, bindPage, fire } from './support.js';

it("gives a text field's value, though happy-dom gives it a list of files", () => {
  const { emitted } = bindPage('<input data-emit="typed" value="z">');
  fire($('input'), 'input');
  expect(emitted).toEqual([['typed', { value: 'z' }]]);
});

it('toggles and dismisses a panel', () => {
  const { errors } = bindPage(
    '<h1></h1><button data-do="toggle next"></button><p data-panel-dismiss hidden></p>',
  );
  const states = ['button', 'p', 'h1'].map((selector) => ($(selector).click(), $('p').hidden));
  expect([states, errors]).toEqual([[false, false, true], []]);
});
