export { trace } from './trace/trace.js';
export type {
  EventRecord,
  Place,
  Problem,
  Recording,
  RequestRecord,
  TraceOptions,
} from './trace/types.js';
