import { expect, it } from 'vitest';
import {
  BUS,
  copied,
  createProject,
  createSite,
  kindsIn,
  problemsIn,
  typedBus,
  usesIn,
} from './support.js';

const BINDERS = `import { bindHtml } from '@bellwire/dom-bridge'; import { bindActions } from '@bellwire/dom-bridge/actions';`;

/** A page whose bindings allow every name of a typed bus. */
const pageWith = (events, html, more = {}) =>
  createProject({
    'main.ts': `${typedBus(events)} ${BINDERS}
      bindHtml(bus, { events: ['*'] }); bindActions({ bus, events: ['*'] });`,
    'index.html': `<script type="module" src="main.ts"></script>\n${html}`,
    ...more,
  });

const errorsIn = (folder) =>
  problemsIn(folder)
    .filter(({ level }) => level === 'error')
    .map(({ line, kind, message }) => `${line} ${kind}: ${message}`);

it('reports a name that is not in the event map, at the name', () => {
  const folder = pageWith(
    `'cart:add': void; [name: \`doc:\${string}\`]: void`,
    `<a data-emit="cart:ad"></a>
<template><a DATA-DO='@cart:add, @cart:adds -&gt; hide' data-emit=doc:1></a></template>
<a data-emit="mouseenter -> doc:1;\r\n  click -> request(toString)"></a>
<p data-bellwire-ignore><a data-emit="nothing"></a></p><!-- <a data-emit="nothing"> -->`,
  );
  const errors = problemsIn(folder).filter(({ level }) => level === 'error');
  expect(errors.map(({ kind, line, column, message }) => [kind, line, column, message])).toEqual([
    ['unknown', 2, 15, '"cart:ad" is not an event. Did you mean "cart:add"?'],
    ['unknown', 3, 35, '"cart:adds" is not an event. Did you mean "cart:add"?'],
    ['unknown', 5, 20, '"toString" is not an event.'],
  ]);
});

it("reports an invalid rule in the product's words, and counts it as a use", () => {
  const folder = pageWith(
    'a: void',
    `<a data-emit="click debounce -> a"></a>
    <a data-do="hide; tooggle #menu"></a>
    <a data-do="toggle :popover-open; hide li:has(> a:user-invalid); show closest(dialog:modal)"></a>`,
    { 'listen.ts': `import { bus } from './main'; bus.on('a', () => {});` },
  );
  expect(
    problemsIn(folder).map(({ kind, line, column, message }) => [kind, line, column, message]),
  ).toEqual([
    ['markup', 2, 15, 'This data-emit rule is invalid: expected an argument for debounce.'],
    ['markup', 3, 23, expect.stringContaining('unknown action "tooggle"')],
  ]);
});

it('gives each page the bindings that its scripts import', () => {
  const rules = '<a data-emit="one"></a><a data-emit="two"></a><a data-do="@one -> hide"></a>';
  const folder = createProject({
    'bus.js': `${BUS} ${BINDERS} bus.on('one', () => {}); bus.on('two', () => {});
      export const bind = (events) => bindHtml(bus, { events });`,
    'one.js': `import { bind, bus } from './bus.js'; ${BINDERS} bind(['one']); bindActions({ bus, events: ['one'] });`,
    'two.js': `import { bind } from './bus.js'; bind(['two']);`,
    'one.html': `<script type="module" src="one.js?v=2"></script><script src="https://example.com/a.js"></script>${rules}`,
    'two.html': `<script type="module">import('./two.js');</script>${rules}`,
    'pages/both.html': `<script type="module" src="/one.js"></script><script type="module" src="../two.js"></script>${rules}`,
    'built.html': `<script type="module" src="dist/main.js"></script>${rules}`,
    'child.html': `{% extends "base.html" %}<script type="module" src="two.js"></script>${rules}`,
    'partial.html': `${rules}<a data-emit="three"></a>`,
  });
  expect(problemsIn(folder).map(({ file, message }) => `${file} ${message}`)).toEqual([
    'one.html "two" is not allowed: no bindHtml on this page has it in its events.',
    'partial.html "three" is not allowed: no bindHtml on this page has it in its events.',
    'two.html "one" is not allowed: no bindHtml on this page has it in its events.',
    'two.html "one" is not allowed: no bindActions on this page has it in its events.',
  ]);
});

