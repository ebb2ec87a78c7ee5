// A held event whose lazy module turns its name into a stored state.
import { hold } from '@bellwire/bus';
import { persist, state } from '@bellwire/bus/state';
import { expect, it } from 'vitest';
import { createMesh } from './mesh.js';
import { nextTask, record } from './support.js';
import { createStorage } from './tabs.js';

function openTheme({ bus }, storage) {
  const theme = state(bus, 'theme', 'default');
  persist(bus, 'app', { events: ['theme'], storage });
  return theme;
}

/** `load` finishes loading the page's module. */
function setUpPage(prepare = undefined) {
  const [mesh, storage] = [createMesh(), createStorage()];
  const page = mesh.addNode();
  const inNewPage = () => openTheme(mesh.addNode(), storage);
  prepare?.(inNewPage());
  mesh.wait(10);
  let finish;
  const loaded = new Promise((resolve) => (finish = resolve));
  hold(page.bus, 'theme', { load: () => loaded.then(() => openTheme(page, storage)) });
  return { mesh, page, storage, inNewPage, load: () => (finish(), nextTask()) };
}

it.each([
  ['nothing', undefined],
  ['an older value', (theme) => theme.set('older')],
  ['an older update', (theme) => theme.update(() => 'older')],
])('is stored over %s, and a late peer gets it', async (_name, prepare) => {
  const { mesh, page, inNewPage, load } = setUpPage(prepare);
  for (const theme of ['light', 'dark']) page.bus.emit('theme', theme);
  await load();
  const late = mesh.addNode({ retain: ['theme'] });
  mesh.addLine(page, late);
  await mesh.settle();
  const values = [page.bus.latest('theme'), inNewPage().get(), late.bus.latest('theme')];
  expect([values, mesh.errors]).toEqual([['dark', 'dark', 'dark'], []]);
});

it.each([
  ['value', (theme) => theme.set('newer')],
  ['update', (theme) => theme.update(() => 'newer')],
])('is reported, and not stored, if the storage has a newer %s', async (_name, change) => {
  const { mesh, page, inNewPage, load } = setUpPage((theme) => theme.set('older'));
  page.bus.emit('theme', 'dark');
  mesh.wait(10);
  change(inNewPage());
  await load();
  expect([page.bus.latest('theme'), inNewPage().get()]).toEqual(['newer', 'newer']);
  expect(mesh.errors).toMatchObject([{ message: expect.stringContaining('newer payload') }]);
});

it.each([
  ['does not retain it', () => {}],
  ['retains it', (peer) => state(peer.bus, 'theme', 'default')],
  ['has stored it', openTheme],
])('is heard once on both sides, beside a peer that got it at once and %s', async (_name, act) => {
  const { mesh, page, storage, inNewPage, load } = setUpPage();
  const peer = mesh.addNode();
  act(peer, storage);
  const there = record(peer.bus, 'theme', { replay: false });
  mesh.addLine(page, peer);
  await mesh.settle();
  page.bus.emit('theme', 'dark');
  await mesh.settle();
  await load();
  const here = record(page.bus, 'theme');
  await mesh.settle();
  expect([here, there, inNewPage().get(), mesh.errors]).toEqual([['dark'], ['dark'], 'dark', []]);
});
