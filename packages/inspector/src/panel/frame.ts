// The button, and the panel around the views: tabs, tools, and the outline on the page.
import type { EventRecord, Problem } from '../trace/types.js';
import { count, html, plural, pointedElements, type View } from './dom.js';
import { STYLES } from './styles.js';

/** On the host: `@bellwire/dom-bridge` takes nothing in it for an outside click, or for a match. */
const IS_INSPECTOR = Symbol.for('bellwire.inspector');

/** These stay in the panel, or the page's shortcuts would fire while the user types a filter. */
const KEPT_EVENTS =
  'keydown keyup keypress input change click dblclick pointerdown pointerup mousedown mouseup';

export interface Frame {
  host: HTMLElement;
  update(): void;
}

export function createFrame(
  views: View[],
  latestEvents: () => EventRecord[],
  currentProblems: () => Problem[],
): Frame {
  let selected = 0;
  let pausedWith: EventRecord[] | undefined;
  const cleared = new WeakSet<EventRecord>();

  const [openerCount, tabCount] = [html('span'), html('span')];
  const opener = html(
    'button',
    { class: 'opener', onclick: () => setOpen(true) },
    'Bellwire',
    openerCount,
  );
  const tabs = views.map(({ title }, index) =>
    html(
      'button',
      {
        role: 'tab',
        id: `tab-${index}`,
        'aria-controls': `view-${index}`,
        onclick: () => select(index),
      },
      title,
    ),
  );
  tabs.at(-1)!.append(tabCount);
  const containers = views.map((_view, index) =>
    html('div', {
      role: 'tabpanel',
      id: `view-${index}`,
      'aria-labelledby': `tab-${index}`,
      tabindex: 0,
    }),
  );

  const filter = html('input', {
    type: 'text',
    placeholder: 'Filter',
    'aria-label': 'Filter',
    oninput: update,
  });
  const pause = createToggle('Pause', (isOn) => (pausedWith = isOn ? latestEvents() : undefined));
  const tall = createToggle('Tall', (isOn) => panel.classList.toggle('tall', isOn));
  const clear = () => {
    for (const record of [...latestEvents(), ...(pausedWith ?? [])]) cleared.add(record);
    update();
  };
  const panel = html(
    'div',
    { class: 'panel', hidden: true },
    html(
      'div',
      { class: 'bar' },
      html('div', { role: 'tablist', 'aria-label': 'Views', onkeydown: moveAmongTabs }, ...tabs),
      html(
        'div',
        { class: 'tools' },
        filter,
        pause,
        html('button', { onclick: clear }, 'Clear'),
        tall,
        html('button', { 'aria-label': 'Close', onclick: () => setOpen(false) }, '✕'),
      ),
    ),
    ...containers,
  );
  const outline = html('div', { class: 'outline', hidden: true });
  const spacer = html('div', { class: 'spacer', hidden: true });
  const aside = html(
    'aside',
    {
      'aria-label': 'Bellwire inspector',
      lang: 'en',
      onkeydown: closeOnEscape,
      onpointerover: outlineTarget,
      onfocusin: outlineTarget,
      onclick: outlineTarget,
      onpointerleave: () => (outline.hidden = true),
    },
    outline,
    spacer,
    opener,
    panel,
  );

  function createToggle(label: string, act: (isOn: boolean) => unknown): HTMLElement {
    const onclick = () => {
      const isOn = button.getAttribute('aria-pressed') === 'false';
      button.setAttribute('aria-pressed', String(isOn));
      act(isOn);
      update();
    };
    const button = html('button', { 'aria-pressed': 'false', onclick }, label);
    return button;
  }

  function setOpen(isOpen: boolean): void {
    panel.hidden = !isOpen;
    opener.hidden = isOpen;
    outline.hidden = true;
    update();
    (isOpen ? tabs[selected]! : opener).focus();
  }

  function select(index: number): void {
    selected = index;
    update();
    tabs[index]!.focus();
  }

  function moveAmongTabs(event: KeyboardEvent): void {
    const index = { ArrowLeft: selected - 1, ArrowRight: selected + 1, Home: 0, End: -1 }[
      event.key
    ];
    if (index === undefined) return;
    event.preventDefault();
    select((index + tabs.length) % tabs.length);
  }

  function closeOnEscape(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || panel.hidden) return;
    // Or the browser would close one of the page's popovers too.
    event.preventDefault();
    setOpen(false);
  }

  function outlineTarget(event: Event): void {
    const element = event
      .composedPath()
      .map((node) => pointedElements.get(node))
      .find(Boolean);
    outline.hidden = !element?.isConnected;
    if (!element) return;
    const { left, top, width, height } = Element.prototype.getBoundingClientRect.call(element);
    Object.assign(outline.style, {
      left: `${left - 2}px`,
      top: `${top - 2}px`,
      width: `${width + 4}px`,
      height: `${height + 4}px`,
    });
  }

  /** Lets the page's end scroll clear of the panel, without changing any of the page's styles. */
  function makeRoom(): void {
    const body = document.querySelector('body');
    if (!body) return;
    // In quirks mode, the body's `scrollHeight` is the page's, which includes the spacer.
    const { top, height } = body.getBoundingClientRect();
    spacer.style.top = `${scrollY + top + (document.scrollingElement === body ? height : Math.max(height, body.scrollHeight))}px`;
    spacer.style.height = `${panel.offsetHeight}px`;
  }

  function update(): void {
    const problems = currentProblems();
    for (const badge of [openerCount, tabCount]) {
      badge.className = problems.some(({ kind }) => kind === 'failed')
        ? 'badge error'
        : 'badge warning';
      badge.textContent = count(problems.length);
      badge.hidden = !problems.length;
    }
    opener.setAttribute('aria-label', `Bellwire inspector, ${plural(problems.length, 'problem')}`);
    spacer.hidden = panel.hidden;
    if (panel.hidden) return;
    makeRoom();

    tabs.forEach((tab, index) => {
      tab.setAttribute('aria-selected', String(index === selected));
      tab.tabIndex = index === selected ? 0 : -1;
      containers[index]!.hidden = index !== selected;
    });
    const wanted = filter.value.trim().toLowerCase();
    views[selected]!.update(containers[selected]!, {
      events: (pausedWith ?? latestEvents()).filter((record) => !cleared.has(record)),
      matches: (...texts) => texts.some((text) => text?.toLowerCase().includes(wanted)),
      isFiltered: !!wanted,
    });
  }

  const host = Object.assign(document.createElement('bellwire-inspector'), {
    [IS_INSPECTOR]: true,
  });
  const root = host.attachShadow({ mode: 'open' });
  // A strict policy refuses a style element, but not a sheet that a script makes.
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(STYLES);
  root.adoptedStyleSheets = [sheet];
  root.append(aside);
  for (const type of KEPT_EVENTS.split(' ')) {
    root.addEventListener(type, (event) => event.stopPropagation());
  }
  return { host, update };
}
