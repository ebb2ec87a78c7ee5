import { build } from 'esbuild';
import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';

const from = (names, entry) => `export { ${names} } from '${entry}';`;
const bus = from('EventBus', '@bellwire/bus');

const connect = from('connect', '@bellwire/bus/channel');
const requests = from('request, respond', '@bellwire/bus/request');
const mqtt = from('connectMqtt', '@bellwire/bus/mqtt');

/**
 * Each is the `source` of a bundle, or a `file` as it is copied. CI fails when one is over its
 * `budget`, in gzipped bytes. A budget is there to catch accidents, so it leaves some room. If a
 * fix or a clean-up does not fit, raise the budget, and say why in the commit.
 */
export const IMPORTS = [
  { title: '`EventBus`', source: bus, budget: 4050 },
  {
    title: '`EventBus`, `useEvent` and `useEventValue`',
    source: bus + from('useEvent, useEventValue', '@bellwire/react'),
    budget: 5620,
  },
  {
    title: '`EventBus` and `bridge`',
    source: bus + from('bridge', '@bellwire/dom-bridge'),
    budget: 9100,
  },
  { title: '`EventBus` and `connect`', source: bus + connect, budget: 11_350 },
  { title: '`EventBus`, `request` and `respond`', source: bus + requests },
  { title: '`EventBus`, `connect`, `request` and `respond`', source: bus + connect + requests },
  { title: '`EventBus` and `connectMqtt`', source: bus + mqtt, budget: 14_200 },
  { title: '`EventBus`, `connect` and `connectMqtt`', source: bus + connect + mqtt },
  {
    title: '`EventBus` and `state`',
    source: bus + from('state', '@bellwire/bus/state'),
    budget: 8400,
  },
  {
    title: '`EventBus`, `state` and `persist`',
    source: bus + from('state, persist', '@bellwire/bus/state'),
    budget: 18_700,
  },
  { title: '`EventBus` and `hold`', source: from('EventBus, hold', '@bellwire/bus'), budget: 5750 },
  {
    title: '`EventBus` and `source`',
    source: from('EventBus, source', '@bellwire/bus'),
    budget: 5050,
  },
  { title: '`listen`', source: from('listen', '@bellwire/dom-bridge'), budget: 7000 },
  { title: '`select`', source: from('select', '@bellwire/dom-bridge/actions'), budget: 2450 },
  {
    title: '`show` and `hide`',
    source: from('show, hide', '@bellwire/dom-bridge/actions'),
    budget: 5250,
  },
  {
    title: '`EventBus`, `bindHtml` and `bindActions`',
    source:
      bus +
      from('bindHtml', '@bellwire/dom-bridge') +
      from('bindActions', '@bellwire/dom-bridge/actions'),
    budget: 31_700,
  },
  { title: '`bus.js`, as copied', file: 'bus/dist/bus.js', budget: 8600 },
  { title: '`standalone.js`, as copied', file: 'dom-bridge/dist/standalone.js', budget: 58_700 },
  { title: '`early.js`, as copied', file: 'dom-bridge/dist/early.js', budget: 745 },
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

export const gzippedSize = (code) => gzipSync(code, { level: 9 }).length;

const codeOf = ({ source, file }) =>
  file ? readFile(new URL(`../packages/${file}`, import.meta.url)) : bundle(source);

export function measureSizes() {
  return Promise.all(
    IMPORTS.map(async (each) => ({
      ...each,
      bytes: gzippedSize(await codeOf(each)),
    })),
  );
}
