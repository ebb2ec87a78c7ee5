import { bus, reportLoadFailure } from './bus.js';
import './drafts.js';
import './list.js';
import { bindActions, bindHtml, source } from './vendor/standalone.js';

bindHtml(bus, { events: ['note:*', 'auth:sign-out'] });
bindActions({ bus, events: ['auth:user', 'note:draft', 'store:status', 'page:problem'] });

// Firestore loads once somebody is signed in, and a user's query runs only while it has a listener.
// A save that comes before the store has loaded waits for it.
source(
  bus,
  'notes:*',
  async (name) => (await import('./store.js')).watchNotes(name.slice('notes:'.length)),
  {
    linger: 0,
    retain: true,
    onError: reportLoadFailure,
  },
);

// A static import would keep this whole module waiting for the SDK.
import('./auth.js').catch(reportLoadFailure);
