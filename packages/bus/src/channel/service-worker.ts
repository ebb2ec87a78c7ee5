import { addListeners } from '../subscription/page.js';
import { hearMessages } from './hear.js';
import type { Port } from './types.js';

const workersOf = ({ active, waiting, installing }: ServiceWorkerRegistration) =>
  [active, waiting, installing].filter((worker) => !!worker);

async function registrationOf(worker: ServiceWorker) {
  const all = await navigator.serviceWorker.getRegistrations();
  const has = (test: (other: ServiceWorker) => boolean) =>
    all.find((registration) => workersOf(registration).some(test));
  // A worker that has just been replaced is in no registration.
  return has((other) => other === worker) ?? has(({ scriptURL }) => scriptURL === worker.scriptURL);
}

/** A port to a service worker, and to each one that replaces it in its registration. */
export function followServiceWorker(worker: ServiceWorker): Pick<Port, 'post' | 'open'> {
  return {
    post: (message) => worker.postMessage(message),
    open(handlers) {
      const registration = registrationOf(worker).catch(() => undefined);
      let stopWatching: (() => void) | undefined;

      // A page that the worker does not control gets no `controllerchange`.
      function watch() {
        stopWatching?.();
        stopWatching = addListeners(worker, { statechange: replaceIfRedundant });
        void replaceIfRedundant();
      }

      async function replaceIfRedundant() {
        const old = worker;
        if (old.state !== 'redundant') return;
        const found = await registration;
        if (!stopWatching || worker !== old) return;
        const next = found && workersOf(found).find(({ state }) => state !== 'redundant');
        if (!next) return handlers.onLost('the service worker has been unregistered');
        worker = next;
        watch();
        handlers.onOpen();
      }

      watch();
      navigator.serviceWorker.startMessages();
      // Its replies arrive on `navigator.serviceWorker`, not on the worker object.
      const isOurs = ({ source }: MessageEvent) => source === worker;
      const stopHearing = hearMessages(navigator.serviceWorker, handlers, isOurs);
      return () => {
        stopHearing();
        stopWatching = void stopWatching!();
      };
    },
  };
}
