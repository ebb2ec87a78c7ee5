import { exec } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { createProgram, errorsOf, repository } from './support/compile.js';
import { ENTRIES, PACKAGES, singleNameOf } from './support/entries.js';
import { env } from './support/nested-npm.js';

const { scripts, devDependencies } = JSON.parse(
  readFileSync(join(repository, 'package.json'), 'utf8'),
);
const MANAGERS = {
  // With --prefer-offline, npm fails when a new release needs one that its cache has not heard of.
  npm: 'npm install',
  pnpm: `${scripts.pnpm} add --prefer-offline`,
};
const COMPANIONS = ['react', 'react-dom', 'jsdom']
  .map((name) => `${name}@${devDependencies[name]}`)
  .join(' ');

const LATEST_TYPESCRIPT = JSON.parse(
  readFileSync(join(repository, 'test/typescript/package.json'), 'utf8'),
).devDependencies['typescript-latest'].replace('npm:', '');

const METRO = 'metro@0.81.5';

const scratch = mkdtempSync(join(tmpdir(), 'bellwire-install-'));
afterAll(() => rmSync(scratch, { recursive: true }));

async function run(command, cwd) {
  const { stdout } = await promisify(exec)(command, { cwd, env }).catch((error) => {
    throw new Error(`${command} failed:\n${error.stdout}${error.stderr}`);
  });
  return stdout.trim();
}

async function createProject(manager, packages) {
  const project = mkdtempSync(join(scratch, `${manager}-`));
  writeFileSync(join(project, 'package.json'), '{ "private": true }');
  if (packages.startsWith('git+')) {
    const allowed = `allowBuilds:\n  'bellwire@${packages}': true\n`;
    writeFileSync(join(project, 'pnpm-workspace.yaml'), allowed);
  }
  await run(
    `${MANAGERS[manager]} ${packages} ${COMPANIONS} ${manager === 'npm' ? METRO : ''}`,
    project,
  );
  return project;
}

async function expectToWork(project, nameOf = (entry) => entry) {
  const imports = [
    ['{ EventBus }', '@bellwire/bus'],
    ['{ toMitt }', '@bellwire/bus/mitt'],
    ['{ bridge }', '@bellwire/dom-bridge'],
    ['{ useEvent }', '@bellwire/react'],
    ['{ trace }', '@bellwire/inspector'],
    ['{ JSDOM }', 'jsdom'],
    ['React', 'react'],
    ['{ createRoot }', 'react-dom/client'],
  ];
  const formats = {
    mjs: ([names, entry]) => `import ${names} from '${nameOf(entry)}';`,
    cjs: ([names, entry]) => `const ${names} = require('${nameOf(entry)}');`,
  };
  const everyEntry = ENTRIES.filter((entry) => !entry.endsWith('auto')).map((entry) => [
    '{}',
    entry,
  ]);
  for (const [extension, write] of Object.entries(formats)) {
    const job = readFileSync(new URL('install/main-job.js', import.meta.url), 'utf8');
    writeFileSync(
      join(project, `job.${extension}`),
      [...imports, ...everyEntry].map(write).join('\n') + job,
    );
    expect(await run(`node job.${extension}`, project)).toBe(
      'DOM Ada, mitt Ada, React Ada, traced useEvent',
    );
  }

  // A library that exports these has to be able to write their types.
  const library = `${imports.slice(0, 3).map(formats.mjs).join('\n')}
    export const bus = new EventBus<{ greet: string }>();
    export const { on, once, off, emit } = bus;
    export const others = [new EventBus(), toMitt(bus), bridge(bus, document, { events: ['greet'] })] as const;`;
  const texts = new Map(
    ['mts', 'cts'].map((extension) => [join(project, `library.${extension}`), library]),
  );
  expect(errorsOf(createProgram([], { declaration: true }, texts))).toEqual([]);
}

/** Metro 0.81, with its defaults, ignores `exports`. */
async function expectMetroToBundle(project, nameOf = (entry) => entry) {
  const source = `
    const { EventBus } = require('${nameOf('@bellwire/bus')}');
    const { connect } = require('${nameOf('@bellwire/bus/channel')}');
    const { useEvent } = require('${nameOf('@bellwire/react')}');
    const bus = new EventBus();
    bus.on('greet', (name) => console.log(name, typeof connect, typeof useEvent));
    bus.emit('greet', 'Ada');`;
  writeFileSync(join(project, 'native.js'), source);
  await run(
    'npx metro build native.js --out native.bundle.js --platform ios --reset-cache',
    project,
  );
  expect(await run('node native.bundle.js', project)).toBe('Ada function function');
}

