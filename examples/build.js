// Bundles the examples that have a build step, and gives the others their copy of Bellwire.
import { build } from 'esbuild';
import { existsSync } from 'node:fs';
import { cp } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';

const withReact = {
  bundle: true,
  format: 'esm',
  sourcemap: true,
  // Not the repository's tsconfig, whose `paths` would bundle the sources for the built packages.
  tsconfigRaw: { compilerOptions: { jsx: 'react-jsx' } },
};

await build({
  ...withReact,
  entryPoints: ['shop/src/main.tsx', 'shop/src/search-worker.ts'],
  outdir: 'shop/dist',
});

await build({ ...withReact, entryPoints: ['todos/src/main.tsx'], outdir: 'todos/dist' });

await build({
  entryPoints: ['board/page.js'],
  outdir: 'board/dist',
  bundle: true,
  splitting: true,
  format: 'esm',
  sourcemap: true,
  tsconfigRaw: {},
});

const copies = [
  ['standalone', 'no-build'],
  ['standalone', 'firebase/public'],
  ['auto', 'gallery'],
];
for (const [entry, site] of copies) {
  const file = fileURLToPath(import.meta.resolve(`@bellwire/dom-bridge/${entry}`));
  await cp(file, `${site}/vendor/${entry}.js`);
  await cp(`${file}.map`, `${site}/vendor/${entry}.js.map`);
}
for (const site of ['no-build', 'firebase/public']) {
  const dist = 'node_modules/@bellwire/dom-bridge/dist';
  await cp(`${dist}/early.js`, `${site}/vendor/early.js`);
  // It is only for the editor, and `npm start` does not wait for it to be built.
  if (existsSync(`${dist}/standalone.d.ts`)) {
    await cp(`${dist}/standalone.d.ts`, `${site}/vendor/standalone.d.ts`);
  }
}
for (const name of ['inspector.js', 'inspector.js.map']) {
  await cp(`node_modules/@bellwire/inspector/dist/${name}`, `no-build/vendor/${name}`);
}
for (const name of ['flatpickr.min.js', 'flatpickr.min.css']) {
  await cp(`node_modules/flatpickr/dist/${name}`, `gallery/vendor/${name}`);
}
for (const name of ['base.css', 'remove-buttons.js']) {
  await cp(name, `firebase/public/vendor/${name}`);
}
