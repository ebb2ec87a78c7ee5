// Built as a classic script. Like `early.js`, it does something when it is loaded.
import { recordEarlyInput } from './recording/record.js';
import * as standalone from './standalone.js';

function start(): void {
  const { EventBus, bindActions, bindHtml, listen } = standalone;
  const bus = new EventBus();
  Object.assign(globalThis, { bellwire: { ...standalone, bus } });

  const bindDocument = () => {
    // Actions first, so that `@name` rules hear what `ready` rules emit.
    bindActions({ bus, events: ['*'] });
    bindHtml(bus, { events: ['*'] });
  };

  // A deferred script waits too: the modules after it have yet to subscribe.
  const script = document.currentScript as HTMLScriptElement | null;
  const isDeferred = document.readyState === 'interactive' && script?.defer && !script.async;
  if (document.readyState === 'loading' || isDeferred) {
    recordEarlyInput();
    listen(document, 'DOMContentLoaded', bindDocument, { once: true });
  } else {
    bindDocument();
  }
}

// Loaded twice, it would run every action twice, and a toggle would undo itself.
const earlier = (globalThis as { bellwire?: { bindHtml?: unknown } }).bellwire;
if (typeof document !== 'undefined' && !earlier?.bindHtml) start();
