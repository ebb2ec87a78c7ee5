import { mkdir, mkdtemp, symlink, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { repository } from './compile.js';

/** Writes a project that has React, and Bellwire linked from this checkout. */
export async function writeProject(parent, files) {
  const root = await mkdtemp(join(parent, 'project-'));
  const pathTo = async (path) => {
    await mkdir(dirname(join(root, path)), { recursive: true });
    return join(root, path);
  };
  for (const [path, text] of Object.entries(files)) await writeFile(await pathTo(path), text);
  const links = {
    react: 'node_modules/react',
    'react-dom': 'node_modules/react-dom',
    '@bellwire/bus': 'packages/bus',
    '@bellwire/react': 'packages/react',
    '@bellwire/inspector': 'packages/inspector',
  };
  for (const [name, target] of Object.entries(links)) {
    await symlink(join(repository, target), await pathTo(`node_modules/${name}`));
  }
  return root;
}
