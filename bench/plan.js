import { libraries } from './node/libraries.js';

export const EMITTERS = Object.keys(libraries);

const peers = EMITTERS.filter((name) => name !== 'Bellwire' && !name.includes('eval'));
const onBus = { where: 'node', libraries: EMITTERS, against: peers };

const inDom = (peer, ...shown) => ({
  where: 'browser',
  libraries: ['Bellwire', peer, ...shown],
  against: [peer],
});

const withFeature = (title, name, peer) => ({
  title,
  name,
  where: 'node',
  libraries: ['Bellwire', peer],
  against: [peer],
});

export const FEATURES = [
  withFeature('Plain names, beside links and patterns', 'bystanders', 'nanoevents'),
  withFeature('One onAny hears everything', 'wildcard', 'mitt'),
  withFeature('Every name retained', 'retained', 'nanostores'),
  withFeature('Every listener in a scope', 'scope', 'mitt'),
  withFeature('Every listener with a signal', 'signal', 'mitt'),
  withFeature('once, then emit', 'once', 'eventemitter3'),
];

const withStores = (title, name, ...peers) => ({
  title,
  name,
  where: 'node',
  libraries: ['Bellwire', ...peers],
  against: peers,
});

export const STATE = [
  withStores('set', 'set', 'zustand', 'nanostores'),
  withStores('update', 'update', 'zustand', 'nanostores'),
  withStores('A stored write', 'storedWrite', 'zustand'),
];

export const HOOKS = [
  { title: 'useEvent: mount and unmount', hook: 'useEvent', step: 'mount', peer: 'a hook on mitt' },
  { title: 'useEvent: render again', hook: 'useEvent', step: 'render', peer: 'a hook on mitt' },
  {
    title: 'useEventValue: mount and unmount',
    hook: 'useEventValue',
    step: 'mount',
    peer: '@nanostores/react',
  },
  {
    title: 'useEventValue: update',
    hook: 'useEventValue',
    step: 'update',
    peer: '@nanostores/react',
  },
  { title: 'useBusState: mount and unmount', hook: 'useBusState', step: 'mount', peer: 'zustand' },
  { title: 'useBusState: update', hook: 'useBusState', step: 'update', peer: 'zustand' },
];

/** Our time is compared with that of the fastest of `against`. */
export const RACES = [
  { ...onBus, title: 'Emit to 1 listener', name: 'emit', size: 1 },
  { ...onBus, title: 'Emit to 10 listeners', name: 'emit', size: 10 },
  { ...onBus, title: '50 names in turn', name: 'manyNames' },
  { ...onBus, title: 'Subscribe, emit, unsubscribe', name: 'visit' },
  {
    ...onBus,
    title: '10,000 listeners, scattered removal',
    name: 'crowd',
    size: 10_000,
  },
  {
    ...inDom('delegated-events', 'delegate-it', 'jQuery', 'one plain listener'),
    title: 'Delegated click, 200 selectors',
    name: 'click',
    size: 200,
  },
  { ...inDom('Stimulus'), title: 'Bind 10,000 buttons', name: 'bind', size: 10_000 },
  { ...inDom('dispatchEvent'), title: 'Emit through a bridge', name: 'bridge' },
];

/** Each runs at `size`, and at ten times that. */
export const GROWTH = [
  {
    title: 'Listeners: subscribe, emit and remove one',
    where: 'node',
    name: 'crowd',
    size: 10_000,
  },
  { title: 'Buttons: bind one', where: 'browser', name: 'bind', size: 10_000 },
  { title: 'Delegated selectors: one click', where: 'browser', name: 'click', size: 200 },
  { title: 'Panels with controls: bind one', where: 'browser', name: 'panels', size: 1000 },
  { title: 'Characters of rules: parse one', where: 'browser', name: 'parse', size: 1000 },
];

export const PANEL_STEPS = {
  bind: 'Bind',
  remove: 'Remove',
  hide: 'One emit hides all',
  show: 'One emit shows all',
};

export const PANEL_KINDS = {
  Apart: {},
  'With a shared control': { isShared: true },
  'In one group': { isGrouped: true },
  Both: { isShared: true, isGrouped: true },
};
