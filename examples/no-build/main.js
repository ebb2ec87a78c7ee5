import { bus } from './bus.js';
import './list.js';
import { bindActions, bindHtml, listen } from './vendor/standalone.js';

bindHtml(bus, { events: ['item:*', 'summary:ask'] });
bindActions({ bus, events: ['list:changed'] });

listen(document, 'keydown', () => document.querySelector('#new-item').focus(), {
  key: '/',
  except: 'input:not([type="checkbox"])',
  preventDefault: true,
});

// `summary:ask` is retained, so the module gets the very event that made it load.
bus.once('summary:ask', () => import('./summary.js'));
