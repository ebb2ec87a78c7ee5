// Shows and hides panels, and handles the side effects: groups, controls, focus, placement,
// scrolling and events.
import { addListener, createEvent } from '../dom/events.js';
import { call } from '../dom/members.js';
import { attributeOf, matchesIfKnown, realmOf, toElement } from '../dom/nodes.js';
import { findAll, isRendered } from '../dom/tree.js';
import { ensure } from '../ensure.js';
import { openers } from '../listen/inside.js';
import { groupNameOf, takeRivalsOf } from './groups.js';
import { isPlacedByRow, placeUnderRow } from './place.js';
import { prepareFocusReturn, setOpener } from './return-focus.js';
import { isBound, obeysMarkup, panelOf, panels, readPanels, wasShown } from './state.js';
import {
  followHidden,
  hideAll,
  isPopover,
  isShown,
  setClasses,
  showAll,
  type Opening,
} from './visibility.js';

/** What made panels change. */
export interface Cause extends Opening {
  event?: Event | undefined;
  isAddress?: boolean;
  /**
   * True if the browser or other code already changed the panels, leaving only the side effects.
   */
  isDone?: boolean;
}

/** The panels that rules have shown or hidden for an event. */
export const panelsSetBy = new WeakMap<Event, Set<Element>>();

export function changePanels(asked: Map<Element, boolean>, cause: Cause): void {
  const wanted = withGroups(asked);
  const withState = (state: boolean) =>
    [...wanted.keys()].filter((each) => wanted.get(each) === state);
  const [toHide, toShow] = [withState(false), withState(true)];
  const changes = (panel: Element) =>
    isShown(panel) !== wanted.get(panel) ||
    (panels.has(panel) && wasShown(panel) !== wanted.get(panel));
  const [closing, opening] = [toHide.filter(changes), new Set(toShow.filter(changes))];

  const returnFocus = prepareFocusReturn(closing, cause.event);
  // A panel hidden only because another in its group opens does not scroll back.
  const scrollBackTo = closing
    .filter((panel) => asked.has(panel) && scrollWordsOf(panel)?.includes('back'))
    .map((panel) => openers.get(panel));

  for (const [panel, shown] of wanted) {
    panelOf(panel);
    setClasses(panel, shown);
    if (cause.event) ensure(panelsSetBy, cause.event, () => new Set()).add(panel);
  }
  // Hide before showing, so that one dialog gives up focus before the next takes it.
  const isLeftToDo = (panel: Element) => !cause.isDone || asked.get(panel) !== wanted.get(panel);
  hideAll(toHide.filter(isLeftToDo), (panel) => panelOf(panel).writtenHidden === 'attribute');
  closing.forEach(closeModalsIn);
  showAll(toShow.filter(isLeftToDo), cause);
  // A menu item may open a popover and then hide its menu, which also closes popovers nested in the
  // menu. Reopen those that this event showed.
  const justShown = cause.event && closing.some(isPopover) ? panelsSetBy.get(cause.event)! : [];
  showAll(
    [...justShown].filter((each) => isPopover(each) && wasShown(each) && !wanted.has(each)),
    {},
  );
  for (const panel of toHide) {
    if (!isBound(panel)) addListener(realmOf(panel), 'resize', keepHidden);
  }
  readPanels([...wanted.keys()]);

  returnFocus();
  for (const control of scrollBackTo) if (control) call(control, 'scrollIntoView');
  for (const panel of toShow) {
    if (cause.control && cause.control !== panel) setOpener(panel, cause.control);
    if (isPlacedByRow(panel)) placeUnderRow(panel);
    const words = (opening.has(panel) || cause.control || cause.isAddress) && scrollWordsOf(panel);
    if (words && (cause.isAddress || !words.includes('hash'))) call(panel, 'scrollIntoView');
  }
  for (const panel of closing) announce(panel, 'bellwire:hide');
  for (const panel of opening) announce(panel, 'bellwire:show');
}

function announce(panel: Element, type: string): void {
  call(panel, 'dispatchEvent', createEvent(panel, type, { bubbles: true, composed: true }));
}

/**
 * Extends a request so that showing a panel hides the rest of its group. If several panels in one
 * group are to be shown, the last wins.
 */
function withGroups(asked: Map<Element, boolean>): Map<Element, boolean> {
  const wanted = new Map(asked);
  const lastByName = new Map<string, Element>();
  for (const [panel, shown] of asked) {
    const name = shown && groupNameOf(panel);
    if (!name || !obeysMarkup(panel)) continue;
    if (lastByName.has(name)) wanted.set(lastByName.get(name)!, false);
    lastByName.set(name, panel);
  }
  for (const panel of lastByName.values()) {
    for (const rival of takeRivalsOf(panel)) {
      if (rival !== panel && obeysMarkup(rival) && isShown(rival)) wanted.set(rival, false);
    }
  }
  return wanted;
}

/** Resize listener that stops a media query from showing a hidden panel outside any bound root. */
function keepHidden({ currentTarget }: Event): void {
  followHidden(
    findAll((currentTarget as Window).document, '[hidden]').filter((each) => panels.has(each)),
  );
}

/** Closes modals inside a hidden panel. They are invisible, but would keep the page inert. */
function closeModalsIn(panel: Element): void {
  const modals = findAll(panel, 'dialog[open]').filter(
    (each) => matchesIfKnown(each, ':modal') && !isRendered(each),
  );
  for (const modal of modals) hide(modal);
}

/** The keywords in `data-panel-scroll`, if the panel has it and its media query matches. */
function scrollWordsOf(panel: Element): string[] | undefined {
  const words = attributeOf(panel, 'data-panel-scroll')
    ?.toLowerCase()
    .split(/[\s,]+/);
  if (!words || !obeysMarkup(panel)) return undefined;
  const media = attributeOf(panel, 'data-panel-scroll-media');
  return !media || realmOf(panel).matchMedia(media).matches ? words : undefined;
}

/**
 * Shows an element if it is hidden, and hides it if it is shown. With `force`, `true` shows it and
 * `false` hides it.
 *
 * @example
 * toggle(spinner, isLoading);
 */
export function toggle(element: Element, force?: boolean): void {
  const panel = toElement(element);
  changePanels(new Map([[panel, force === undefined ? !isShown(panel) : !!force]]), {});
}

/** Shows an element, overriding stylesheets if needed. Opens dialogs, details and popovers. */
export function show(element: Element): void {
  toggle(element, true);
}

/** Hides an element, overriding stylesheets if needed. Closes dialogs, details and popovers. */
export function hide(element: Element): void {
  toggle(element, false);
}
