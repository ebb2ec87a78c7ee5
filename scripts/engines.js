// Finds the browsers that the tests and the benchmark drive.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/**
 * Returns the path in the environment variable if that is set, or else the first of the named
 * programs on `PATH`. Returns undefined if the file does not exist.
 */
export function findProgram(variable, ...names) {
  const onPath = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => names.map((name) => join(folder, name)));
  return (process.env[variable] ? [process.env[variable]] : onPath).find(existsSync);
}

/** Also looks in /usr/sbin, where Debian installs servers, and which only root has on `PATH`. */
export const findServer = (variable, name) =>
  findProgram(variable, name) ??
  (process.env[variable] ? undefined : [`/usr/sbin/${name}`].find(existsSync));

export const xvfbPath = findProgram('XVFB_PATH', 'Xvfb');

export const ENGINES = {
  chromium: {
    path: findProgram('CHROMIUM_PATH', 'chromium', 'chromium-browser', 'google-chrome'),
    howToGet: 'Install Chromium (on Debian: apt-get install chromium), or set CHROMIUM_PATH.',
  },
  firefox: {
    path: findProgram('FIREFOX_PATH', 'firefox-esr', 'firefox'),
    howToGet: 'Install Firefox (on Debian: apt-get install firefox-esr), or set FIREFOX_PATH.',
  },
  webkit: {
    path: xvfbPath && findProgram('WEBKIT_DRIVER_PATH', 'WebKitWebDriver'),
    howToGet:
      "Install WebKitGTK's driver and Xvfb (on Debian: apt-get install webkit2gtk-driver xvfb).",
  },
};

export function pathOf(engine) {
  if (!Object.hasOwn(ENGINES, engine)) {
    throw new Error(`Unknown engine "${engine}"; expected ${Object.keys(ENGINES).join(', ')}.`);
  }
  const { path, howToGet } = ENGINES[engine];
  if (!path) throw new Error(`The engine ${engine} was not found. ${howToGet}`);
  return path;
}

/** The engines listed in `ENGINE`, separated by commas. A missing one is an error, not a skip. */
export const demandedEngines = process.env.ENGINE?.match(/[^\s,]+/g) ?? [];

/** The engines that `ENGINE` lists or, without it, the first one that is installed. */
export function chooseEngines() {
  demandedEngines.forEach(pathOf);
  const engines = Object.keys(ENGINES);
  if (demandedEngines.length) return engines.filter((engine) => demandedEngines.includes(engine));
  return engines.filter((engine) => ENGINES[engine].path).slice(0, 1);
}

/** Playwright's options for a Chromium that stays off the network. */
export const chromiumOptions = () => ({
  executablePath: pathOf('chromium'),
  args: ['--disable-background-networking', '--disable-component-update', '--disable-quic'],
  ignoreDefaultArgs: ['--disable-back-forward-cache'],
});
