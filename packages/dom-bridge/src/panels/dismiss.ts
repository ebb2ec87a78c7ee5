// Implements `data-panel-dismiss`, which hides a panel on an outside click, on Escape, or when
// focus moves into an iframe outside it. With the value `tab`, tabbing out hides it too.
import { addListener, createEvent, stopAll } from '../dom/events.js';
import { focusAndReveal, innermostOf } from '../dom/focus.js';
import { forwardedFrom } from '../dom/labels.js';
import { call, member } from '../dom/members.js';
import {
  attributeOf,
  documentOf,
  isSelector,
  matches,
  matchesIfKnown,
  realmOf,
} from '../dom/nodes.js';
import { closest, findAll, isRendered, lineageOf, tagOf, treeOf } from '../dom/tree.js';
import { ensure } from '../ensure.js';
import { containersOf } from '../listen/inside.js';
import { createKeyTest } from '../listen/keys.js';
import { startOutsideTest, type OutsideTest, type Sighting } from '../listen/outside.js';
import { includesPlace, referenceTo, type Place } from '../listen/targets.js';
import { hide } from './change.js';
import { findPanelsAt } from './controls.js';
import { visibleOpenerFor } from './return-focus.js';
import { controlOf, panelOf } from './state.js';
import { isLeftToStylesheet, isPopover, isShown } from './visibility.js';

export const EXCEPT = 'data-panel-except';

/** A document's open dismissible panels, in the order that they were shown. */
type Shown = Map<Element, OutsideTest>;

const watchers = new WeakMap<Document, { shown: Shown; stop: () => void }>();

/** The `returnValue` that each dialog was last closed with. */
const lastAnswers = new WeakMap<Element, string>();

/** Starts listening for the dismissal of a shown panel. Returns a function that stops listening. */
export function awaitDismissal(panel: Element): () => void {
  const document = documentOf(panel)!;
  const test = startOutsideTest(document);
  const { shown, stop } = ensure(watchers, document, () => watchDocument(document));
  shown.set(panel, test);
  // Dismissing sets no `returnValue`, so clear the old one, or `close` would report a stale answer.
  const dialog = tagOf(panel) === 'dialog' ? (panel as HTMLDialogElement) : undefined;
  if (dialog && dialog.returnValue === lastAnswers.get(dialog)) dialog.returnValue = '';
  const preset = dialog?.returnValue;

  return () => {
    if (dialog && dialog.returnValue !== preset) lastAnswers.set(dialog, dialog.returnValue);
    test.stop();
    shown.delete(panel);
    if (shown.size) return;
    stop();
    watchers.delete(document);
  };
}

function watchDocument(document: Document) {
  const shown: Shown = new Map();
  let timer: ReturnType<typeof setTimeout> | undefined;
  const stop = stopAll([
    addListener(document, 'click', (event) => onClick(event, shown), { capture: true }),
    addListener(document, 'keydown', (event) => onKey(event, document, shown)),
    // Clicks in an iframe never reach this document, so watch for `blur` instead. The timer is for
    // Firefox, which makes the iframe the `activeElement` only after that event.
    addListener(realmOf(document), 'blur', () => {
      clearTimeout(timer);
      timer = setTimeout(() => onBlur(document, shown));
    }),
    () => clearTimeout(timer),
    watchTabbing(document, shown),
  ]);
  return { shown, stop };
}

/**
 * The panel and its `data-panel-except` selector. An invalid selector is skipped here, as it was
 * reported when the panel was bound.
 */
function placesOf(panel: Element): Place[] {
  const except = attributeOf(panel, EXCEPT);
  return [
    referenceTo(panel),
    ...(except && isSelector(documentOf(panel)!, except) ? [except] : []),
  ];
}

/**
 * True when only a stylesheet shows the panel and all its controls are out of the layout, as with a
 * mobile menu on a wide screen. Dismissing it then would leave no way to reopen it.
 */
function isPartOfLayout(element: Element): boolean {
  const { controls, writtenHidden } = panelOf(element);
  const isInLayout = (control: Element) =>
    isRendered(control) || closest(control, '[hidden], dialog, details, [popover]');
  return (
    controls.size > 0 &&
    !writtenHidden &&
    isLeftToStylesheet(element) &&
    ![...controls].some((control) => isInLayout(control.element))
  );
}

