export { bridge, type BridgeOptions, type DomEvents } from './bridge/bridge.js';
export { provide, type ProvideOptions } from './context/provide.js';
export { bindHtml, type BindHtmlOptions } from './emit/bind-html.js';
export { dispatch } from './listen/dispatch.js';
export { listen } from './listen/listen.js';
export { listenersOn, unlisten } from './listen/manage.js';
export type {
  DomEventTypes,
  DomHandler,
  ListenerFilter,
  ListenerHandle,
  ListenOptions,
} from './listen/types.js';
