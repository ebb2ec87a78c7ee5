export { state, type State } from './state/state.js';
