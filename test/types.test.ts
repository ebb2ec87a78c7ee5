import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { largeProgram } from '../bench/types.js';
import { createProgram, errorsOf, repository, RESOLUTIONS, STRICT } from './support/compile.js';
import { entriesOf } from '../scripts/entries.js';
import { ENTRIES, PACKAGES } from './support/entries.js';

const typeTests = [
  ...PACKAGES.map((name) => `${name}/test/types.ts`),
  'bus/test/demand-types.ts',
  'react/test/any-event-types.ts',
].map((path) => join(repository, 'packages', path));

it.each(Object.entries(RESOLUTIONS))('holds the type rules under %s', (_name, resolution) => {
  expect(errorsOf(createProgram(typeTests, resolution))).toEqual([]);
});

describe.each(['oldest', 'latest'])('with the %s TypeScript', (version) => {
  function compile(files, overrides) {
    const config = join(createFolder(), 'tsconfig.json');
    writeFileSync(config, JSON.stringify({ compilerOptions: { ...STRICT, ...overrides }, files }));
    const tsc = join(repository, `test/typescript/node_modules/typescript-${version}/bin/tsc`);
    const { status, stdout, stderr } = spawnSync(process.execPath, [tsc, '-p', config]);
    return { status, output: `${stdout}${stderr}` };
  }

  it('holds the type rules', () => {
    expect(compile(typeTests)).toEqual({ status: 0, output: '' });
  });

  it('has declarations that compile without skipLibCheck', () => {
    const files = PACKAGES.flatMap((name) =>
      entriesOf(name)
        .filter(({ isInlined }) => !isInlined)
        .map(({ file }) => join(repository, `packages/${name}/dist/${file}.d.ts`)),
    );
    const options = { skipLibCheck: false, skipDefaultLibCheck: true };
    expect(compile(files, options)).toEqual({ status: 0, output: '' });
  });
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

const errorsIn = (code) =>
  errorsOf(createProgram([], {}, new Map([[join(repository, 'examples/user.ts'), code]])));

it.each(['emit', 'emitAsync'])(
  'blames a wrong %s on its name, or on its missing payload',
  (member) => {
    const errors = errorsIn(`import { EventBus } from '@bellwire/bus';
    interface Events { 'cart:add': { id: string }; 'cart:clear': void; unrelated: number }
    const bus = new EventBus<Events>();
    bus.${member}('cart:ad', { id: 'a' });
    bus.${member}('cart:add');
    bus.${member}('cart:add', { id: 1 });`);
    expect(errors).toEqual([
      `examples/user.ts:4: Argument of type '"cart:ad"' is not assignable to parameter of type 'keyof Events'.`,
      'examples/user.ts:5: Expected 2 arguments, but got 1.',
      "examples/user.ts:6: Type 'number' is not assignable to type 'string'.",
    ]);
  },
);

const workByCode = new Map();

/** Counts type instantiations instead of time, so the result is the same on any machine. */
function workFor(code) {
  if (!workByCode.has(code)) {
    const program = createProgram([], {}, new Map([[join(repository, 'examples/user.ts'), code]]));
    expect(errorsOf(program)).toEqual([]);
    workByCode.set(code, program.getInstantiationCount());
  }
  return workByCode.get(code);
}

it('checks a pattern over 500 names with little more work than without it', () => {
  expect(workFor(largeProgram(true)) / workFor(largeProgram(false))).toBeLessThan(1.5);
});

it.each([
  "hold(bus, 'area1:*');",
  "source(bus, 'area1:*', (type) => type);",
  "useAnyEvent(bus, 'area1:*', (event) => event.type);",
  "context.useAnyEvent('area1:*', (event) => event.type);",
])('checks %s over 500 names with little more work than without it', (call) => {
  const program = `import { hold, source } from '@bellwire/bus';
    import { createBusContext, useAnyEvent } from '@bellwire/react';
    ${largeProgram(false)}
    const context = createBusContext<Events>();`;
  expect(workFor(program + call) / workFor(program)).toBeLessThan(1.5);
});

function createFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'bellwire-types-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** Returns a temporary folder that contains only these built files. */
function copyDeclarations(...files) {
  const folder = createFolder();
  for (const file of files) {
    copyFileSync(join(repository, 'packages', file), join(folder, basename(file)));
  }
  return folder;
}

it.each([
  ['standalone', "import { EventBus, listen } from './standalone.js';"],
  ['auto', '/// <reference path="auto.d.ts" />\nconst { EventBus, listen } = bellwire;'],
])('checks a site that has copied %s.d.ts, and nothing else', (name, start) => {
  const folder = copyDeclarations(`dom-bridge/dist/${name}.d.ts`);
  const site = `${start}
    listen(document, 'keydown', (event) => event.key);
    listen(document, 'keydown', (event) => event.clientX);
    new EventBus().emitt('ping');`;
  const options = {
    ...RESOLUTIONS.Bundler,
    allowJs: true,
    checkJs: true,
    skipLibCheck: false,
    skipDefaultLibCheck: true,
  };
  expect(errorsOf(createProgram([], options, new Map([[join(folder, 'main.js'), site]])))).toEqual([
    expect.stringContaining("'clientX' does not exist on type 'KeyboardEvent'"),
    expect.stringContaining("Did you mean 'emit'?"),
  ]);
});

it('takes a bus from a copied standalone.d.ts in a copied inspector.d.ts', () => {
  const folder = copyDeclarations(
    'dom-bridge/dist/standalone.d.ts',
    'inspector/dist/inspector.d.ts',
  );
  const site = `import { EventBus, Scope } from './standalone.js';
    import { inspect } from './inspector.js';
    inspect(new EventBus<{ ping: void }>(), { scope: new Scope() }).events[0].herd;`;
  const options = { ...RESOLUTIONS.Bundler, skipLibCheck: false, skipDefaultLibCheck: true };
  expect(errorsOf(createProgram([], options, new Map([[join(folder, 'main.ts'), site]])))).toEqual([
    expect.stringContaining("Did you mean 'heard'?"),
  ]);
});

it('takes a bus, a scope and a scheduler from a copied bus.d.ts in a copied standalone.d.ts', () => {
  const folder = copyDeclarations('bus/dist/bus.d.ts', 'dom-bridge/dist/standalone.d.ts');
  const site = `import { debounce, EventBus, Scope } from './bus.js';
    import { bindActions, bridge, listen } from './standalone.js';
    bindActions({ bus: new EventBus(), events: ['any'], scope: new Scope() });
    listen(window, 'resize', () => {}, { schedule: debounce(100) });
    const bus = new EventBus<{ ping: void; count: number }>();
    bridge(bus, document, { events: ['ping'] });
    bridge(bus, document, { events: ['pong'] });`;
  const options = { ...RESOLUTIONS.Bundler, skipLibCheck: false, skipDefaultLibCheck: true };
  expect(errorsOf(createProgram([], options, new Map([[join(folder, 'main.ts'), site]])))).toEqual([
    expect.stringMatching(/main.ts:7: .*"pong"/),
  ]);
});

it("takes the package's bus in the standalone entry's functions", () => {
  const code = `import { EventBus } from '@bellwire/bus';
    import { bindHtml } from '@bellwire/dom-bridge/standalone';
    bindHtml(new EventBus<{ ping: void }>(), { events: ['ping'] });`;
  expect(errorsIn(code)).toEqual([]);
});
