// For Bellwire's own packages. Nothing here is covered by the compatibility promise.

// What a binding may know of a bus, beyond `on`: how to read, and how to hear of `forget`.
export { checkBus, initialOf, onForget, reporterOf, retainedOf } from './bus/contract.js';
export type { Retained } from './bus/route.js';
export type { ErrorContext, Untyped } from './bus/types.js';

// The seam for links.
export { admit, parseAllowList, type ParsedAllowList } from './links/allow-list.js';
export { openLink, type Link } from './links/link.js';
export { FORMAT_VERSION, isStamp } from './links/stamp.js';
export type { LinkOptions, Stamp } from './links/types.js';

// The seam for the inspector.
export { startTracing, tracerOf } from './bus/tracing.js';
export { isEnvelope, type Envelope, type Failure } from './request/envelope.js';
export type { LinkKind, Source, TracedBus, TracedLink, TracedListener } from './bus/tracing.js';

// The bus's own life cycle and checks, so that every listener ends and complains alike.
export { checkName, isPattern, type Name } from './bus/names.js';
export { checkFunction, isObject, wrongArgument } from './errors/arguments.js';
export { createReporter, reportUncaught } from './errors/report.js';
export { checkOptions } from './errors/options.js';
export { throwInDeno, warnOnce } from './development/warnings.js';
export {
  Lifecycle,
  startUntilAborted,
  type LifecycleOptions,
  type StopOptions,
} from './subscription/lifecycle.js';
export { partsOf } from './subscription/schedulers.js';
export { setDisposer, toUnsubscribe, type DisposableIfKnown } from './subscription/unsubscribe.js';
