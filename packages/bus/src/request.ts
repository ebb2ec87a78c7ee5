export { request, type RequestOptions } from './request/request.js';
export { respond, type RespondOptions, type Responder } from './request/respond.js';
export type { BusRequest } from './request/types.js';
