import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { expect, it } from 'vitest';
import { repository } from '../../../scripts/entries.js';
import {
  bellwire,
  BUS,
  copied,
  createProject,
  createSite,
  kindsIn,
  problemsIn,
  usesIn,
} from './support.js';

const listener = (up = './') => `import { bus } from '${up}bus.js'; bus.on('a', () => {});`;

it('skips what is ignored or generated, and `check` also skips tests and stories', () => {
  const folder = createProject({
    '.git/HEAD': '',
    '.gitignore': 'build/\n*.local.js\n',
    'app/.gitignore': '/out\n!kept.local.js\n',
    'app/bus.js': `${BUS} bus.emit('a'); bus.emit('b');`,
    'app/kept.local.js': `${listener().replace("'a'", "'b'")} const css = '${'a{color:var(--b);}'.repeat(100)}';`,
    'app/mine.local.js': listener(),
    'app/build/main.js': listener('../'),
    'app/out/main.js': listener('../'),
    'app/.cache/main.js': listener('../'),
    'app/node_modules/other/index.js': listener('../../'),
    'app/app.min.js': listener(),
    'app/long.js': listener().repeat(100),
    'app/compiled.js': `${listener()}\n//# sourceMappingURL=compiled.js.map\n`,
    'app/cart.test.js': listener(),
    'app/cart.stories.jsx': listener(),
    'app/__tests__/cart.js': listener('../'),
  });
  const app = join(folder, 'app');
  symlinkSync('..', join(app, '__tests__/loop'));
  symlinkSync('nowhere', join(app, 'dangling.js'));
  expect(kindsIn(app)).toEqual(['unheard a']);
  expect(usesIn(app).a).toEqual([
    'emits bus.js:2',
    'listens __tests__/cart.js:1',
    'listens cart.stories.jsx:1',
    'listens cart.test.js:1',
  ]);
});

it("resolves imports by the nearest config and its references, and ignores the config's other options", () => {
  const folder = createProject({
    'web/tsconfig.json':
      '{ "files": [], "references": [{ "path": "./tsconfig.app.json" }], /* a comment */ }',
    'web/tsconfig.app.json': JSON.stringify({
      compilerOptions: { paths: { '@/*': ['./src/*'] }, fromTheFuture: true, target: 'es2040' },
    }),
    'web/src/bus.ts': `${BUS} const wrong: number = '';`,
    'web/src/main.ts': `import { bus } from '@/bus'; bus.emit('a');`,
    'admin/jsconfig.json': JSON.stringify({ compilerOptions: { baseUrl: 'lib' } }),
    'admin/lib/bus.js': BUS,
    'admin/main.js': `import { bus } from 'bus'; bus.emit('b');`,
  });
  expect(kindsIn(folder)).toEqual(['unheard b', 'unheard a']);
});

it('follows imports out of the folder, and reports nothing there', () => {
  const folder = createProject({
    'bus.js': `${BUS} bus.on('a', () => {}); bus.emit('outside');`,
    'app/main.js': `import { bus } from '../bus.js'; bus.emit('a'); bus.emit('b');`,
  });
  expect(kindsIn(join(folder, 'app'))).toEqual(['unheard b']);
});

it('knows a copied file under any name, a smaller one, a URL and an import map', () => {
  const smaller = buildSync({
    stdin: {
      contents: "export { EventBus } from '@bellwire/bus';",
      resolveDir: join(repository, 'examples'),
    },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  }).outputFiles[0].text;
  const from = (specifier, name) =>
    `import { EventBus } from '${specifier}'; new EventBus().emit('${name}');`;
  const folder = createSite({
    'lib/events.js': copied('standalone.js'),
    'lib/events.d.ts': copied('standalone.d.ts'),
    'lib/small.js': smaller,
    'a.js': from('./lib/events.js', 'renamed'),
    'b.js': from('./lib/small.js', 'smaller'),
    'c.js': from('https://example.com/js/standalone.js', 'url'),
    'd.js': from('events', 'mapped'),
    'deep/e.js': from('/lib/events.js', 'absolute'),
    'f.js': from('./vendor/standalone.js', 'missing'),
    'g.js': from('https://example.com/other-bus.js', 'another library'),
    'index.html':
      '<script type="importmap">{ "imports": { "events": "./lib/events.js" } }</script>',
  });
  expect(problemsIn(folder).map(({ name }) => name)).toEqual([
    'renamed',
    'smaller',
    'url',
    'mapped',
    'absolute',
    'missing',
  ]);
});

it('gives the same places however a page was saved', () => {
  const page = `<script src="auto.js"></script>\n<p>Café</p>\n<a title="é" data-emit="save">`;
  const utf16 = Buffer.from(`\uFEFF${page}`, 'utf16le');
  const folder = createSite({
    'plain.html': page,
    'mark.html': `\uFEFF${page}`,
    'windows.HTM': page.replaceAll('\n', '\r\n'),
    'mac.html': page.replaceAll('\n', '\r'),
    'latin.html': Buffer.from(page, 'latin1'),
    'little.html': utf16,
    'big.html': Buffer.from(utf16).swap16(),
  });
  expect(problemsIn(folder).map(({ name, line, column }) => [name, line, column])).toEqual(
    Array(7).fill(['save', 3, 25]),
  );
});

it('says which file has a syntax error, and checks the others', () => {
  const folder = createProject({
    'bus.js': `${BUS} bus.emit('saved');`,
    'broken.ts': 'const a = 1;\nconst b = (;',
    'index.html': '<p>\n<script>if (</script>',
  });
  const { status, output } = bellwire(folder, 'check');
  expect(status).toBe(0);
  expect(output).toContain('warning unheard');
  expect(output).toContain(
    'broken.ts:2:12 has a syntax error, so its code was not followed: Expression expected.',
  );
  expect(output).toMatch(/^index\.html:2:\d+ has a syntax error/m);
  expect(bellwire(folder, 'map', '--json').errors).toContain('broken.ts:2:12');
});

it.each([
  ['a missing folder', {}, 'nowhere', 'Cannot read the folder nowhere: no such file or directory.'],
  ['a file', { 'a.js': '' }, 'a.js', 'a.js is a file. Give the folder that it is in.'],
  [
    'no use of Bellwire',
    { 'a.js': 'socket.emit("a")' },
    '.',
    'Nothing in this folder uses Bellwire.',
  ],
  [
    'a broken config',
    { 'tsconfig.json': '{ "files" [] }' },
    '.',
    /^bellwire: Cannot read .*tsconfig\.json:1:11: ':' expected\.$/,
  ],
  [
    'a missing base',
    { 'tsconfig.json': '{ "extends": "./base.json" }' },
    '.',
    /tsconfig\.json: .*base\.json/,
  ],
])('refuses %s', (_, files, folder, message) => {
  expect(bellwire(createSite(files), 'check', folder)).toEqual({
    status: 2,
    output: '',
    errors: typeof message === 'string' ? `bellwire: ${message}` : expect.stringMatching(message),
  });
});
