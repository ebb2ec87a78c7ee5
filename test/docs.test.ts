import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { expect, it } from 'vitest';
import { anchorOf } from '../examples/reading/manual.js';
import { createProgram, errorsOf, repository, RESOLUTIONS } from './support/compile.js';
import { PACKAGES } from './support/entries.js';

const pages = [
  'README.md',
  'examples/firebase/README.md',
  ...[...PACKAGES, 'check'].map((name) => `packages/${name}/README.md`),
  ...readdirSync(join(repository, 'docs')).map((name) => `docs/${name}`),
]
  .filter((name) => name.endsWith('.md'))
  .map((name) => join(repository, name));

const read = (page) => readFileSync(page, 'utf8');
const samplesOf = (page) =>
  [...read(page).matchAll(/^```tsx?\n(.*?)^```$/gms)].map(([, code]) => code);

it('compiles every TypeScript sample', () => {
  // Placed in `examples`, where the packages are installed as a user has them.
  const folder = join(repository, 'examples/samples');
  // Samples import `./bus.js`, which is the first sample in The basics.
  const texts = new Map([
    [join(folder, 'bus.ts'), samplesOf(join(repository, 'docs/basics.md'))[0]],
  ]);
  // The getting-started page's samples are compiled by the test that follows its steps.
  for (const page of pages.filter((each) => !/(api|start-react)\.md$/.test(each))) {
    const name = relative(repository, page).replaceAll('/', '-');
    samplesOf(page).forEach((code, index) =>
      texts.set(join(folder, `${name}-${index + 1}.tsx`), code),
    );
  }
  expect(texts.size).toBeGreaterThan(30);
  expect(errorsOf(createProgram([], RESOLUTIONS.Bundler, texts))).toEqual([]);
});

it('links only to files and headings that exist', () => {
  const anchorsOf = (page) =>
    [...read(page).matchAll(/^#+ (.*)/gm)].map(([, title]) => anchorOf(title));
  const broken = pages.flatMap((page) =>
    [
      ...read(page)
        .replace(/^```.*?^```$/gms, '')
        .matchAll(/\]\((?!https:)([^)#]*)(?:#([^)]+))?\)/g),
    ]
      .filter(([, file, anchor]) => {
        const target = file ? join(dirname(page), file) : page;
        return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
      })
      .map(([link]) => `${relative(repository, page)}: ${link}`),
  );
  expect(broken).toEqual([]);
});

it('lists every page of the manual in the README', () => {
  const contents = read(pages[0]).split('## The manual')[1];
  const manual = pages
    .map((page) => relative(repository, page))
    .filter((page) => /^docs/.test(page));
  expect(manual.filter((page) => !contents.includes(`](${page})`))).toEqual([]);
});