async function expectWellFormed(tarball) {
  await run(`npx publint run ${tarball} --strict`, repository);
  // `auto` is a classic script for a page, which Node has no reason to require.
  await run(`npx attw ${tarball} --exclude-entrypoints auto`, repository);
  const files = (await run(`tar -tzf ${tarball}`)).split('\n');
  // `early.js` may be pasted into a page, so it names no map.
  const maps = files
    .filter((file) => /\.c?js$/.test(file) && !file.endsWith('/early.js'))
    .map((file) => `${file}.map`);
  expect(files).toEqual(expect.arrayContaining(['package/README.md', 'package/LICENSE', ...maps]));
  expect(files.filter((file) => !file.startsWith('package/dist/'))).toHaveLength(3);
}

describe('the tarballs', () => {
  const folder = join(scratch, 'tarballs');
  const tarballs = () => readdirSync(folder).map((name) => join(folder, name));
  beforeAll(() => run(`npm run -s pack:built -- --pack-destination ${folder}`, repository));

  it.each(Object.keys(MANAGERS))(
    'install with %s, and work as ES modules, as CommonJS and in Metro',
    async (manager) => {
      const project = await createProject(manager, tarballs().join(' '));
      await expectToWork(project);
      if (manager === 'npm') await expectMetroToBundle(project);
    },
  );

  it('include a checker that runs beside TypeScript 7', async () => {
    const project = mkdtempSync(join(scratch, 'check-'));
    const files = {
      'package.json': '{ "private": true, "scripts": { "check": "bellwire check --strict" } }',
      'tsconfig.json': '{ "compilerOptions": { "strict": true } }',
      'main.ts': `import { EventBus } from '@bellwire/bus';
        import { bindHtml } from '@bellwire/dom-bridge';
        const bus = new EventBus<{ save: void }>();
        bindHtml(bus, { events: ['*'] });
        bus.on('save', () => {});`,
      'index.html': '<a data-emit="save"></a>',
    };
    for (const [name, text] of Object.entries(files)) writeFileSync(join(project, name), text);
    const ours = tarballs().filter((file) =>
      /bellwire-(bus|dom-bridge|check)-/.test(basename(file)),
    );
    await run(`${MANAGERS.npm} -D ${ours.join(' ')} ${LATEST_TYPESCRIPT}`, project);

    expect(await run('npx tsc --version', project)).toMatch(/^Version 7\./);
    expect(await run('npm run -s check', project)).toBe('No problems in 1 event and 2 files.');
    writeFileSync(join(project, 'index.html'), '<a data-emit="svae"></a>');
    await expect(run('npm run -s check', project)).rejects.toThrow('index.html:1:15 error unknown');
    await run(
      `npx publint run ${ours.find((file) => file.includes('bellwire-check-'))} --strict`,
      repository,
    );
  });

  it.each(PACKAGES)('pass publint and arethetypeswrong: %s', (name) =>
    expectWellFormed(tarballs().find((file) => file.includes(`bellwire-${name}-`))),
  );
});

describe('a git URL', () => {
  const clone = join(scratch, 'clone');

  // The working tree, so that changes are tried before they are committed.
  beforeAll(async () => {
    mkdirSync(clone);
    const files = (
      await run('git ls-files --cached --others --exclude-standard', repository)
    ).split('\n');
    for (const file of files.filter((each) => existsSync(join(repository, each)))) {
      cpSync(join(repository, file), join(clone, file));
    }
    await run(
      'git init -q && git add . && git -c user.name=Test -c user.email=test@example.com commit -qm Test',
      clone,
    );
  });

  it.each(Object.keys(MANAGERS))(
    'installs with %s as the single package',
    async (manager) => {
      const project = await createProject(
        manager,
        `git+file://${clone}#${await run('git rev-parse HEAD', clone)}`,
      );
      await expectToWork(project, singleNameOf);
      if (manager === 'npm') await expectMetroToBundle(project, singleNameOf);

      const installed = join(project, 'node_modules/bellwire');
      for (const file of ['react.js', 'react-dom.cjs']) {
        expect(readFileSync(join(installed, 'dist', file), 'utf8')).toMatch(/^'use client';/);
      }
      // Both managers build the same files, so one check of the package is enough.
      if (manager !== 'npm') return;
      // Packed again as it was installed, without the script that would build it once more.
      const copy = join(project, 'copy');
      cpSync(installed, copy, {
        recursive: true,
        dereference: true,
        filter: (path) => !path.startsWith(join(installed, 'node_modules')),
      });
      await run('npm pkg delete scripts', copy);
      await expectWellFormed(join(copy, await run('npm pack --silent', copy)));
    },
    900_000,
  );
});
