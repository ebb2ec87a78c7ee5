// Builds one ES module per source file, for better tree shaking: a bundler can drop an unused file
// whole, but has to keep every top-level statement of a shared chunk.
import { build, transform } from 'esbuild';
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { basename, dirname, join, relative, sep } from 'node:path';
import { entriesOf, folderOf, PACKAGES, repository, SINGLE } from './entries.js';

const pathFrom = (file, to) => relative(dirname(file), to).replaceAll(sep, '/');

/** `entries` are the package's entry points that share modules, so not the single-file builds. */
export async function buildEsModules(name, entries) {
  const outDir = join(repository, folderOf(name), 'dist');
  const entryAt = (source) => entries.find((entry) => entry.source === source);

  // The `bellwire` package contains every other package's modules, in one folder per package.
  function outputOf(source) {
    const [, folder, path] = /^packages\/(.+?)\/src\/(.+)\.ts$/.exec(source);
    const file = entryAt(source)?.file ?? (name === SINGLE ? `${folder}/${path}` : path);
    return join(outDir, `${file}.js`);
  }

  for (const [source, { imports }] of Object.entries(await findModules(name, entries))) {
    const output = outputOf(source);
    const { code, map } = await transform(await readFile(join(repository, source), 'utf8'), {
      loader: 'ts',
      target: 'es2022',
      sourcemap: true,
      sourcefile: pathFrom(output, join(repository, source)),
      banner: entryAt(source)?.isClient ? "'use client';" : '',
      tsconfigRaw: { compilerOptions: { verbatimModuleSyntax: true } },
    });
    const linked = code.replace(/\bfrom "([^"]+)";$/gm, (statement, specifier) => {
      const imported = imports.find(({ original }) => original === specifier);
      if (!imported || imported.external) return statement;
      return `from "${pathFrom(output, outputOf(imported.path)).replace(/^(?!\.)/, './')}";`;
    });
    await mkdir(dirname(output), { recursive: true });
    await writeFile(output, `${linked}//# sourceMappingURL=${basename(output)}.map\n`);
    await writeFile(`${output}.map`, map);
  }
}

/** The source files that the entries reach, each with its imports. Excludes type-only files. */
async function findModules(name, entries) {
  const ownPaths = PACKAGES.flatMap(entriesOf)
    .filter(({ specifier }) => specifier && name === SINGLE)
    .map(({ specifier, source }) => [specifier, [`./${source}`]]);
  const { metafile } = await build({
    absWorkingDir: repository,
    entryPoints: entries.map(({ source }) => source),
    bundle: true,
    packages: 'external',
    format: 'esm',
    outdir: 'dist',
    write: false,
    metafile: true,
    tsconfigRaw: {
      compilerOptions: { verbatimModuleSyntax: true, paths: Object.fromEntries(ownPaths) },
    },
  });
  return metafile.inputs;
}
