import { bus } from './bus.js';
import './list.js';
import './waiting.js';
import { bindActions, bindHtml } from './vendor/standalone.js';

bindHtml(bus, { events: ['note:add', 'note:remove'] });
bindActions({ bus, events: ['notes:changed', 'store:status'] });

// Loaded last and by itself, so that the page works while the SDK is slow, or if it never comes.
import('./store.js').catch(() => {
  bus.emit('store:status', 'Firebase did not load, so notes are not saved. Copy them, and reload.');
});
