import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { onTestFinished } from 'vitest';
import { repository } from '../../../scripts/entries.js';

export const built = createRequire(import.meta.url)('../dist/run.cjs');
export const CLI = join(repository, 'packages/check/dist/cli.cjs');

export const copied = (name) => readFileSync(join(repository, 'packages/dom-bridge/dist', name));

const INSTALLED = {
  '@bellwire/bus': 'packages/bus',
  '@bellwire/dom-bridge': 'packages/dom-bridge',
  '@bellwire/inspector': 'packages/inspector',
  '@bellwire/react': 'packages/react',
  '@types/react': 'node_modules/@types/react',
  '@types/react-dom': 'node_modules/@types/react-dom',
};

export function write(folder, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
}

/** A folder with these files and nothing else. */
export function createSite(files) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'bellwire-check-')));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  write(folder, files);
  return folder;
}

/** The same, with Bellwire's packages installed. */
export function createProject(files) {
  const folder = createSite(files);
  for (const [name, target] of Object.entries(INSTALLED)) {
    mkdirSync(dirname(join(folder, 'node_modules', name)), { recursive: true });
    symlinkSync(join(repository, target), join(folder, 'node_modules', name));
  }
  return folder;
}

export function copyOfExample(name) {
  const folder = createProject({});
  const filter = (path) => !/\/(node_modules|dist|vendor)$/.test(path);
  cpSync(join(repository, 'examples', name), folder, { recursive: true, filter });
  return folder;
}

/** Every file's bytes, as Latin-1 text. */
export const contentsOf = (folder) =>
  Object.fromEntries(
    readdirSync(folder)
      .filter((name) => name !== 'node_modules')
      .flatMap((name) => filesIn(join(folder, name)))
      .map((path) => [relative(folder, path), readFileSync(path, 'latin1')]),
  );

function filesIn(path) {
  try {
    return readdirSync(path).flatMap((name) => filesIn(join(path, name)));
  } catch {
    return [path];
  }
}

export function bellwire(cwd, ...words) {
  const { status, lines, notes } = built.run(words, { cwd, hasColour: false });
  return { status, output: lines.join('\n'), errors: notes.join('\n') };
}

function jsonOf(folder, ...words) {
  const { status, output, errors } = bellwire(folder, ...words, '--json');
  if (status === 2) throw new Error(errors);
  return JSON.parse(output);
}

export const problemsIn = (folder) => jsonOf(folder, 'check').problems;

/** Each as `kind name`, in the order of their places. */
export const kindsIn = (folder) =>
  problemsIn(folder).map(({ kind, name }) => `${kind} ${name}`.trim());

/** For each event, its uses as `role file:line`. */
export const usesIn = (folder) =>
  Object.fromEntries(
    jsonOf(folder, 'map').events.map(({ name, uses }) => [
      name,
      uses.map(({ role, file, line }) => `${role} ${file}:${line}`),
    ]),
  );

/** For each event, its roles. */
export const rolesIn = (folder) =>
  Object.fromEntries(
    Object.entries(usesIn(folder)).map(([name, uses]) => [
      name,
      uses.map((use) => use.split(' ')[0]).join(' '),
    ]),
  );

export const BUS = `import { EventBus } from '@bellwire/bus';
export const bus = new EventBus();`;

export const typedBus = (events) => `import { EventBus } from '@bellwire/bus';
import type { BusRequest } from '@bellwire/bus/request';
export interface Events { ${events} }
export const bus = new EventBus<Events>();`;
