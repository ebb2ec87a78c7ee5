import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { repository } from '../../../scripts/entries.js';
import { createProgram, errorsOf } from '../../../test/support/compile.js';
import { pageOf } from '../../../test/support/manual.js';
import { seeded } from '../../../test/support/property.js';
import {
  bellwire,
  contentsOf,
  copied,
  copyOfExample,
  createProject,
  problemsIn,
  write,
} from './support.js';

const examples = join(repository, 'examples');
const EXAMPLES = readdirSync(examples, { withFileTypes: true })
  .filter((entry) => entry.isDirectory() && !/^(test|node_modules|reading)$/.test(entry.name))
  .map(({ name }) => name);

it.each(EXAMPLES)('finds no problem in the example %s', (name) => {
  expect(bellwire(examples, 'check', '--strict', name)).toEqual({
    status: 0,
    output: expect.stringMatching(/^No problems in [1-9][^\n]*$/),
    errors: '',
  });
});

it.each(['start-react', 'start-no-build'])('finds no problem in the tutorial %s', (name) => {
  const blocks = pageOf(name).matchAll(/^`([^`\n]+)`:\n\n```\w+\n(.*?)^```$/gms);
  const files = Object.fromEntries(Array.from(blocks, ([, path, text]) => [path, text]));
  const folder = createProject({
    ...files,
    'standalone.js': copied('standalone.js'),
    'early.js': copied('early.js'),
  });
  expect(bellwire(folder, 'check', '--strict').output).toMatch(/^No problems in 2 events[^\n]*$/);
});

it("keeps the shop's catalogue current", async () => {
  const { output } = bellwire(examples, 'map', '--markdown', 'shop');
  await expect(`${output}\n`).toMatchFileSnapshot(join(examples, 'shop/EVENTS.md'));
});

it('prints what the manual shows', () => {
  const [map, mistake] = pageOf('check').matchAll(/^```console\n\$ bellwire (.*?)\n(.*?)\n```$/gms);
  expect(bellwire(join(examples, 'shop'), ...map[1].split(' ')).output).toBe(map[2]);

  const folder = copyOfExample('no-build');
  const page = readFileSync(join(folder, 'index.html'), 'utf8');
  write(folder, { 'index.html': page.replace('"item:remove"', '"item:remvoe"') });
  expect(bellwire(folder, mistake[1]).output).toBe(mistake[2]);
});

it('leaves the shop compiling after a rename', () => {
  const folder = copyOfExample('shop');
  const before = contentsOf(folder);
  const names = JSON.parse(bellwire(folder, 'map', '--json').output).events.map(({ name }) => name);
  for (const name of names) {
    expect(bellwire(folder, 'rename', name, `${name}-new`).status).toBeLessThan(2);
  }

  const after = contentsOf(folder);
  expect(after['src/events.ts'].match(/-new'/g)).toHaveLength(names.length);
  const undone = Object.entries(after).map(([path, text]) => [
    path,
    text.replaceAll(/-new(?=['"])/g, ''),
  ]);
  expect(Object.fromEntries(undone)).toEqual(before);
  const sources = Object.keys(after).filter((path) => path.startsWith('src/'));
  const program = createProgram(
    sources.map((path) => join(folder, path)),
    { module: 'Preserve', moduleResolution: 'Bundler' },
  );
  expect(errorsOf(program)).toEqual([]);
  expect(problemsIn(folder)).toEqual([]);
});

/** Each lists the mistakes that it can make in an example: the lines to change, and where to find it. */
const MISTAKES = {
  'a misspelt name': (events) =>
    events.flatMap(({ name, uses }) =>
      uses
        .filter(
          ({ role, text, column }) =>
            /^(emits|listens|requests)$/.test(role) && text.startsWith(name, column - 1),
        )
        .map((use) => {
          const text = `${use.text.slice(0, use.column - 1)}x${use.text.slice(use.column - 1)}`;
          return {
            edits: [{ ...use, text }],
            expected: { name: `x${name}`, file: use.file, line: use.line, column: use.column },
          };
        }),
    ),

  'a deleted listener': (events) =>
    events.flatMap(({ name, uses }) => {
      const withRole = (roles) => uses.filter(({ role }) => roles.test(role));
      const [listeners, [sender]] = [
        withRole(/^(listens|responds)$/),
        withRole(/^(emits|requests)$/),
      ];
      const call = new RegExp(
        `\\b(bus\\.(on|once|latest)\\(|(useEvent|respond)\\(bus, )(?='${name}')`,
      );
      if (
        !sender ||
        withRole(/^(state|carries)$/).length ||
        !listeners.every(({ text }) => call.test(text))
      ) {
        return [];
      }
      const edits = listeners.map((use) => ({
        ...use,
        text: use.text.replace(call, 'console.log('),
      }));
      const kind = sender.role === 'emits' ? 'unheard' : 'unanswered';
      return [{ edits, expected: { kind, name, file: sender.file, line: sender.line } }];
    }),

  'a field of the wrong type': (events, contents) =>
    events.flatMap(({ name, uses }) => {
      const declaration = uses.find(({ role }) => role === 'declares');
      const rule = uses.find(
        ({ role, file }) => /^(emits|requests)$/.test(role) && file.endsWith('.html'),
      );
      if (!declaration || !rule) return [];
      return Array.from(declaration.text.matchAll(/(\w+): (string|boolean)/g))
        .filter(([, field]) => contents[rule.file].includes(` name="${field}"`))
        .map(([old, field]) => ({
          edits: [{ ...declaration, text: declaration.text.replace(old, `${field}: number`) }],
          expected: { kind: 'payload', name, file: rule.file, line: rule.line },
        }));
    }),
};

describe('planted mistakes', () => {
  const planted = new Set();

  it.each(EXAMPLES)('are found at the right line in %s', (example) => {
    const folder = copyOfExample(example);
    const contents = Object.fromEntries(
      Object.keys(contentsOf(folder)).map((path) => [
        path,
        readFileSync(join(folder, path), 'utf8'),
      ]),
    );
    const events = JSON.parse(bellwire(folder, 'map', '--json').output).events.map(
      ({ name, uses }) => ({
        name,
        uses: uses.map((use) => ({ ...use, text: contents[use.file].split('\n')[use.line - 1] })),
      }),
    );

    for (const [kind, list] of Object.entries(MISTAKES)) {
      const all = list(events, contents);
      const size = Math.min(all.length, 2);
      const [chosen] = fc.sample(
        fc.shuffledSubarray(all, { minLength: size, maxLength: size }),
        seeded(1),
      );
      for (const { edits, expected } of chosen) {
        const changed = {};
        for (const { file, line, text } of edits) {
          changed[file] = (changed[file] ?? contents[file])
            .split('\n')
            .with(line - 1, text)
            .join('\n');
        }
        write(folder, changed);
        expect(problemsIn(folder), kind).toContainEqual(expect.objectContaining(expected));
        write(folder, contents);
        planted.add(kind);
      }
    }
    expect(events).not.toEqual([]);
  });

  it('include every kind', () => expect([...planted].sort()).toEqual(Object.keys(MISTAKES).sort()));
});