it('does not judge the names when a binding may be in a file that cannot be followed', () => {
  const folder = createProject({
    'main.js': `${BUS} bus.on('a', () => {});`,
    'App.svelte': `<script>bindHtml(bus, { events: ['*'] })</script>`,
    'index.html': '<a data-emit="a"></a>',
  });
  expect(kindsIn(folder)).toEqual([]);
});

it('knows that auto.js allows everything, under any name, and reads the scripts that use its global', () => {
  const folder = createSite({
    'js/events.js': copied('auto.js'),
    'index.html': `<script src="js/events.js"></script><a data-emit="a"></a><a data-emit="b"></a>
      <script>const { bus } = bellwire;</script>
      <script>bus.on('a', () => window.bellwire.bus.emit('c'));</script>`,
  });
  expect(
    problemsIn(folder).map(({ kind, name, line, column }) => [kind, name, line, column]),
  ).toEqual([
    ['unheard', 'b', 1, 72],
    ['unheard', 'c', 3, 59],
  ]);
});

it('compares what an element sends with the type', () => {
  const folder = pageWith(
    `add: { id: string; quantity: number; size?: 'small' | 'large'; gift?: boolean; tags?: string[]; counts?: number[]; photo?: File; when?: Date };
     text: string; save: BusRequest<{ seats: number }, void>`,
    `<a data-emit="add" data-payload-id="1" data-payload-quantity="2"></a>
    <form data-emit="add"><input name="quantity" type="number"></form>
    <form data-emit="add"><input name="quantity" type="radio" value="1"><input name="quantity" type="radio" value="2"></form>
    <form data-emit="add"><input name="quantiy"></form>
    <a data-emit="add" data-payload='{ "id": 7 }'></a>
    <a data-emit="add" data-payload-size="huge"></a>
    <form data-emit="add"><input name="counts[]" type="checkbox" value="1"></form>
    <form data-emit="add"><input name="id" type="checkbox"></form>
    <form data-emit="add"><button name="gift" value="yes"></button></form>
    <input data-emit="text">
    <form data-emit="request(save)"><select name="seats"><option>1</select></form>
    <a data-emit="add" data-payload="{ id: 1 }"></a>
    <form data-emit="add"><input name="when" type="date"></form>`,
  );
  const advice = ' A schema in bindHtml can convert it.';
  expect(errorsIn(folder)).toEqual([
    `2 payload: In "add", "quantity" is the text "2", but its type is number.${advice}`,
    `3 payload: In "add", "quantity" is text, but its type is number.${advice}`,
    `4 payload: In "add", "quantity" is text, but its type is number.${advice}`,
    '5 payload: In "add", "quantiy" is not in the type. Did you mean "quantity"?',
    '6 payload: In "add", "id" is 7, but its type is string.',
    `7 payload: In "add", "size" is the text "huge", but its type is 'small' | 'large'.${advice}`,
    `8 payload: In "add", "counts[]" is text, but its type is number.${advice}`,
    '9 payload: In "add", "id" is true or false, but its type is string.',
    `10 payload: In "add", "gift" is text, but its type is boolean.${advice}`,
    '11 payload: In "text", the payload is { value }, but its type is string.',
    `12 payload: In "save", "seats" is text, but its type is number.${advice}`,
    expect.stringMatching(/^13 payload: In "add", expected JSON in data-payload/),
    `14 payload: In "add", "when" is text, but its type is Date.${advice}`,
  ]);
});

it('lets a payload pass unless it is sure to be wrong', () => {
  const folder = pageWith(
    `add: { id: string & { brand: 1 }; quantity: number; size: 'small' | 'large'; gift: boolean; tags: string[]; photo: File };
     either: { kind: 'a'; value: number } | { kind: 'b'; value: string }; nothing: void; anything: unknown; open: Record<string, string>`,
    `<a data-emit="add"></a><a data-emit="add" data-payload='{ "quantity": 2 }' data-payload-id="7" data-payload-size=""></a>
    <form data-emit="add; reset -> nothing; change -> anything">
      <input name="size"><input name="gift" type="checkbox"><input name="photo" type="file"><input name="csrf">
      <select name="tags" multiple><option>a</select><input name="quantity" disabled>
      <template><input name="quantity"></template>
    </form>
    <a data-emit="my-change -> add" data-payload-quantity="2"></a>
    <a data-emit="add" data-payload-quantity="{{ count }}"></a><a data-emit="add" data-payload="{{ json }}"></a>
    <a data-emit="{{ name }}"></a><a data-emit="cart:{{ action }}"></a><a data-do="{% if a %}hide{% endif %}"></a>
    <form data-emit="add">{% for tag in tags %}<input type="checkbox" name="tags">{% endfor %}</form>
    <a data-emit="either" data-payload-kind="b" data-payload-value="1"></a><a data-emit="open" data-payload-a="1"></a>`,
  );
  expect(errorsIn(folder)).toEqual([]);
});

