export {
  createBusContext,
  type BusContext,
  type BusProviderProps,
} from './hooks/create-bus-context.js';
export { useBusState } from './hooks/use-bus-state.js';
export { useEventValue } from './hooks/use-event-value.js';
export { useEvent, type UseEventOptions } from './hooks/use-event.js';
