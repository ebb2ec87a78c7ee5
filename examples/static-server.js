import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join, sep } from 'node:path';

const TYPES = {
  '.css': 'text/css; charset=utf-8',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.json': 'application/json',
  '.map': 'application/json',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
};

/**
 * Serves folders on loopback. Each mount is `{ path, folder, headers?, editHtml?, toPage? }`, and a
 * request goes to the first mount whose `path` is a prefix of its own. `toPage(file)` may return
 * HTML to send instead of a file or folder. A mount with `handle(request, response)` answers for itself. If the port is taken, any free one is used.
 */
export async function serveStatic(mounts, port = 0) {
  const server = createServer((request, response) => {
    answer(mounts, request, response).catch(() => response.writeHead(404).end('Not found'));
  });
  const listen = (wanted) =>
    new Promise((resolve, reject) => {
      server.once('error', reject).listen(wanted, '127.0.0.1', resolve);
    });
  await listen(port).catch((error) => {
    if (error.code !== 'EADDRINUSE') throw error;
    return listen(0);
  });

  return {
    server,
    url: `http://localhost:${server.address().port}`,
    close() {
      server.closeAllConnections();
      return new Promise((resolve) => server.close(resolve));
    },
  };
}

async function answer(mounts, request, response) {
  const path = decodeURIComponent(new URL(request.url, 'http://localhost').pathname);
  if (path === '/favicon.ico') return response.writeHead(204).end();
  const mount = mounts.find((each) => path.startsWith(each.path));
  if (mount.handle) return mount.handle(request, response);
  if (!path.endsWith('/') && !extname(path)) {
    return response.writeHead(302, { location: `${path.split('/').pop()}/` }).end();
  }

  const target = join(mount.folder, path.slice(mount.path.length));
  const file = path.endsWith('/') ? join(target, 'index.html') : target;
  if (!file.startsWith(join(mount.folder, sep))) throw new Error('Outside the folder');

  const page = await mount.toPage?.(target);
  if (page) {
    return response.writeHead(200, { 'content-type': TYPES['.html'], ...mount.headers }).end(page);
  }

  const content = await readFile(file);
  const type = extname(file);
  response.writeHead(200, { 'content-type': TYPES[type] ?? 'text/plain', ...mount.headers });
  response.end(type === '.html' && mount.editHtml ? mount.editHtml(String(content)) : content);
}
