// For Bellwire's own packages. Nothing here is covered by the compatibility promise.

// For bindings, such as React hooks and markup rules: access to a bus beyond its public API.
export {
  checkBus,
  initialOf,
  isPersisted,
  reporterOf,
  retainedNamesOf,
  retainedOf,
  subscribeWith,
  tracerOf,
  watchRetained,
} from './bus/contract.js';
export { copyOf } from './helpers/copy.js';
export type { Retained } from './bus/value.js';
export { requestFrom } from './request/request.js';
export { respondAt } from './request/respond.js';
export type { AnswerOf, NoRequests, QuestionOf, RequestName } from './request/types.js';
export { hasOnlyResponders, hasResponder } from './request/responders.js';
export type { StateInternals } from './state/state.js';
export type { CoveredNames, Covering } from './bus/filter-types.js';
export type { ErrorContext, NameFilter, Untyped } from './bus/types.js';

// For a link in another package: the mechanism that every link is built on.
export { admit, parseAllowList, type ParsedAllowList } from './links/allow-list.js';
export { retainedEventsOf } from './links/catch-up.js';
export { openPeerLink, type PeerLink } from './links/peer-link.js';
export { checkSchema } from './links/schema.js';
export type { DeferredEmit } from './bus/seams.js';
export { FORMAT_VERSION, isStamp } from './replica/stamp.js';
export type { LinkKind, LinkOptions, SchemaMap } from './links/types.js';
export type { Stamp } from './replica/types.js';

// For the inspector: how to trace a bus, and how to read a request's payloads.
export { isEnvelope, type Envelope, type Failure } from './request/envelope.js';
export { startTracing } from './tracing/start-tracing.js';
export type { Source, TracedBus, TracedLink, TracedListener } from './tracing/types.js';

// For every package: shared life cycle and argument checks, so that all listeners clean up and
// report errors in the same way.
export { checkName, isPattern, type Name } from './bus/names.js';
export { checkFunction, checkSynchronous, isObject, wrongArgument } from './errors/arguments.js';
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
