export {
  createBusContext,
  type BusContext,
  type BusProviderProps,
} from './hooks/create-bus-context.js';
export { useAnyEvent } from './hooks/use-any-event.js';
export { useBusState } from './hooks/use-bus-state.js';
export { useEventValue } from './hooks/use-event-value.js';
export { useEvent } from './hooks/use-event.js';
export { useRespond, type UseRespondOptions } from './hooks/use-respond.js';
export type { UseEventOptions } from './subscription/bus-subscription.js';
