export { EventBus } from './bus/event-bus.js';
export type { BusEvent, BusOptions, Listener, ListenerOptions } from './bus/types.js';
// TypeScript needs these to generate a declaration file for `export const { on, emit } = bus`.
export type {
  EmitArguments,
  EmitParameters,
  NameAndPayload,
  NameWithoutPayload,
  NoPayload,
} from './bus/emit-types.js';
export type { Narrowing } from './bus/types.js';
export { hold, type HoldOptions } from './demand/hold.js';
export { source, type SourceOptions } from './demand/source.js';
export { iterate, type IterateOptions } from './helpers/iterate.js';
export { partOf } from './helpers/part-of.js';
export { waitFor, type WaitForOptions } from './helpers/wait-for.js';
export type { AllowList } from './links/types.js';
export {
  animationFrame,
  debounce,
  delay,
  throttle,
  type Scheduler,
} from './subscription/schedulers.js';
export { Scope } from './subscription/scope.js';
export type { Unsubscribe } from './subscription/unsubscribe.js';
