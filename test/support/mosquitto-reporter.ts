import { hasMosquitto, HOW_TO_GET_MOSQUITTO } from '../../scripts/mosquitto.js';

/** Ends a run that had no Mosquitto by saying so. With `NEEDS_MOSQUITTO` set, that fails it. */
export class MosquittoReporter {
  onTestRunEnd(modules) {
    if (hasMosquitto) return;
    const skipped = modules
      .filter(({ moduleId }) => /\/mqtt[^/]*$/.test(moduleId))
      .flatMap(({ children }) => [...children.allTests('skipped')]);
    console.log(
      `Mosquitto: NOT FOUND, so ${skipped.length} tests of MQTT were skipped. ${HOW_TO_GET_MOSQUITTO}\n`,
    );
    if (process.env.NEEDS_MOSQUITTO) process.exitCode = 1;
  }
}
