export { toMitt, type MittEmitter, type ToMittOptions } from './mitt/to-mitt.js';
