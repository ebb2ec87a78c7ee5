import { throwInDeno, warnOnce } from '../development/warnings.js';

declare const process: { env: { NODE_ENV?: string } };

const warn = () =>
  warnOnce(
    'this MQTT client keeps no session, so it misses the events that are sent while its connection is down',
    'clean: false, a clientId and, on MQTT 5, properties.sessionExpiryInterval',
  );

/** Undefined in production builds. `development/warnings.ts` explains the `try`. */
export let warnOfNoSession: typeof warn | undefined;

try {
  /* @__PURE__ */ throwInDeno();
  if (process.env.NODE_ENV !== 'production') warnOfNoSession = warn;
} catch {
  warnOfNoSession = warn;
}
