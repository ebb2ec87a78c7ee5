// Small React apps under StrictMode, built on the manual's code.
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import react from '@vitejs/plugin-react';
import { build } from 'esbuild';
import { createServer } from 'vite';
import { expect, onTestFinished } from 'vitest';
import { it } from '../../../test/support/browser.js';
import { repository } from '../../../test/support/compile.js';
import { blocksUnder } from '../../../test/support/manual.js';
import { writeProject } from '../../../test/support/project.js';

const countModule = (unit) => `import { derive } from '@bellwire/bus/state';
  import { drafts } from './drafts';
  export const count = derive([drafts], ({ length }) => length + ' ${unit}');`;

const DESK = {
  'drafts.ts': blocksUnder('state', 'Changing user')[0],
  'count.ts': countModule('drafts'),
  'desk.tsx': `import { erase } from '@bellwire/bus/state';
    import { useBusState } from '@bellwire/react';
    import { useState } from 'react';
    import { count } from './count';
    import { drafts, useDraftsOf } from './drafts';

    export function Desk() {
      const [user, setUser] = useState('ada');
      useDraftsOf(user);
      const write = () => drafts.update((list) => [...list, user + '-secret']);
      return <>
        <p id="shown">{user}: {useBusState(drafts).join()}</p>
        <p id="count">{useBusState(count)}</p>
        <button id="ada" onClick={() => setUser('ada')}>Ada</button>
        {/* An update from a timer is painted before its passive effects run. */}
        <button id="bob" onClick={() => setTimeout(() => setUser('bob'))}>Bob</button>
        <button id="write" onClick={write}>Write</button>
        <button id="erase" onClick={() => erase('desk:' + user)}>Erase</button>
      </>;
    }`,
  'main.tsx': `import { StrictMode } from 'react';
    import { createRoot } from 'react-dom/client';
    import { Desk } from './desk';
    import { bus } from './drafts';

    Object.assign(window, { bus, shown: [] });
    // An observer runs before each paint, so it sees whatever a frame could show.
    new MutationObserver(() => {
      const text = document.querySelector('#shown').textContent;
      if (text !== shown.at(-1)) shown.push(text);
    }).observe(document.body, { subtree: true, childList: true, characterData: true });
    createRoot(document.querySelector('main')).render(<StrictMode><Desk /></StrictMode>);`,
};

const pageFor = (script) =>
  `<!doctype html><link rel="icon" href="data:,"><main></main><script type="module" src="${script}"></script>`;

async function serveBundled(browser, serve, files) {
  const root = await writeProject(browser.folder, {
    ...files,
    'out/index.html': pageFor('main.js'),
  });
  await build({
    absWorkingDir: root,
    entryPoints: ['main.tsx'],
    outdir: 'out',
    bundle: true,
    jsx: 'automatic',
    tsconfigRaw: {},
  });
  return serve([{ path: '/', folder: join(root, 'out') }]);
}

const expectText = (page, selector, text) =>
  expect.poll(() => page.visibleTexts(selector)).toEqual([text]);

it('shows each user only their own drafts, and erases them in every tab', async ({
  browser,
  serve,
  tabs,
}) => {
  const url = await serveBundled(browser, serve, DESK);
  const page = await tabs.visit(url);
  const steps = [
    ['#write', 'ada: ada-secret'],
    ['#bob', 'bob:'],
    ['#write', 'bob: bob-secret'],
    ['#ada', 'ada: ada-secret'],
    ['#bob', 'bob: bob-secret'],
    ['#ada', 'ada: ada-secret'],
  ];
  for (const [button, text] of steps) {
    await page.click(button);
    await expectText(page, '#shown', text);
  }
  const frames = await page.evaluate(() => shown.map((text) => text.trim()));
  expect(frames).toEqual(['ada:', ...steps.map(([, text]) => text)]);

  const other = await tabs.visit(url);
  await expectText(other, '#shown', 'ada: ada-secret');
  await other.click('#erase');
  for (const each of [page, other]) {
    await expectText(each, '#shown', 'ada:');
    const stored = await each.evaluate(() => Object.values(localStorage).join());
    expect(stored.match(/\w+-secret/g)).toEqual(['bob-secret']);
  }
});

it('leaves no second subscriber when a derived module is hot reloaded', async ({
  browser,
  tabs,
}) => {
  const root = await writeProject(browser.folder, { ...DESK, 'index.html': pageFor('/main.tsx') });
  const server = await createServer({
    root,
    configFile: false,
    logLevel: 'error',
    plugins: [react()],
    server: { host: '127.0.0.1', port: 0, fs: { allow: [root, repository] } },
  });
  onTestFinished(() => server.close());
  await server.listen();
  const page = await tabs.visit(server.resolvedUrls.local[0]);
  await page.click('#write');
  await expectText(page, '#count', '1 drafts');
  const before = await page.evaluate(() => ((window.isSamePage = true), bus.listenerCount()));

  await writeFile(join(root, 'count.ts'), countModule('notes'));
  await expectText(page, '#count', '1 notes');
  await page.click('#write');
  await expectText(page, '#count', '2 notes');
  expect(await page.evaluate(() => [isSamePage, bus.listenerCount()])).toEqual([true, before]);
  await page.goto('about:blank');
});

it("lets a module await the manual's confirm dialog, and counts likes for each provider", async ({
  browser,
  serve,
  tabs,
}) => {
  const url = await serveBundled(browser, serve, {
    'confirm.tsx': blocksUnder('react', 'A confirm dialog that any module can await')[0],
    'likes.tsx': blocksUnder('react', 'A bus in context')[1],
    'main.tsx': `import { StrictMode } from 'react';
      import { createRoot } from 'react-dom/client';
      import { Confirm, confirm } from './confirm';
      import { BusProvider, Like } from './likes';

      window.answers = [];
      for (const text of ['One?', 'Two?', 'Three?']) confirm(text).then((answer) => answers.push(answer));
      const likes = <p className="likes"><BusProvider><Like /></BusProvider></p>;
      createRoot(document.querySelector('main')).render(<StrictMode><Confirm />{likes}{likes}</StrictMode>);`,
  });
  const page = await tabs.visit(url);
  for (const [text, answer] of [
    ['One?', () => page.click('[value=yes]')],
    ['Two?', () => page.keyboard.press('Escape')],
    ['Three?', () => page.click('dialog button')],
  ]) {
    await expectText(page, 'dialog p', text);
    await answer();
  }
  await expect.poll(() => page.evaluate(() => answers)).toEqual([true, false, false]);
  await page.click('.likes button');
  await expect.poll(() => page.visibleTexts('.likes')).toEqual(['1', '0']);
});
