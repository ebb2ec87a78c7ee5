export type { Codec } from './links/json.js';
export { erase, type EraseOptions } from './persist/erase.js';
export { persist, type PersistOptions, type PersistStatus } from './persist/persist.js';
export type { StorageLike } from './persist/storage.js';
export { derive } from './state/derive.js';
export { state, type ReadonlyState, type State } from './state/state.js';
