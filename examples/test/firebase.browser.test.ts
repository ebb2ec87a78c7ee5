import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { beforeAll, expect } from 'vitest';
import { it, WIDTHS } from '../../test/support/browser.js';
import { mounts } from '../firebase/mounts.js';
import { expectTexts, expectUsable } from './support.js';

beforeAll(() => {
  if (!existsSync(mounts[0].folder)) {
    execSync('npm run setup', { cwd: new URL('../firebase', import.meta.url) });
  }
}, 600_000);

for (const width of WIDTHS) {
  it(`keeps notes in Firestore with no request beyond loopback, at ${width} pixels`, async ({
    serve,
    tabs,
  }) => {
    const page = await tabs.visit(await serve(mounts), width);
    await expect.poll(() => page.innerText('[role=status]')).toMatch(/^Offline/);
    await expectTexts(page, 'section p', ['No notes yet.']);

    await page.click('[aria-label=Note]');
    await page.keyboard.type('Water the <b>plants</b>\nBuy milk\nCall home');
    await page.click('text=Add');
    await page.click('button[aria-label="Remove Buy milk"]');
    await expectTexts(page, '#notes span', ['Water the <b>plants</b>', 'Call home']);
    await expectUsable(page, 'firebase');

    const loaded = () => performance.getEntriesByType('resource').map(({ name }) => name);
    const requests = (await page.evaluate(loaded)).map((name) => new URL(name));
    expect(requests.map(({ pathname }) => pathname)).toContain(
      '/firebase-sdk/firebase-firestore.js',
    );
    expect([...new Set(requests.map(({ hostname }) => hostname))]).toEqual(['localhost']);
  });
}
