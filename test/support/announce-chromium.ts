import { relative } from 'node:path';
import { chromiumPath, HOW_TO_GET_CHROMIUM } from '../../scripts/chromium.js';

/** Without Chromium, fails in CI, and elsewhere says which tests were skipped, after the results. */
export default async function announceChromium(project) {
  if (chromiumPath) return;
  if (process.env.CI) throw new Error(`CI needs Chromium. ${HOW_TO_GET_CHROMIUM}`);

  const { testFiles } = await project.globTestFiles();
  const files = testFiles.map((file) => `  ${relative(process.cwd(), file)}`).sort();
  const rule = '!'.repeat(80);
  const lines = [
    rule,
    'CHROMIUM WAS NOT FOUND, SO THESE TESTS WERE SKIPPED:',
    ...files,
    HOW_TO_GET_CHROMIUM,
    rule,
  ];
  return () => console.warn(`\n${lines.join('\n')}\n`);
}