it('leaves the payload to a schema, in any binding of the page', () => {
  const folder = pageWith(
    'add: { quantity: number }',
    '<a data-emit="add" data-payload-quantity="2"></a><script type="module" src="schema.ts"></script>',
    {
      'schema.ts': `import { bus } from './main'; import { schema } from 'somewhere'; ${BINDERS} bindHtml(bus, { events: { add: schema } });`,
    },
  );
  expect(errorsIn(folder)).toEqual([]);
});

it('reports a $field that is not in the type', () => {
  const folder = pageWith(
    `user: { name: string; address?: { city: string }; tags: string[] } | null; clear: void; open: Record<string, number>; any: any`,
    `<a data-do="@user -> set-text($nmae)"></a>
    <a data-do="@user -> toggle(!$address.town)"></a>
    <a data-do="@user -> set-text($name.length); @user -> set-text($tags.0); @user -> set-text($address.city)"></a>
    <a data-do="@clear, @user -> set-text($name); @open -> set-text($a); @any -> set-text($a.b); @user, change -> set-text($value)"></a>`,
  );
  expect(errorsIn(folder)).toEqual([
    '2 payload: $nmae is not in the payload of "user". Did you mean $name?',
    '3 payload: $address.town is not in the payload of "user".',
  ]);
});

it("reports a misspelling in a rule on Bellwire's own DOM events", () => {
  const folder = pageWith(
    'save: void',
    `<a data-do="bellwire:fialed -> hide"></a>
    <a data-do="bellwire:failed prevent -> set-text($mesage)"></a>
    <a data-do="bellwire:failed -> set-text($message); bellwire:done -> set-text($mesage); bellwire:show -> focus"></a>`,
  );
  expect(errorsIn(folder)).toEqual([
    '2 markup: "bellwire:fialed" is not an event. Did you mean "bellwire:failed"?',
    '3 markup: $mesage is not in the detail of "bellwire:failed". Did you mean $message?',
  ]);
});

it('reads rules in JSX', () => {
  const folder = pageWith(`add: { quantity: number }; 'row:open': void; shown: void`, '', {
    'app.tsx': `const RULE = 'dblclick -> add';
      <a data-emit="ad" />;
      <a data-emit={RULE} />;
      <form data-emit="submit -&gt; add"><label><input name="quantity" /></label></form>;
      <form data-emit="add"><Field name="quantity" /><input name="quantity" {...more} />{ok && <input name="quantity" />}</form>;
      <a data-emit={\`row:\${action}\`} data-do={ok ? '@shown -> show' : undefined} />;
      <p data-bellwire-ignore><a data-emit="nothing" /></p>;`,
  });
  expect(errorsIn(folder).map((error) => error.split(':')[0])).toEqual(['2 unknown', '4 payload']);
  const uses = usesIn(folder);
  expect(uses.add).toContain('emits app.tsx:3');
  expect(uses['row:open']).toContain('emits app.tsx:6');
  expect(uses.shown).toContain('listens app.tsx:6');
});

it("passes a template's tags, quotes and comments, and a group of fields that may grow", () => {
  const folder = pageWith(
    'edit: void; pick: { ids: string[]; count: number }',
    `<a data-emit="{{ eventFor("delete") }}"></a><a data-emit="{% if mode == "a" %}edit{% else %}pick{% endif %}"></a>
    {# <a data-emit="gone"></a> #} {{!-- <a data-emit="gone"></a> --}}
    <form data-emit="pick"><input type="checkbox" name="ids" v-for="id in ids"><input name="count" form="other"></form>`,
  );
  expect(errorsIn(folder)).toEqual([]);
});

it('gives a page that imports by a pattern all the bindings of the folder', () => {
  const folder = createProject({
    'main.js': `${BUS} bus.on('a', () => {}); import.meta.glob('./features/*.js', { eager: true });`,
    'features/a.js': `import { bus } from '../main.js'; ${BINDERS} bindHtml(bus, { events: ['a'] });`,
    'index.html': '<script type="module" src="main.js"></script><a data-emit="a"></a>',
  });
  expect(kindsIn(folder)).toEqual([]);
});
