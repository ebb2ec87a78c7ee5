import { join } from 'node:path';
import { expect, it } from 'vitest';
import { createProgram, errorsOf, repository, RESOLUTIONS } from './support/compile.js';
import { ENTRIES, PACKAGES } from './support/entries.js';

const typeTests = PACKAGES.map((name) => join(repository, 'packages', name, 'test/types.ts'));

it.each(Object.entries(RESOLUTIONS))('holds the type rules under %s', (_name, resolution) => {
  expect(errorsOf(createProgram(typeTests, resolution))).toEqual([]);
});

it('has declarations that compile with no Symbol.dispose, and with exact optional properties', () => {
  const text = ENTRIES.map((entry) => `import '${entry}';`).join('\n');
  const options = {
    lib: ['ES2020', 'DOM'],
    skipLibCheck: false,
    skipDefaultLibCheck: true,
    exactOptionalPropertyTypes: true,
  };
  expect(
    errorsOf(createProgram([], options, new Map([[join(repository, 'examples/user.ts'), text]]))),
  ).toEqual([]);
});
