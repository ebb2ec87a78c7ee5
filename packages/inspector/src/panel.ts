export { inspect } from './panel/inspect.js';
