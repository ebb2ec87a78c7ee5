import { execFileSync, spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { bundle } from '../bench/size.js';
import { createProgram, repository } from './support/compile.js';
import { ENTRIES } from './support/entries.js';

const examples = join(repository, 'examples');

/** A program that makes each kind of mistake that logs a warning, and one that throws. */
const mistakesWith = (bus, dom, mqtt) => `
  const { EventBus } = await import('${bus}');
  const { listen } = await import('${dom}');
  const { connectMqtt } = await import('${mqtt}');
  const bus = new EventBus({ retian: [] });
  listen(new EventTarget(), 'keydown', () => {}, { key: 'escpe' });
  const client = { options: {}, publish() {}, on() {} };
  connectMqtt(bus, client, { topic: 'shop', events: [] });
  try { bus.on('a', () => {}, 7); } catch (error) { console.log(error.message); }`;

const MISTAKES = mistakesWith('@bellwire/bus', '@bellwire/dom-bridge', '@bellwire/bus/mqtt');
const WARNINGS = ['unknown option "retian"', 'no key is called "escpe"', 'keeps no session'];
const THROWN = 'Bellwire: options must be an object, but got 7\n';

/** Runs a program and returns its warnings, after checking that its error has the full message. */
function warningsOf(program, NODE_ENV = '') {
  const { stdout, stderr } = spawnSync(process.execPath, ['--input-type=module'], {
    cwd: examples,
    input: program,
    env: { NODE_ENV },
    encoding: 'utf8',
  });
  expect(stdout, stderr).toBe(THROWN);
  return WARNINGS.filter((text) => stderr.includes(text));
}

const withImports = MISTAKES.replace(/const (\{.*\}) = await import\((.*)\)/g, 'import $1 from $2');

describe('warnings are given', () => {
  it('in Node, unless it runs in production', () => {
    expect([warningsOf(MISTAKES), warningsOf(MISTAKES, 'production')]).toEqual([WARNINGS, []]);
  });

  it('in a development bundle', async () => {
    expect(warningsOf(await bundle(withImports, 'development'), 'production')).toEqual(WARNINGS);
  });

  it('where there is no process, as on a page with no bundler', () => {
    const program = `delete globalThis.process; ${MISTAKES}`;
    expect(warningsOf(program, 'production')).toEqual(WARNINGS);
  });

  it('in Deno, without asking for leave to read the environment', () => {
    const deno = `globalThis.Deno = {};
      globalThis.process = { env: { get NODE_ENV() { console.log('Allow?'); } } };`;
    expect(warningsOf(deno + MISTAKES)).toEqual(WARNINGS);
  });

  it('by the copied files', () => {
    const standalone = '@bellwire/dom-bridge/standalone';
    const program = mistakesWith(standalone, standalone, '@bellwire/bus/mqtt');
    expect(warningsOf(program, 'production')).toEqual(WARNINGS.slice(0, 2));
  });
});

describe('a production bundle', () => {
  const TEXTS = ['console.warn', 'unknown option', 'no key is called', 'capslock', 'no session'];

  async function bundleWithVite(source) {
    const vite = createRequire(import.meta.resolve('vitest')).resolve('vite');
    const script = `
      const { build } = await import(${JSON.stringify(vite)});
      const entry = ${JSON.stringify(join(examples, 'entry.js'))};
      const { output } = await build({
        configFile: false,
        logLevel: 'silent',
        plugins: [{
          resolveId: (id) => (id === entry ? id : undefined),
          load: (id) => (id === entry ? ${JSON.stringify(source)} : undefined),
        }],
        build: { write: false, rollupOptions: { input: entry } },
      });
      console.log(output[0].code);`;
    const options = { cwd: examples, input: script, env: {}, encoding: 'utf8' };
    return execFileSync(process.execPath, ['--input-type=module'], options);
  }

  it.each([
    ['esbuild', bundle],
    ['Vite', bundleWithVite],
  ])('by %s has none of their text, and still throws', async (_name, bundleWith) => {
    const development = await bundle(withImports, 'development');
    const production = await bundleWith(withImports);
    expect(TEXTS.filter((text) => development.includes(text))).toEqual(TEXTS);
    expect(TEXTS.filter((text) => production.includes(text))).toEqual([]);
    expect(warningsOf(production)).toEqual([]);
  });
});

it('knows the very options that each function is typed to take', async () => {
  const TYPES = {
    EventBus: 'BusOptions',
    on: 'ListenerOptions',
    mitt: 'ToMittOptions',
    // `dispatch` takes the DOM's own `EventInit`.
    dispatch: undefined,
    // The options of `subscribe` have no named type.
    subscribe: undefined,
  };
  const { OPTION_NAMES } = await import('../packages/bus/dist/development/option-names.js');
  const path = join(examples, 'entries.ts');
  const text = ENTRIES.map((entry) => `import '${entry}';`).join('');
  const program = createProgram([], {}, new Map([[path, text]]));
  const checker = program.getTypeChecker();
  const exported = program.getSourceFile(path).statements.flatMap(({ moduleSpecifier }) => {
    const entry = checker.getSymbolAtLocation(moduleSpecifier);
    return entry ? checker.getExportsOfModule(entry) : [];
  });

  for (const [owner, names] of Object.entries(OPTION_NAMES)) {
    const usual = `${owner[0].toUpperCase()}${owner.slice(1)}Options`;
    const typeName = owner in TYPES ? TYPES[owner] : usual;
    if (!typeName) continue;
    const type = checker.getDeclaredTypeOfSymbol(exported.find(({ name }) => name === typeName));
    const typed = checker.getPropertiesOfType(type).map(({ name }) => name);
    expect(names.toSorted(), owner).toEqual(typed.sort());
  }
});
