// Served to the pages, frames and workers in the peer browser tests.
import * as current from '/bellwire/standalone.js';
import * as released from '/second-release.js';

/** A bus that logs the jobs that it hears, and its errors. `release` is `new` or `released`. */
export function createPeer(release = 'new') {
  const library = release === 'new' ? current : released;
  const [jobs, errors] = [[], []];
  const onError = (error, { payload }) => errors.push([String(error), payload]);
  const bus = new library.EventBus({ retain: ['theme'], onError });
  bus.on('job', (job) => jobs.push(job));
  return {
    bus,
    jobs,
    errors,
    emit: (...event) => void bus.emit(...event),
    connect: (channel, origin) => library.connect(bus, channel, { events: ['*'], origin }),
    bridge: (target) => library.bridge(bus, target, { events: ['job', 'theme', 'log'] }),
    request: (type, question, options) => library.request(bus, type, question, options),
    respond: (type, answer) => library.respond(bus, type, answer),
  };
}