/** Hides the panel, unless it is a dialog whose `cancel` is prevented. Returns whether it did. */
function dismiss(panel: Element): boolean {
  // Avoids `requestClose`: few browsers have it, and the side effects would run a microtask late.
  const isRefused =
    tagOf(panel) === 'dialog' &&
    !panel.dispatchEvent(createEvent(panel, 'cancel', { cancelable: true }));
  if (!isRefused) hide(panel);
  return !isRefused;
}

function dismissAll(panels: Element[], shown: Shown): void {
  for (const panel of panels.filter((each) => !isPartOfLayout(each))) {
    if (shown.has(panel)) dismiss(panel);
  }
}

function onClick(event: Event, shown: Shown): void {
  const controlled = new Set(findPanelsAt(event));
  const outside = [...shown].filter(([panel, { isOutside }]) => {
    const isBrowsers = event.isTrusted && (panel as { closedBy?: string }).closedBy === 'any';
    // Ignore the second click that a label forwards, so that one press is one close request.
    if (isBrowsers || controlled.has(panel) || forwardedFrom(event)) return false;
    return isOutside(event, placesOf(panel), (seen) => isOnBackdrop(panel, seen));
  });
  dismissAll(
    outside.map(([panel]) => panel),
    shown,
  );
}

/** A click on a modal's backdrop targets the dialog itself, so only its coordinates identify it. */
function isOnBackdrop(panel: Element, { event, path }: Sighting): boolean {
  if (tagOf(panel) !== 'dialog' || !event?.isTrusted || path[0] !== panel) return false;
  const { left, right, top, bottom } = panel.getBoundingClientRect();
  const { clientX, clientY } = event as MouseEvent;
  return clientX < left || clientX > right || clientY < top || clientY > bottom;
}

const focusedIn = (document: Document) =>
  innermostOf(document, (tree) => member(tree, 'activeElement'));

function focusedFrameIn(document: Document): Element | undefined {
  const focused = focusedIn(document);
  return focused && matches(focused, 'iframe, object, embed') ? focused : undefined;
}

function onBlur(document: Document, shown: Shown): void {
  const frame = focusedFrameIn(document);
  if (!frame) return;
  const containers = containersOf([frame]);
  dismissAll(
    [...shown.keys()].filter((panel) => !includesPlace(containers, placesOf(panel))),
    shown,
  );
}

/** Modals are exempt: Tab leaves a modal only for the browser's toolbar, and then cycles back. */
const hidesOnTab = (panel: Element) =>
  attributeOf(panel, 'data-panel-dismiss')?.trim().toLowerCase() === 'tab' &&
  !matchesIfKnown(panel, ':modal');

/** Accepts any modifier, since Safari tabs to links with Option. What matters is if focus moves. */
const isTab = (event: KeyboardEvent) => event.key === 'Tab' || event.code === 'Tab';

