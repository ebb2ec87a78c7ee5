import fc from 'fast-check';
import { expect } from 'vitest';
import { callsOf, it } from '../../../test/support/browser.js';
import { seeded } from '../../../test/support/property.js';

const SELECTORS = [
  '*', 'div', 'SPAN', '.a', '.B', '#node-2', '.a.B', '.a, .B', '.a .B', 'div > span', '.a + *', ':not(.a)',
  'div:is(.a, #node-3)', '[data-kind]', '[data-kind="x y"]', "[data-kind='X' i]", '[data-kind^=x]', '.md\\:flex',
  'span:nth-child(2n + 1)', '[data-kind=","], .a', 'div:not([data-kind="x"]) .a', ':has(> .a)',
]; // prettier-ignore

/** Runs in the page: builds the tree, adds the handlers one way or the other, and logs the calls. */
function play({ nodes, handlers, events }, isDelegated) {
  const elements = [document.body.appendChild(document.createElement('main'))];
  for (const { parent, tag, className, kind, hasShadow } of nodes) {
    const element = Object.assign(document.createElement(tag), {
      id: `node-${elements.length}`,
      className,
    });
    if (kind) element.dataset.kind = kind;
    if (hasShadow) element.attachShadow({ mode: 'open' });
    const host = elements.at(-1 - (parent % elements.length));
    (host.shadowRoot ?? host).append(element);
    elements.push(element);
  }
  const isBelow = (node, root) =>
    (node = node.parentNode ?? node.host) && (node === root || isBelow(node, root));

  const log = [];
  // An element's own listeners come before delegated ones, so both ways add them first.
  const inOrder = [...handlers.entries()].sort(
    ([, one], [, other]) => !!one.selector - !!other.selector,
  );
  for (const [index, { at, selector, capture, stop }] of inOrder) {
    const handler = (event) => {
      log.push(`${index} on ${event.currentTarget.id}`);
      if (stop) event[stop]();
    };
    const root = elements[selector ? at % 2 : at % elements.length];
    if (!selector) {
      root.addEventListener('ping', handler, {
        capture: capture && root !== elements[0] && root !== elements[1],
      });
    } else if (isDelegated) bellwire.listen(root, 'ping', handler, { delegate: selector, capture });
    else {
      for (const match of elements.filter(
        (each) => isBelow(each, root) && each.matches(selector),
      )) {
        match.addEventListener('ping', handler, { capture });
      }
    }
  }
  for (const { at, bubbles } of events) {
    elements
      .at(-1 - (at % elements.length))
      .dispatchEvent(new Event('ping', { bubbles, composed: true }));
    log.push('end');
  }
  elements[0].remove();
  return log;
}

it('calls delegated handlers as the browser calls direct ones, on random trees', async ({
  open,
}) => {
  const page = await open(`<script>window.play = ${play}</script>`);
  const node = fc.record({
    parent: fc.nat(2),
    tag: fc.constantFrom('div', 'span'),
    className: fc.constantFrom('', 'a', 'B', 'B\ta', 'md:flex'),
    kind: fc.constantFrom('', 'x', 'x y', ','),
    hasShadow: fc.constantFrom(false, false, false, true),
  });
  const handler = fc.record({
    at: fc.nat(9),
    selector: fc.option(fc.constantFrom(...SELECTORS)),
    capture: fc.boolean(),
    stop: fc.constantFrom(null, null, null, null, 'stopPropagation', 'stopImmediatePropagation'),
  });
  const scene = fc.record({
    nodes: fc.array(node, { minLength: 3, maxLength: 9 }),
    handlers: fc.array(handler, { minLength: 3, maxLength: 9 }),
    events: fc.array(fc.record({ at: fc.nat(4), bubbles: fc.boolean() }), {
      minLength: 2,
      maxLength: 4,
    }),
  });
  let delegatedCalls = 0;
  await fc.assert(
    fc.asyncProperty(scene, async (given) => {
      const [direct, delegated] = await page.evaluate(
        (given) => [play(given, false), play(given, true)],
        given,
      );
      delegatedCalls += delegated.length - given.events.length;
      expect(delegated).toEqual(direct);
    }),
    seeded(500),
  );
  expect(delegatedCalls).toBeGreaterThan(1000);
});

/** Delegates from the document, logging the id of each match. */
const delegate = (page, types, selector, options = {}) =>
  page.evaluate(
    ([types, delegate, options]) => {
      const log = (event, match) =>
        calls.push(`${event.type} ${match.getAttributeNode('id').value}`);
      bellwire.listen(document, types, log, { delegate, ...options });
    },
    [types, selector, options],
  );

it('calls once for focus, and once for mouseenter on a row with children', async ({ open }) => {
  const page = await open('<h1>Rows</h1><p id="row"><b>one</b> <input id="field"></p>');
  await delegate(page, 'mouseenter', 'p');
  await delegate(page, 'focus', 'p, input');
  await page.hover('b');
  await page.click('input');
  expect(await callsOf(page)).toEqual(['mouseenter row', 'focus field']);
});

