export { toMitt, type ToMittOptions } from './mitt/to-mitt.js';
