import { bus } from './bus.js';
import './list.js';
import { bindActions, bindHtml, hold, listen } from './vendor/standalone.js';

bindHtml(bus, { events: ['item:*', 'summary:ask'] });
bindActions({ bus, events: ['list:changed'] });

listen(document, 'keydown', () => document.querySelector('#new-item').focus(), {
  key: '/',
  except: 'input:not([type="checkbox"])',
  preventDefault: true,
});

// The first click loads the module, and waits until that listens.
hold(bus, 'summary:ask', { load: () => import('./summary.js') });
