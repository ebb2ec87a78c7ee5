import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { ESLint } from 'eslint';
import { expect, it } from 'vitest';
import { LAYERS } from '../scripts/layers.js';
import { repository } from './support/compile.js';

const eslint = new ESLint({ cwd: repository });

async function isRefused(file, statement) {
  const [{ messages }] = await eslint.lintText(statement, { filePath: `packages/${file}` });
  return messages.some(({ ruleId }) => ruleId === 'no-restricted-imports');
}

it.for([
  ['bus/src/bus/new.ts', "import type { Hub } from '../links/hub.js';"],
  ['bus/src/links/new.ts', "import '../tracing/start-tracing.js';"],
  ['dom-bridge/src/dom/new.ts', "import '../listen/inside.js';"],
  ['dom-bridge/src/dom/new.ts', "import '@bellwire/inspector';"],
  ['dom-bridge/src/listen/new.ts', "import type { Control } from '../panels/controls.js';"],
  ['dom-bridge/src/listen/deeper/new.ts', "import '../../panels/state.js';"],
  ['dom-bridge/src/markup/new.ts', "export { show } from '../panels/change.js';"],
  ['dom-bridge/src/markup/new.ts', "import '../actions.js';"],
  ['dom-bridge/src/emit/new.ts', "import '../panels/state.js';"],
  ['dom-bridge/src/ensure.ts', "import './dom/nodes.js';"],
])('refuses in %s: %s', async ([file, statement]) => {
  expect(await isRefused(file, statement)).toBe(true);
});

it.for([
  ['dom-bridge/src/panels/new.ts', "import '../listen/inside.js';"],
  ['dom-bridge/src/listen/deeper/new.ts', "import '../../dom/nodes.js';"],
  ['dom-bridge/src/dom/new.ts', "import './nodes.js';"],
  ['dom-bridge/src/dom/new.ts', "import '../ensure.js';"],
  ['dom-bridge/src/dom/new.ts', "import '@bellwire/bus/internal';"],
])('allows in %s: %s', async ([file, statement]) => {
  expect(await isRefused(file, statement)).toBe(false);
});

it.for(Object.keys(LAYERS))('gives every folder of %s a layer', (name) => {
  const folders = readdirSync(join(repository, 'packages', name, 'src'), { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map((entry) => entry.name);
  expect(LAYERS[name].flat()).toEqual(expect.arrayContaining(folders));
});
