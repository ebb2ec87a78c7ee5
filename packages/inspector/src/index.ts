export { trace } from './trace/trace.js';
export type { EventRecord, Problem, Recording, TraceOptions } from './trace/types.js';
