import { build } from 'esbuild';
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { chromiumOptions } from '../scripts/engines.js';
import { repository } from '../scripts/entries.js';
import { countLost } from './comparison/compare.js';

async function bundle(path) {
  const { outputFiles } = await build({
    entryPoints: [path],
    bundle: true,
    write: false,
    tsconfigRaw: {},
    define: { 'process.env.NODE_ENV': '"production"' },
  });
  return outputFiles[0].text;
}

/** Takes single figures, each in a process or a page of its own, of this clone or another. */
export async function openMeter(clone = repository) {
  const pathOf = (name) => join(clone, 'bench', name);
  const pages = ['browser/cases.js', 'browser/hooks.js'];
  const [cases, hooks] = await Promise.all(pages.map(pathOf).map(bundle));
  const browser = await chromium.launch(chromiumOptions());

  async function inPage(content, measure, given) {
    const page = await browser.newPage();
    await page.setContent('<!doctype html><body>');
    await page.addScriptTag({ content });
    // A new page's processes are still starting, and would compete for the cores.
    await page.waitForTimeout(700);
    const figure = await page.evaluate(measure, given);
    await page.close();
    return figure;
  }

  return {
    chromiumVersion: browser.version(),
    node(library, name, size) {
      const command = ['--expose-gc', pathOf('node/child.js'), library, name, String(size)];
      return Number(execFileSync(process.execPath, command));
    },
    browser: (library, name, size) =>
      inPage(cases, ([name, ...given]) => globalThis.cases[name](...given), [name, library, size]),
    hooks: (...given) => inPage(hooks, (given) => globalThis.timeHooks(...given), given),
    countLost: (code) => countLost(browser, code),
    close: () => browser.close(),
  };
}

export const median = (figures) =>
  figures.toSorted((one, other) => one - other)[figures.length >> 1];

/**
 * Each contender's best figure. They take turns, and each round starts with another of them. A shared
 * machine can run at half speed for seconds on end, so medians would compare luck.
 */
export async function inRounds(contenders, rounds, measure) {
  const figures = contenders.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (let turn = 0; turn < contenders.length; turn++) {
      const index = (round + turn) % contenders.length;
      figures[index].push(await measure(contenders[index]));
    }
  }
  return Object.fromEntries(
    contenders.map((contender, index) => [contender, Math.min(...figures[index])]),
  );
}
