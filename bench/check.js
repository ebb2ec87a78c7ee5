// The time and memory of `bellwire check`, beside those of `tsc --noEmit` on the same project.
import { spawnSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';

const COMMANDS = {
  Bellwire: [
    fileURLToPath(new URL('../packages/check/dist/cli.cjs', import.meta.url)),
    'check',
    '--strict',
  ],
  tsc: [createRequire(import.meta.url).resolve('typescript/bin/tsc'), '--noEmit'],
};

const TSCONFIG = {
  compilerOptions: {
    strict: true,
    skipLibCheck: true,
    target: 'es2022',
    module: 'preserve',
    types: [],
  },
};

const nameOf = (index) => `area${index % 25}:event${index}`;

/** A module that listens to one event, emits the next through a wrapper, and does some work of its own. */
const moduleOf = (index, events) => `import { bus, send } from './bus';

interface Row { id: string; amount: number; tags: string[] }
const rows: Row[] = [];

export function total${index}(tag: string): number {
  return rows.filter(({ tags }) => tags.includes(tag)).reduce((sum, row) => sum + row.amount, 0);
}

export function render${index}(list: HTMLElement): void {
  list.replaceChildren(
    ...rows.map((row) => Object.assign(document.createElement('li'), { textContent: row.id })),
  );
  list.addEventListener('click', () => send('${nameOf((index + 1) % events)}', { id: list.id }));
}

bus.on('${nameOf(index % events)}', ({ id }) => rows.push({ id, amount: id.length, tags: [] }));
`;

/** Has an event for every 4 modules, and a page of 10 rules for every 100. */
function filesOf(modules) {
  const events = modules / 4;
  const each = (length, make) => Array.from({ length }, (_, index) => make(index));
  const button = (index) => `<button data-emit="${nameOf(index)}" data-payload-id="a">Go</button>`;
  return [
    ['tsconfig.json', JSON.stringify(TSCONFIG)],
    [
      'bus.ts',
      `import { EventBus } from '@bellwire/bus';
      import { bindHtml } from '@bellwire/dom-bridge';
      export interface Events { ${each(events, (index) => `'${nameOf(index)}': { id: string };`).join('\n')} }
      export const bus = new EventBus<Events>();
      export const send = <Name extends keyof Events>(name: Name, payload: Events[Name]) => bus.emit(name, payload);
      bindHtml(bus, { events: ['*'] });`,
    ],
    ...each(modules, (index) => [`module${index}.ts`, moduleOf(index, events)]),
    ...each(modules / 100, (page) => [
      `page${page}.html`,
      `<script type="module" src="module${page}.ts"></script>${each(10, (index) => button(page * 10 + index)).join('\n')}`,
    ]),
  ];
}

const REPORT_MEMORY = "process.on('exit', () => console.error(process.resourceUsage().maxRSS))";

/** The milliseconds, and the most memory in bytes, of a process that runs one of `COMMANDS`. */
export function measureCommand(name, modules) {
  const cwd = fileURLToPath(new URL('dist/project', import.meta.url));
  mkdirSync(cwd, { recursive: true });
  for (const [path, text] of filesOf(modules)) writeFileSync(`${cwd}/${path}`, text);
  const words = ['--import', `data:text/javascript,${REPORT_MEMORY}`, ...COMMANDS[name]];
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, words, { cwd, encoding: 'utf8' });
  const time = performance.now() - start;
  rmSync(cwd, { recursive: true });
  if (status !== 0) throw new Error(`${name} failed:\n${stdout}${stderr}`);
  return { time, memory: Number(stderr) * 1024 };
}
