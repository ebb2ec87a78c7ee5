import { hasMosquitto, HOW_TO_GET_MOSQUITTO } from '../../scripts/mosquitto.js';
import { hasNats, HOW_TO_GET_NATS } from '../../scripts/nats.js';

const BROKERS = [
  { name: 'Mosquitto', isFound: hasMosquitto, howToGet: HOW_TO_GET_MOSQUITTO, files: /mqtt[^/]*$/ },
  { name: 'NATS', isFound: hasNats, howToGet: HOW_TO_GET_NATS, files: /nats[^/]*$/ },
];

/**
 * Reports any missing broker at the end of a run, and fails the run if that broker's `NEEDS_`
 * environment variable is set.
 */
export class BrokerReporter {
  onTestRunEnd(modules) {
    for (const { name, howToGet, files } of BROKERS.filter(({ isFound }) => !isFound)) {
      const skipped = modules
        .filter(({ moduleId }) => files.test(moduleId))
        .flatMap(({ children }) => [...children.allTests('skipped')]);
      console.log(
        `${name}: NOT FOUND, so ${skipped.length} tests of MQTT were skipped. ${howToGet}\n`,
      );
      if (process.env[`NEEDS_${name.toUpperCase()}`]) process.exitCode = 1;
    }
  }
}
