// Tests the marks that another copy or release of Bellwire leaves on the page. This copy binds no
// markup.
import { listen } from '@bellwire/dom-bridge';
import { expect, it, vi } from 'vitest';
import { $, render } from './support.js';

function watchOutside(html) {
  const signal = render(`<h1>Page</h1>${html}`);
  const onOutside = vi.fn();
  listen($('nav'), 'click', onOutside, { outside: true, signal });
  return { onOutside, signal };
}

it('counts a control that another copy bound as inside its panel', () => {
  const { onOutside } = watchOutside(`<nav id="menu"></nav>
    <button aria-controls="menu" aria-expanded="true" data-panel-state="active"></button>`);
  $('button').click();
  expect(onOutside).not.toHaveBeenCalled();
  $('h1').click();
  expect(onOutside).toHaveBeenCalledOnce();
});

it('does not take such a control for the owner of its panel, as a combobox is', () => {
  const { onOutside } = watchOutside(`<p id="far"></p>
    <nav><button aria-controls="far" aria-expanded="true" data-panel-state="active"></button></nav>`);
  $('#far').click();
  expect(onOutside).toHaveBeenCalledOnce();
});

it('ignores clicks under a host that has the key of inspector.js', () => {
  const { onOutside, signal } = watchOutside('<nav></nav><div></div>');
  const onMatch = vi.fn();
  listen(document, 'click', onMatch, { delegate: 'button', signal });
  const host = Object.assign($('div'), { [Symbol.for('bellwire.inspector')]: true });
  host.attachShadow({ mode: 'open' }).appendChild(document.createElement('button')).click();
  expect(onOutside).not.toHaveBeenCalled();
  expect(onMatch).not.toHaveBeenCalled();
});