/** Dismisses panels when Tab moves focus out of them. Returns a function that stops watching. */
function watchTabbing(document: Document, shown: Shown): () => void {
  const window = realmOf(document);
  /**
   * The last clicked node. Tab starts from there when nothing has focus, as after a click on text,
   * or on a button in Safari.
   */
  let clicked = window.event?.composedPath()[0] as Node | undefined;
  /** The iframe that last had focus. When Tab leaves it, this document gets only the `keyup`. */
  let frame: Element | undefined;

  const panelsAround = (node: Node | undefined) => {
    const wanted = [...shown.keys()].filter(hidesOnTab);
    const containers = containersOf(wanted.length ? lineageOf(node) : []);
    return wanted.filter((panel) => includesPlace(containers, placesOf(panel)));
  };
  const dismissIfLeft = (panels: Element[]) => {
    const focused = focusedIn(document);
    const kept = panelsAround(focused);
    const left = panels.filter((panel) => !kept.includes(panel));
    dismissAll(left, shown);
    // WebKit returns focus to a closing dialog's opener even if focus had left the dialog. Undo
    // that.
    if (focused && left.some((panel) => tagOf(panel) === 'dialog')) {
      call(focused as HTMLElement, 'focus', { preventScroll: true });
    }
  };

  const onKeyDown = (event: KeyboardEvent) => {
    frame = undefined;
    if (!isTab(event)) return;
    const focused = focusedIn(document);
    const panels = panelsAround(focused === member(document, 'body') ? clicked : focused);
    // The browser moves focus after this event. Hiding the panel sooner would change where it goes.
    if (panels.length) setTimeout(() => focusedIn(document) !== focused && dismissIfLeft(panels));
  };
  const onKeyUp = (event: KeyboardEvent) => {
    if (frame && isTab(event)) dismissIfLeft(panelsAround(frame));
  };

  const capture = { capture: true };
  return stopAll([
    addListener(document, 'click', (event) => (clicked = event.composedPath()[0] as Node), capture),
    addListener(document, 'keydown', onKeyDown, capture),
    addListener(document, 'keyup', onKeyUp, capture),
    addListener(window, 'blur', () => setTimeout(() => (frame = focusedFrameIn(document)))),
  ]);
}

const isEscape = /* @__PURE__ */ createKeyTest(['escape']);

function onKey(event: Event, document: Document, shown: Shown): void {
  const panel = !event.defaultPrevented && isEscape(event) && topmostOf(shown, event, document);
  if (!panel) return;
  // Stop the browser from also closing a dialog or popover around the panel.
  event.preventDefault();
  const summary = tagOf(panel) === 'details' ? panel.querySelector('summary') : null;
  const control = controlOf(panel) ?? summary;
  if (dismiss(panel) && control) focusAndReveal(visibleOpenerFor(control));
}

/**
 * The panel that Escape should dismiss. Undefined if something above the panels, such as a modal,
 * popover or picker, should get the key instead: the browser closes that.
 */
function topmostOf(shown: Shown, event: Event, document: Document): Element | undefined {
  const focused = lineageOf(event.composedPath()[0] as Node);
  if (focused.some((each) => matchesIfKnown(each, 'select:open, input:open'))) return undefined;

  // Focus can be lost, so also find the topmost modal by hit-testing a corner of the viewport,
  // which its backdrop covers.
  const inCorner = innermostOf(document, (tree) =>
    member(tree, 'elementFromPoint')?.call(tree, 0, 0),
  );
  // A shadow root's observer does not fire when its host is removed, so skip detached panels.
  const inPage = [...shown.keys()].filter((panel) => member(panel, 'isConnected'));
  const trees = new Set([document, ...inPage.map(treeOf)]);
  const layers = [...trees].flatMap((tree) => findAll(tree, 'dialog[open], [popover]').reverse());
  const dialog =
    focused.find((each) => matches(each, 'dialog[open]')) ??
    [...lineageOf(inCorner), ...layers].find((each) => matchesIfKnown(each, ':modal'));

  const closable = [...focused, ...layers].filter((layer) => {
    if (isPopover(layer)) {
      return isShown(layer) && (shown.has(layer) || !matches(layer, '[popover=manual i]'));
    }
    const { open, closedBy = 'none' } = layer as { open?: boolean; closedBy?: string };
    return open === true && closedBy !== 'none' && !matchesIfKnown(layer, ':modal');
  });

  const lineages = new Map(inPage.map((panel) => [panel, lineageOf(panel)]));
  const within = (panels: Element[], outer: Element[]) =>
    panels.filter((panel) => lineages.get(panel)!.some((each) => outer.includes(each)));
  let candidates = inPage.filter((each) => isRendered(each) && !isPartOfLayout(each));
  if (dialog) candidates = within(candidates, [dialog]);
  else if (closable.length) candidates = within(candidates, closable);

  // Pick the most recently shown panel, then the most recently shown one inside it, and so on.
  let top: Element | undefined;
  while (candidates.length) candidates = within(candidates, [(top = candidates.pop()!)]);
  const containers = containersOf([top]);
  return closable.every((layer) => containers.has(layer)) ? top : undefined;
}
