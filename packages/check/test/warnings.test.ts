import { expect, it } from 'vitest';
import { bellwire, BUS, createProject, kindsIn, problemsIn, typedBus } from './support.js';

const IMPORTS = `import { bus } from './bus';
  import { connect } from '@bellwire/bus/channel'; import { toMitt } from '@bellwire/bus/mitt';
  import { request, respond } from '@bellwire/bus/request'; import { persist, state } from '@bellwire/bus/state';
  import { bindHtml, bridge, provide } from '@bellwire/dom-bridge'; import { bindActions } from '@bellwire/dom-bridge/actions';
  const run = () => {};`;

const withCode = (code, files = {}) =>
  createProject({ 'bus.ts': BUS, 'main.ts': `${IMPORTS}\n${code}`, ...files });

it('reports each kind of warning at the name', () => {
  const folder = createProject({
    'bus.ts': typedBus(
      '\nsaved: void;\nshown: void;\nload: BusRequest<void, void>;\nsave: BusRequest<void, void>;\nold: void',
    ),
    'main.ts': `${IMPORTS}
bus.emit('saved');
bus.on('shown', run);
request(bus, 'load');
respond(bus, 'save', run); bus.emit('save');`,
  });
  const at = (file, line, column) => ({ level: 'warning', file, line, column });
  expect(problemsIn(folder)).toEqual([
    {
      kind: 'unused',
      name: 'old',
      ...at('bus.ts', 8, 1),
      message: '"old" is in the event map, but is used nowhere.',
    },
    {
      kind: 'unheard',
      name: 'saved',
      ...at('main.ts', 6, 11),
      message: '"saved" is emitted, but nothing listens to it.',
    },
    {
      kind: 'unsent',
      name: 'shown',
      ...at('main.ts', 7, 9),
      message: '"shown" is listened to, but nothing emits it.',
    },
    {
      kind: 'unanswered',
      name: 'load',
      ...at('main.ts', 8, 15),
      message: '"load" is requested, but nothing responds to it.',
    },
    {
      kind: 'unheard',
      name: 'save',
      ...at('main.ts', 9, 38),
      message:
        '"save" is emitted, but nothing listens to it. Its responder answers only a request.',
    },
  ]);
  expect([bellwire(folder, 'check').status, bellwire(folder, 'check', '--strict').status]).toEqual([
    0, 1,
  ]);
});

it('suggests the name that was meant, on an untyped bus', () => {
  const [problem] = problemsIn(
    withCode(`bus.emit('cart:ad'); bus.emit('cart:add'); bus.on('cart:add', run);`),
  );
  expect(problem.message).toMatch(/Did you mean "cart:add"\?$/);
});

it('takes a link for the other end of a name, in its direction', () => {
  const links = {
    connect: `connect(bus, 'tabs', { events: ['connect:*'] })`,
    both: `bridge(bus, document, { events: ['both:*'] })`,
    out: `bridge(bus, document, { events: ['out:*'], direction: 'to-dom' })`,
    in: `bridge(bus, document, { events: ['in:*'], direction: 'from-dom' })`,
    provide: `provide(bus, document, { events: ['provide:*'] })`,
    persist: `persist(bus, 'key', { events: ['persist:*'] })`,
  };
  const code = Object.entries(links).map(
    ([group, link]) =>
      `${link}; bus.emit('${group}:a'); bus.on('${group}:b', run); request(bus, '${group}:c');`,
  );
  expect(kindsIn(withCode(code.join('\n')))).toEqual([
    'unsent out:b',
    'unheard in:a',
    'unanswered in:c',
    'unsent provide:b',
    'unheard persist:a',
    'unsent persist:b',
    'unanswered persist:c',
  ]);
  expect(kindsIn(withCode(`toMitt(bus); bus.emit('a'); bus.on('b', run);`))).toEqual([]);
});

