import { bus } from './bus.js';
import './list.js';
import './store.js';
import { bindActions, bindHtml } from './vendor/standalone.js';

bindHtml(bus, { events: ['note:add', 'note:remove'] });
bindActions({ bus, events: ['notes:changed', 'store:status'] });
