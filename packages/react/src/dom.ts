export { useDomEvent, type UseDomEventOptions } from './hooks/use-dom-event.js';
