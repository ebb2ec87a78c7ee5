const STOP = ['signal', 'scope'];
const LIFECYCLE = [...STOP, 'once', 'times', 'schedule'];
const LISTENER = [...LIFECYCLE, 'id', 'filter', 'priority', 'replay'];
const DOM_LISTENER = [
  ...LIFECYCLE,
  ...['id', 'delegate', 'except', 'key', 'repeat', 'outside'],
  ...['capture', 'passive', 'preventDefault', 'stopPropagation'],
];
const LINK = ['events', 'onError', ...STOP];
const BINDING = ['events', 'root', 'onError', ...STOP];

/** The valid option names of each function in every package, for the unknown-option warning. */
export const OPTION_NAMES = {
  EventBus: ['retain', 'initial', 'onError', 'maxDepth'],
  on: LISTENER,
  waitFor: ['filter', 'timeout', ...STOP, 'replay'],
  iterate: [...STOP, 'replay', 'buffer'],
  connect: [...LINK, 'origin'],
  mitt: ['emitter', ...STOP],
  bridge: [...LINK, 'direction', 'prefix', 'bubbles', 'composed', 'queue'],
  provide: [...LINK, 'prefix'],
  listen: DOM_LISTENER,
  dispatch: ['bubbles', 'composed', 'cancelable'],
  bindHtml: BINDING,
  bindActions: [...BINDING, 'bus', 'sanitize'],
  useEvent: ['enabled', ...LISTENER],
  useDomEvent: ['enabled', ...DOM_LISTENER],
  request: ['timeout', ...STOP, 'schema'],
  respond: [...STOP, 'schema'],
  useRespond: ['enabled', ...STOP, 'schema'],
  mqtt: [...LINK, 'topic', 'codec', 'maxBytes', 'buffer', 'escape'],
  hold: ['load', 'buffer', 'onError', ...STOP],
  source: ['linger', 'retain', 'onError', ...STOP],
  subscribe: STOP,
  persist: [...LINK, 'storage', 'codec', 'adopt', 'resetOnStop', 'version', 'migrate', 'onStatus'],
  erase: ['storage'],
  trace: ['limit', 'log', ...STOP],
};

export type OptionsOwner = keyof typeof OPTION_NAMES;
