import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { bellwire, built, BUS, CLI, copied, createProject, createSite } from './support.js';

const SITE = {
  'standalone.js': copied('standalone.js'),
  'index.html': `<script type="module">
  import { bindHtml, EventBus } from './standalone.js';
  const bus = new EventBus();
  bindHtml(bus, { events: ['cart:add'] });
  bus.on('cart:add', () => bus.emit('cart:saved'));
</script>
\t<button data-emit="cart:add"></button> <button data-emit="cart:ad"></button>`,
};

it('runs from a clone, on a site with no package.json, and prints each problem over its line', () => {
  const folder = createSite(
    Object.fromEntries(Object.entries(SITE).map(([name, text]) => [`site/${name}`, text])),
  );
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, 'check', 'site'], {
    cwd: folder,
    encoding: 'utf8',
  });
  expect([status, stderr]).toEqual([1, '']);
  expect(stdout)
    .toBe(`site/index.html:5:38 warning unheard: "cart:saved" is emitted, but nothing listens to it.
  bus.on('cart:add', () => bus.emit('cart:saved'));
                                     ~~~~~~~~~~

site/index.html:7:60 error markup: "cart:ad" is not allowed: no bindHtml on this page has it in its events. Did you mean "cart:add"?
  <button data-emit="cart:add"></button> <button data-emit="cart:ad"></button>
                                                            ~~~~~~~

1 error and 1 warning in 3 events and 1 file.
`);
});

it("uses colour on a terminal, and never passes on the user's control characters", () => {
  const cwd = createProject({ 'main.js': `${BUS}\nbus.emit('\x1b[2Ja\\nb');` });
  for (const command of ['check', 'map']) {
    const output = built.run([command], { cwd, hasColour: true }).lines.join('\n');
    expect(output).toContain('\x1b[1m');
    expect(output).toContain('\uFFFD[2Ja\uFFFDb');
    expect(output).not.toContain('\x1b[2J');
  }
});

it('prints its help and its version', () => {
  const { version } = JSON.parse(readFileSync(join(CLI, '../../package.json'), 'utf8'));
  expect(bellwire('.', '--version')).toEqual({ status: 0, output: version, errors: '' });
  const help = bellwire('.', 'rename', '--help');
  expect(help).toMatchObject({
    status: 0,
    output: expect.stringContaining('bellwire rename old new'),
  });
  expect(bellwire('.')).toEqual({ status: 2, output: '', errors: help.output });
});

it.each([
  ['chekc', '"chekc" is not a command. Did you mean "check"?'],
  ['toString', '"toString" is not a command.'],
  ['check --strcit', 'check has no option --strcit. Did you mean "--strict"?'],
  ['check --strict=no', '--strict takes no value.'],
  ['map --event', '--event needs a value.'],
  ['check one two', 'Expected: bellwire check [folder].'],
  ['rename a', 'Expected: bellwire rename old new [folder].'],
  ['map --json --markdown', 'Give --json or --markdown, but not both.'],
])('refuses `bellwire %s`', (words, message) => {
  expect(bellwire('.', ...words.split(' '))).toEqual({
    status: 2,
    output: '',
    errors: expect.stringContaining(message),
  });
});
