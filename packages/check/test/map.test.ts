import { JSDOM } from 'jsdom';
import { expect, it } from 'vitest';
import { marked } from '../../../examples/node_modules/marked/lib/marked.esm.js';
import { bellwire, createProject, typedBus } from './support.js';

const FILES = {
  'bus.ts': typedBus(
    `\n/** One more of a product. */\n'cart:add': { id: string };\n'cart:clear': void;\nother: number`,
  ),
  'cart.tsx': `import { memo } from 'react'; import { bus } from './bus';
export const Cart = memo(() => <a onClick={() => bus.emit('cart:add', { id: '' })} />);
function startLog() { bus.onAny('cart:*', () => {}); }`,
  'index.html': '<button data-emit="cart:clear">',
};

it("lists each event's type, its comment and its uses, with what is around them", () => {
  expect(bellwire(createProject(FILES), 'map', '--event', 'cart:*').output)
    .toBe(`cart:add  { id: string }
  One more of a product.
  declares  bus.ts:5:2     in Events
  emits     cart.tsx:2:60  emit in Cart
  listens   cart.tsx:3:34  onAny of cart:* in startLog

cart:clear  void
  declares  bus.ts:6:2       in Events
  emits     index.html:1:20  data-emit on <button>
  listens   cart.tsx:3:34    onAny of cart:* in startLog`);
});

it('prints JSON, and refuses a filter that matches nothing', () => {
  const folder = createProject(FILES);
  expect(JSON.parse(bellwire(folder, 'map', '--json', '--event=other').output)).toEqual({
    events: [{ name: 'other', uses: [{ role: 'declares', file: 'bus.ts', line: 7, column: 1 }] }],
  });
  expect(bellwire(folder, 'map', '--event', 'othre')).toMatchObject({
    status: 2,
    errors: 'bellwire: No event matches "othre". Did you mean "other"?',
  });
});

it("keeps the user's names, comments and paths as text in the catalogue and its diagram", () => {
  const name = 'a"]) --> x <b>``` | #1; %%{init}';
  const comment =
    '# <img src=x> [link](https://example.com) www.example.com *bold* `code` &amp; a|b';
  const path = 'my (copy) [1]_x_.ts';
  const folder = createProject({
    [path]: `${typedBus(`\n/** ${comment} */\n${JSON.stringify(name)}: '<i>\`'`)} bus.emit(${JSON.stringify(name)});`,
  });
  const { body } = new JSDOM(marked.parse(bellwire(folder, 'map', '--markdown').output)).window
    .document;
  const texts = (selector) =>
    Array.from(body.querySelectorAll(selector), ({ textContent }) => textContent);

  expect(texts('h1, h2')).toEqual(['Events', name]);
  expect(texts('h2 ~ p')).toEqual([comment, "Payload: '<i>`'"]);
  expect(texts('img, b, i, em')).toEqual([]);
  expect(
    Array.from(body.querySelectorAll('a'), (link) => [
      link.textContent,
      decodeURIComponent(link.href),
    ]),
  ).toEqual(Array(2).fill([path, path]));

  const [, event, file, arrow] = texts('pre')[0].trim().split(/\n\s*/);
  const labelOf = (line) =>
    /^\w+\(?\["((?:[\w ./:-]|#\d+;)+)"\]\)?$/
      .exec(line)[1]
      .replace(/#(\d+);/g, (_, code) => String.fromCodePoint(code));
  expect([labelOf(event), labelOf(file), arrow]).toEqual([name, path, 'file1 --> event1']);
});
