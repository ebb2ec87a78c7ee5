// `data-panel-dismiss`: a click outside, focus going into a frame outside, Escape, and
// with the value `tab`, tabbing out.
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
import { controlOf, panelOf } from './state.js';
import { isLeftToStylesheet, isPopover, isShown } from './visibility.js';

export const EXCEPT = 'data-panel-except';

/** A document's dismissible panels that are shown, in the order that they were. */
type Shown = Map<Element, OutsideTest>;

const watchers = new WeakMap<Document, { shown: Shown; stop: () => void }>();

/** The `returnValue` that each dialog was last closed with. */
const lastAnswers = new WeakMap<Element, string>();

/** Lets a shown panel be dismissed. Returns how to stop. */
export function awaitDismissal(panel: Element): () => void {
  const document = documentOf(panel)!;
  const test = startOutsideTest(document);
  const { shown, stop } = ensure(watchers, document, () => watchDocument(document));
  shown.set(panel, test);
  // A dismissal sets no value, so `close` would report that of an earlier opening.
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
    // A frame keeps its clicks to itself. Firefox names it as focused only after the `blur`.
    addListener(realmOf(document), 'blur', () => {
      clearTimeout(timer);
      timer = setTimeout(() => onBlur(document, shown));
    }),
    () => clearTimeout(timer),
    watchTabbing(document, shown),
  ]);
  return { shown, stop };
}

/** The panel and its exceptions. A bad selector was reported when the panel was bound. */
function placesOf(panel: Element): Place[] {
  const except = attributeOf(panel, EXCEPT);
  return [
    referenceTo(panel),
    ...(except && isSelector(documentOf(panel)!, except) ? [except] : []),
  ];
}

/** Whether it is a phone's menu on a wide screen, which nothing could show again. */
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

/** Returns whether the panel has gone. */
function dismiss(panel: Element): boolean {
  // Not `requestClose`, which few browsers have, and whose consequences would come a microtask late.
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
    // A label's two clicks are one press, and so one request to close.
    if (isBrowsers || controlled.has(panel) || forwardedFrom(event)) return false;
    return isOutside(event, placesOf(panel), (seen) => isOnBackdrop(panel, seen));
  });
  dismissAll(
    outside.map(([panel]) => panel),
    shown,
  );
}

/** A click on a modal's backdrop has the dialog as its target. */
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

/** Not a modal: Tab leaves that only for the browser's toolbar, on its way round to the start. */
const hidesOnTab = (panel: Element) =>
  attributeOf(panel, 'data-panel-dismiss')?.trim().toLowerCase() === 'tab' &&
  !matchesIfKnown(panel, ':modal');

/** With any modifier, since Safari tabs to links with Option. Whether focus moves is what counts. */
const isTab = (event: KeyboardEvent) => event.key === 'Tab' || event.code === 'Tab';

/** Dismisses the panels that Tab takes the focus out of. Returns how to stop. */
function watchTabbing(document: Document, shown: Shown): () => void {
  const window = realmOf(document);
  /** Where Tab starts while nothing has focus, as after a click on text, or on a button in Safari. */
  let clicked = window.event?.composedPath()[0] as Node | undefined;
  /** The frame that had focus last. Tab goes down in there, and only its `keyup` is heard here. */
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
    // WebKit gives focus back to a closing dialog's opener, even when focus has left the dialog.
    if (focused && left.some((panel) => tagOf(panel) === 'dialog')) {
      call(focused as HTMLElement, 'focus', { preventScroll: true });
    }
  };

  const onKeyDown = (event: KeyboardEvent) => {
    frame = undefined;
    if (!isTab(event)) return;
    const focused = focusedIn(document);
    const panels = panelsAround(focused === member(document, 'body') ? clicked : focused);
    // The browser moves focus after this event. Hiding any sooner would change where it goes.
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
  // Or the browser would close the dialog or popover around it too.
  event.preventDefault();
  const summary = tagOf(panel) === 'details' ? panel.querySelector('summary') : null;
  const control = controlOf(panel) ?? summary;
  if (dismiss(panel) && control) focusAndReveal(control);
}

/** The panel that Escape is for. Missing if it is for something above them, which the browser closes. */
function topmostOf(shown: Shown, event: Event, document: Document): Element | undefined {
  const focused = lineageOf(event.composedPath()[0] as Node);
  if (focused.some((each) => matchesIfKnown(each, 'select:open, input:open'))) return undefined;

  // Focus can be lost, but a modal's backdrop covers the window, and the topmost covers the rest.
  const inCorner = innermostOf(document, (tree) =>
    member(tree, 'elementFromPoint')?.call(tree, 0, 0),
  );
  // A shadow root's observer is not told when its host is removed, so its panels are still listed.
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

  // The last one shown, or the last one shown inside that.
  let top: Element | undefined;
  while (candidates.length) candidates = within(candidates, [(top = candidates.pop()!)]);
  const containers = containersOf([top]);
  return closable.every((layer) => containers.has(layer)) ? top : undefined;
}
