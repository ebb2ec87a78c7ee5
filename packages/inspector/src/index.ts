export { trace } from './trace/trace.js';
export type {
  EventRecord,
  Problem,
  Recording,
  RequestRecord,
  TraceOptions,
} from './trace/types.js';
