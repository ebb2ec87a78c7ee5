import { readFile, writeFile } from 'node:fs/promises';
import { format, resolveConfig } from 'prettier';

const page = new URL('../../docs/performance.md', import.meta.url);

/** Puts each section between its `<!-- name -->` and `<!-- end -->` in the performance page. */
export async function writePage(sections, chart) {
  const text = (await readFile(page, 'utf8')).replace(
    /<!-- (\w+) -->.*?<!-- end -->/gs,
    (old, name) => (sections[name] ? `<!-- ${name} -->\n\n${sections[name]}\n\n<!-- end -->` : old),
  );
  await writeFile(page, await format(text, { ...(await resolveConfig(page)), parser: 'markdown' }));
  if (chart) await writeFile(new URL('performance.svg', page), chart);
}