it('takes a binding for the other end only if the folder has no rules', () => {
  const code = `bindHtml(bus, { events: ['a', 'c'] }); bindActions({ bus, events: ['b'] });
    bus.on('a', run); bus.emit('b'); bus.on('c', run);`;
  expect(kindsIn(withCode(code))).toEqual([]);
  expect(kindsIn(withCode(code, { 'index.html': '<a data-emit="c">' }))).toEqual([
    'unsent a',
    'unheard b',
  ]);
});

it('counts a state, a default, `latest` and a filter, but not a listener to everything', () => {
  const folder = withCode(`
    state(bus, 'state', 0); bus.emit('state', 1);
    import { EventBus } from '@bellwire/bus'; new EventBus({ initial: { default: 1 } }).on('default', run);
    bus.emit('latest'); bus.latest('latest');
    bus.emit('cart:add'); bus.onAny('cart:*', run);
    bus.emit('logged'); bus.onAny(run); bus.onAny('*', run); bus.onAny(() => {}, { once: true });`);
  expect(kindsIn(folder)).toEqual(['unheard logged']);
});

it('gives no warning for a name that appears where it cannot be followed, and names the file', () => {
  const names = [
    'vue',
    'php',
    'string',
    'broken',
    'assigned',
    'untyped',
    'attribute',
    'handler',
    'group:a',
  ];
  const folder = withCode(
    `${names.map((name) => `bus.on('${name}', run);`).join('')}
    export const CONSTANT = 'by:constant'; bus.on(CONSTANT, run);
    export const OTHER = 'by:other'; bus.on(OTHER, run);
    bus.on('logged', run); console.log('logged'); bus.on('vu', run); bus.on('documented', run);`,
    {
      'App.vue': `<script>bus.emit('vue'); bus.emit(CONSTANT); bus.emit(\`group:\${id}\`)</script>`,
      'page.php': '<button data-emit="php">',
      'string.js': `document.body.innerHTML = '<a data-emit="click -> string">';`,
      'broken.js': `bus.emit('broken'`,
      'assigned.js': `document.body.dataset.next = 'assigned'; document.body.setAttribute('data-emit', 'ready -> attribute');`,
      'untyped.js': `import { OTHER } from './main'; window.app.emit('untyped'); window.app.emit(OTHER);`,
      'index.html': `<a onclick="app.emit('handler')">documented</a>`,
      'README.md': 'documented',
    },
  );
  expect(kindsIn(folder)).toEqual(['unsent logged', 'unsent vu', 'unsent documented']);
  expect(bellwire(folder, 'check').output).toContain(
    'cannot be followed: App.vue, assigned.js, broken.js, index.html, page.php, string.js, untyped.js.',
  );
});

it('takes HTML that is built around an unknown name to emit any name', () => {
  const folder = withCode(
    'bus.on(\'a\', run); bus.emit(\'b\'); document.body.innerHTML = `<a data-emit="${location.hash}" id="${location.host}">`;',
  );
  expect(kindsIn(folder)).toEqual(['unheard b']);
});

it('silences the line after a `bellwire-ignore`, and a tag that starts there', () => {
  const folder = withCode(
    `// bellwire-ignore: a plug-in listens
    bus.emit('a');
    bus.emit('b');`,
    {
      'index.html': `<!-- bellwire-ignore -->\n<a\n data-emit="c"></a>\n<p data-bellwire-ignore></p>\n<a data-emit="d">`,
    },
  );
  expect(kindsIn(folder)).toEqual(['markup d', 'unheard b']);
});

it('is not silenced by a string', () => {
  expect(kindsIn(withCode(`const text = "// bellwire-ignore";\nbus.emit('a');`))).toEqual([
    'unheard a',
  ]);
});

it('lets a wrapper that a .vue file calls stand for all that its fixed parts allow', () => {
  const folder = withCode(
    "export const notify = (kind) => bus.emit(`toast:${kind}`); notify('a'); for (const name of ['toast:a', 'toast:b', 'other:c']) bus.on(name, run);",
    { 'App.vue': "<script>import { notify } from './main'; notify('b');</script>" },
  );
  expect(kindsIn(folder)).toEqual(['unsent other:c']);
});
