// For Bellwire's own packages. Nothing here is covered by the compatibility promise.
export { coreOf, type Core } from './bus/core.js';
export { checkName, isPattern, type Name } from './bus/names.js';
export type { ErrorContext, Untyped } from './bus/types.js';
export { checkFunction, checkOptions, isObject, wrongArgument } from './errors/arguments.js';
export { createReporter, reportUncaught } from './errors/report.js';
export { admit, createGate, type Gate } from './links/allow-list.js';
export { openLink, type Link } from './links/link.js';
export { FORMAT_VERSION, isStamp } from './links/stamp.js';
export type { LinkOptions, Stamp } from './links/types.js';
export {
  startLifecycle,
  startUntilAborted,
  type Lifecycle,
  type LifecycleOptions,
} from './subscription/lifecycle.js';
export { callHandler, checkHandler } from './subscription/handler.js';
export { isSameOption } from './subscription/same-options.js';
export { partsOf } from './subscription/schedulers.js';
export { toUnsubscribe } from './subscription/unsubscribe.js';
