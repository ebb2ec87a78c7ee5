import { build } from 'esbuild';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';

const from = (names, entry) => `export { ${names} } from '${entry}';`;
const bus = from('EventBus', '@bellwire/bus');

export const IMPORTS = [
  { title: '`EventBus`', source: bus },
  {
    title: '`EventBus` and `bridge`',
    source: bus + from('bridge', '@bellwire/dom-bridge'),
  },
  {
    title: '`EventBus` and `connect`',
    source: bus + from('connect', '@bellwire/bus/channel'),
  },
  {
    title: '`EventBus`, `connect`, `request` and `respond`',
    source:
      bus +
      from('connect', '@bellwire/bus/channel') +
      from('request, respond', '@bellwire/bus/request'),
  },
  {
    title: '`EventBus`, `request` and `respond`',
    source: bus + from('request, respond', '@bellwire/bus/request'),
  },
  {
    title: '`EventBus` and `connectMqtt`',
    source: bus + from('connectMqtt', '@bellwire/bus/mqtt'),
  },
  {
    title: '`EventBus`, `connect` and `connectMqtt`',
    source:
      bus + from('connect', '@bellwire/bus/channel') + from('connectMqtt', '@bellwire/bus/mqtt'),
  },
  { title: '`listen`', source: from('listen', '@bellwire/dom-bridge') },
  {
    title: '`EventBus`, `bindHtml` and `bindActions`',
    source:
      bus +
      from('bindHtml', '@bellwire/dom-bridge') +
      from('bindActions', '@bellwire/dom-bridge/actions'),
  },
  { title: 'All of `standalone`', source: `export * from '@bellwire/dom-bridge/standalone';` },
  { title: 'The inspector, with its panel', source: from('inspect', '@bellwire/inspector/panel') },
  { title: 'mitt', source: from('default', 'mitt') },
  { title: 'nanoevents', source: from('createNanoEvents', 'nanoevents') },
  { title: 'eventemitter3', source: from('default', 'eventemitter3') },
  { title: 'emittery', source: from('default', 'emittery') },
  { title: "nanostores' `atom`", source: from('atom', 'nanostores') },
  { title: 'delegated-events', source: from('on', 'delegated-events') },
  { title: 'Stimulus', source: from('Application, Controller', '@hotwired/stimulus') },
];

/** What an application's bundle would hold of the built packages, minified. */
export async function bundle(contents, mode = 'production') {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: fileURLToPath(new URL('.', import.meta.url)) },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    tsconfigRaw: {},
    external: ['react'],
    define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
  });
  return outputFiles[0].text;
}

export function measureSizes() {
  return Promise.all(
    IMPORTS.map(async (each) => ({
      ...each,
      bytes: gzipSync(await bundle(each.source), { level: 9 }).length,
    })),
  );
}
