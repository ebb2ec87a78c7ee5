import { bus, reportLoadFailure } from './bus.js';
import { bindActions, bindHtml } from './vendor/standalone.js';

bindHtml(bus, { events: ['auth:sign-in'] });
bindActions({ bus, events: ['page:problem'] });

bus.on('auth:user', (user) => user && location.replace('./'));

// A submit that comes before the SDK has loaded waits for it.
import('./auth.js').catch(reportLoadFailure);
