// Drives Chromium and Firefox. See ../page.ts for the interface that a driver implements.
import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { tmpdir } from 'node:os';
import { chromium, firefox } from 'playwright-core';
import { chromiumOptions, pathOf } from '../../../scripts/engines.js';

const FIREFOX_OFFLINE = {
  'services.settings.server': 'data:,#remote-settings-dummy/v1',
  'network.dns.disabled': true,
  'network.trr.mode': 5,
  'network.proxy.type': 0,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'toolkit.telemetry.enabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'app.normandy.enabled': false,
  'dom.push.connection.enabled': false,
  'extensions.update.enabled': false,
  'extensions.systemAddon.update.enabled': false,
};

/**
 * Reuses one content process. Otherwise Firefox starts a process for every test's new origin, and
 * prelaunches the next. The other settings turn off bookkeeping that follows each page load.
 */
const FIREFOX_QUICK = {
  'general.smoothScroll': false,
  'browser.sessionstore.interval': 3_600_000,
  'places.history.enabled': false,
  'browser.cache.disk.enable': false,
  'browser.chrome.site_icons': false,
  'browser.pagethumbnails.capturing_disabled': true,
  'fission.webContentIsolationStrategy': 0,
  'dom.ipc.processCount': 1,
  'dom.ipc.keepProcessesAlive.web': 1,
  'dom.ipc.processPrelaunch.enabled': false,
};

/**
 * The hash of a style that Playwright injects for screenshots. A strict Content Security Policy
 * blocks it, and that error is ignored.
 */
const SCREENSHOT_STYLE = 'sha256-YjaKGiklmzC6wjXA513HAMmzus8VE61XCOT+SmwNZWA=';

const LAUNCHERS = {
  chromium(env) {
    const { args, ignoreDefaultArgs, ...options } = chromiumOptions();
    return chromium.launch({
      ...options,
      env,
      // Without a graphics card, Chromium would emulate one, which costs a sixth of its CPU time.
      args: [...args, '--disable-gpu', '--enable-unsafe-extension-debugging'],
      ignoreDefaultArgs: [...ignoreDefaultArgs, '--disable-extensions'],
    });
  },
  firefox: (env) =>
    firefox.launch({
      channel: 'moz-firefox',
      executablePath: pathOf('firefox'),
      env: { ...env, MOZ_REMOTE_SETTINGS_DEVTOOLS: '1' },
      firefoxUserPrefs: { ...FIREFOX_OFFLINE, ...FIREFOX_QUICK },
    }),
};

/** Each installs an unpacked extension from a folder, and returns a function that removes it. */
const INSTALLERS = {
  async chromium(browser, path) {
    const session = await browser.newBrowserCDPSession();
    // The tests' context counts as incognito.
    const { id } = await session.send('Extensions.loadUnpacked', { path, enableInIncognito: true });
    return () => session.send('Extensions.uninstall', { id });
  },
  async firefox(browser, path) {
    // Playwright has no public way to send a WebDriver BiDi command.
    const session = browser._connection.toImpl(browser)._browserSession;
    const extensionData = { type: 'path', path };
    const { extension } = await session.send('webExtension.install', { extensionData });
    return () => session.send('webExtension.uninstall', { extension });
  },
};

/**
 * Playwright exposes neither its child process nor its profile folder, and a killed run would leave
 * both behind. This hands both to the supervisor to clean up.
 */
async function launchSupervised(engine, processes) {
  const adopt = ({ process: child }) => child.once('spawn', () => processes.adopt(child));
  const usualFolder = tmpdir();
  process.env.TMPDIR = processes.folder;
  subscribe('child_process', adopt);
  try {
    return await LAUNCHERS[engine]({ ...process.env, HOME: processes.folder });
  } finally {
    unsubscribe('child_process', adopt);
    process.env.TMPDIR = usualFolder;
  }
}

export async function launchWithPlaywright(engine, processes, report) {
  const browser = await launchSupervised(engine, processes);
  const context = await browser.newContext();
  const onError = (text) => text.includes(SCREENSHOT_STYLE) || report(text);
  context.on('console', (message) => message.type() === 'error' && onError(message.text()));
  context.on('weberror', (failure) => onError(failure.error().message));
  context.on('request', (request) => {
    const { protocol, hostname } = new URL(request.url());
    if (/^http/.test(protocol) && !['localhost', '127.0.0.1'].includes(hostname)) {
      report(`Requested ${hostname}`);
    }
  });
  return {
    close: () => browser.close(),
    installExtension: (folder) => INSTALLERS[engine](browser, folder),
    prepareMounts: (mounts) => mounts,
    openTab: async () => toTab(await context.newPage(), context, engine),
  };
}

function toTab(page, context, engine) {
  const { mouse, keyboard } = page;
  const frameAt = async (index) =>
    index === undefined ? page : (await page.$$('iframe'))[index].contentFrame();
  const steps = {
    move: (x, y) => mouse.move(x, y),
    down: (clickCount) => mouse.down({ clickCount }),
    up: (clickCount) => mouse.up({ clickCount }),
    wheel: (distance) => mouse.wheel(0, distance),
    keyDown: (key) => keyboard.down(key),
    keyUp: (key) => keyboard.up(key),
  };

  return {
    close: () => page.close(),
    // Console messages are pushed in order, so one round trip flushes any that are in flight.
    readConsole: () => page.evaluate('0').catch(() => {}),
    goto: (url) => page.goto(url),
    resize: (width, height) => page.setViewportSize({ width, height }),
    run: async (expression, frame) => (await frameAt(frame)).evaluate(expression),
    async input(actions) {
      for (const [name, ...given] of actions) await steps[name](...given);
    },
    screenshot: (fullPage) => page.screenshot({ fullPage, caret: 'initial' }),
    ...(engine === 'chromium' && {
      setScheme: (colorScheme) => page.emulateMedia({ colorScheme }),
    }),
    collectGarbage: () => page.requestGC(),
    ...(engine === 'chromium' && {
      async compose(text) {
        const session = await context.newCDPSession(page);
        await session.send('Input.imeSetComposition', { text, selectionStart: 1, selectionEnd: 1 });
      },
      async stopServiceWorkers() {
        const session = await context.newCDPSession(page);
        await session.send('ServiceWorker.enable');
        await session.send('ServiceWorker.stopAllWorkers');
        await session.detach();
      },
    }),
  };
}
