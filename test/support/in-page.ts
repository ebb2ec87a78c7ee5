// These functions are sent to the page as source text, so they cannot use this module's scope.

/**
 * Finds elements by CSS selector or `text=…`, including in open shadow roots. `iframe >> a`
 * searches inside a frame.
 */
export function findAll(selector) {
  const search = (root, query) => {
    const all = [...root.querySelectorAll('*')];
    const [, text] = /^text=(.*)/.exec(query) ?? [];
    const found = text
      ? all.filter(
          (element) =>
            !/^(script|style)$/.test(element.localName) &&
            [...element.childNodes].some((node) => node.data?.trim() === text),
        )
      : [...root.querySelectorAll(query)];
    const inner = all.flatMap(({ shadowRoot }) => (shadowRoot ? search(shadowRoot, query) : []));
    return [...found, ...inner];
  };
  const [outer, inner] = selector.split(' >> ');
  const found = search(document, outer);
  return inner ? found.flatMap((frame) => search(frame.contentDocument, inner)) : found;
}

export function isVisible(element) {
  const { width, height } = element.getBoundingClientRect();
  return width > 0 && height > 0 && element.checkVisibility({ visibilityProperty: true });
}

/** Scrolls to an element if necessary, and returns a point where the pointer would hit it. */
export async function aimAt(element, position) {
  const aim = () => {
    const boxes = [...element.getClientRects()];
    const box = boxes.find(({ width, height }) => width && height);
    if (!box) throw new Error('It is not displayed');
    const x = Math.round(box.left + (position?.x ?? box.width / 2));
    const y = Math.round(box.top + (position?.y ?? box.height / 2));
    return element.contains(element.getRootNode().elementFromPoint(x, y)) ? { x, y } : undefined;
  };
  let point = aim();
  if (!point) {
    element.scrollIntoView({ block: 'center' });
    // Wait a few frames: real input is hit-tested against the last paint, and a scroll that the
    // page requested may still be pending.
    for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
    point = aim();
  }
  if (!point) throw new Error('Another element covers it');

  const frame = element.ownerDocument.defaultView.frameElement;
  if (!frame) return point;
  const { left, top } = frame.getBoundingClientRect();
  return {
    x: Math.round(point.x + left + frame.clientLeft),
    y: Math.round(point.y + top + frame.clientTop),
  };
}

/** Calls a function and returns its result or error as JSON, so every driver serialises alike. */
export async function settle(call) {
  try {
    const value = await call();
    return JSON.stringify({ value }, (_key, item) => (item === undefined ? '\0undefined' : item));
  } catch (error) {
    return JSON.stringify({ error: String(error) });
  }
}

/**
 * A new `BroadcastChannel` misses messages until the browser has registered it. Channels are
 * registered in order, so a round trip on a fresh pair shows that the page's own are open too.
 */
export async function waitForChannels() {
  // WebKit's driver sometimes returns from a navigation before the page's modules have run.
  if (document.readyState !== 'complete') {
    await new Promise((resolve) => addEventListener('load', resolve));
  }
  const name = `ready ${Math.random()}`;
  const [receiver, sender] = [new BroadcastChannel(name), new BroadcastChannel(name)];
  await new Promise((resolve) => {
    receiver.onmessage = resolve;
    sender.postMessage('');
  });
  receiver.close();
  sender.close();
}

/** Forces a garbage collection where no driver can ask for one: in WebKit, and in a worker. */
export async function makeGarbage() {
  const canary = new WeakRef({});
  do {
    await new Promise((resolve) => setTimeout(resolve));
    globalThis.garbage = Array.from({ length: 200 }, () => new Array(20_000).fill(0.5));
    await new Promise((resolve) => setTimeout(resolve));
  } while (canary.deref());
}