it('matches from a text node, an SVG child, a shadow root and an iframe', async ({ open }) => {
  const page = await open(`
    <p id="text" class="hit">text</p>
    <svg id="icon" class="hit"><rect width="300" height="150"/></svg>
    <div><template shadowrootmode="open"><button id="shadow" class="hit">in</button></template></div>
    <iframe srcdoc="<button id='framed' class='hit'>in</button>"></iframe>`);
  await delegate(page, 'click', '.hit');
  await page.evaluate(() => {
    bellwire.listen(frames[0].document, 'click', (_event, match) => calls.push(match.id), {
      delegate: '.hit',
    });
    bellwire.dispatch(document.querySelector('p').firstChild, 'click');
  });
  await page.click('rect');
  await page.click('#shadow');
  await page.click('iframe >> button');
  expect(await callsOf(page)).toEqual(['click text', 'click icon', 'click shadow', 'framed']);
});

it('gives a disabled control no clicks, even through its icon', async ({ open }) => {
  const page = await open(`
    <button id="off" disabled><i>a</i></button>
    <fieldset disabled><button id="fenced"><i>b</i></button></fieldset>
    <button id="on"><i>c</i></button>`);
  await delegate(page, 'click', 'button');
  for (const icon of ['#off i', '#fenced i', '#on i']) {
    await page.click(icon);
    await page.$eval(icon, (element) => element.click());
  }
  expect(await callsOf(page)).toEqual(['click on', 'click on']);
});

it('runs the outer handler after the inner one removes the row, or throws', async ({
  open,
  tabs,
}) => {
  const page = await open('<ul><li id="row"><button>Remove</button></li></ul>');
  await delegate(page, 'click', 'ul > li');
  await page.evaluate(() => {
    const removeAndFail = (_event, button) => {
      button.parentNode.remove();
      throw new Error('From the handler');
    };
    bellwire.listen(document, 'click', removeAndFail, { delegate: 'button' });
  });
  await page.click('button');
  expect(await callsOf(page)).toEqual(['click row']);
  await expect.poll(tabs.takeProblems).toEqual(['From the handler']);
});

it('keeps the page from scrolling with a delegated wheel and preventDefault', async ({ open }) => {
  const page = await open(
    '<div id="map" style="height: 300px"></div><p style="height: 3000px"></p>',
  );
  await delegate(page, 'wheel', '#map', { preventDefault: true });
  await page.hover('#map');
  await page.mouse.wheel(500);
  await expect.poll(() => page.evaluate(() => calls)).toEqual(['wheel map']);
  await page.nextFrames();
  expect(await page.evaluate(() => scrollY)).toBe(0);

  // A browser gives a run of wheel events to the element of the first, so turn until that run ends.
  await page.mouse.move(100, 500);
  const turn = async () => {
    await page.mouse.wheel(40);
    await page.nextFrames();
    return page.evaluate(() => scrollY);
  };
  await expect.poll(turn).toBeGreaterThan(0);
  expect(await page.evaluate(() => scrollY)).toBeLessThan(500);
});

it('is not misled by fields that shadow the members of a form or the document', async ({
  open,
}) => {
  const names =
    'id matches className localName nodeType getAttribute addEventListener removeEventListener ownerDocument length';
  const fields = names.split(' ').map((name) => `<input name="${name}">`);
  const page = await open(
    `<form id="form" class="f">${fields.join('')}</form><img name="createElement">`,
  );
  await delegate(page, 'ping', 'form#form, .f, [class]', { except: '.none' });
  await page.evaluate(() => {
    const off = bellwire.listen(document.forms[0], 'ping', () => calls.push('direct'), {
      delegate: undefined,
    });
    bellwire.dispatch(document.forms[0], 'ping');
    off();
    bellwire.dispatch(document.forms[0], 'ping');
  });
  expect(await callsOf(page)).toEqual(['direct', 'ping form', 'ping form']);
});

it('keeps no removed element alive', async ({ open }) => {
  const page = await open('<p id="kept"></p><p><b></b></p><p></p><p></p>');
  await page.evaluate(() => {
    const [kept, ...gone] = document.querySelectorAll('p');
    const { listen } = bellwire;
    window.offs = [
      listen([kept, gone[0]], 'click', console.log, { times: 9 }),
      listen([kept, gone[1]], 'click', console.log, { delegate: 'b' }),
      listen(kept, 'keydown', console.log, { except: gone[2] }),
      listen(document, 'ping', console.log, { delegate: 'p' }),
    ];
    bellwire.dispatch(gone[0].firstChild, 'ping', 0, { bubbles: false });
    window.references = gone.map((element) => [element.remove(), new WeakRef(element)][1]);
  });
  const countAlive = async () => {
    await page.collectGarbage();
    return page.evaluate(() => references.filter((reference) => reference.deref()).length);
  };
  await expect.poll(countAlive).toBe(0);
});
