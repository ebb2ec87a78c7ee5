import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

const onPath = (process.env.PATH ?? '')
  .split(delimiter)
  .flatMap((folder) =>
    ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)),
  );

/** `CHROMIUM_PATH`, or else the first Chromium on `PATH`. Missing if there is none. */
export const chromiumPath = (process.env.CHROMIUM_PATH ? [process.env.CHROMIUM_PATH] : onPath).find(
  existsSync,
);

export const HOW_TO_GET_CHROMIUM =
  'Install Chromium (on Debian: apt-get install chromium), or set CHROMIUM_PATH to Chrome or Chromium.';

export function launchChromium() {
  if (!chromiumPath) throw new Error(`Chromium was not found. ${HOW_TO_GET_CHROMIUM}`);
  return chromium.launch({
    executablePath: chromiumPath,
    args: [
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-quic',
      '--js-flags=--expose-gc',
    ],
    ignoreDefaultArgs: ['--disable-back-forward-cache'],
  });
}
