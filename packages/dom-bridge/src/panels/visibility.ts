// Reads whether a panel is shown, and shows or hides it with the fewest DOM writes. Everything
// written can be read back from the element, so a clone or HTML snapshot works like the original.
import { call, member } from '../dom/members.js';
import { attributeOf, matches, realmOf } from '../dom/nodes.js';
import { dropEmptyStyle, hasAttribute, styleOf, tagOf } from '../dom/tree.js';

/**
 * An inline custom property that stores the forced `display`, the author's inline `display` and its
 * priority. See docs/panels.md.
 */
export const FORCED = '--bellwire-display';

/** Holds the author's value of `hidden`, such as `until-found`, while the panel is shown. */
const OWN_HIDDEN = 'data-bellwire-hidden';

/** A backup of those values, for when the browser or other code removes the `hidden` attribute. */
const ownHiddenValues = new WeakMap<Element, string>();

/**
 * Parses `FORCED`. The forced value is `none`, `revert`, or empty if Bellwire only removed the
 * author's inline `display: none`.
 */
function readForced(element: Element): [forced?: string, own?: string, priority?: string] {
  const text = styleOf(element).getPropertyValue(FORCED).trim();
  // The author's value can have commas of its own, as `var(--layout, flex)` does.
  const parts = /^(.*?),(.*),(.*)$/s.exec(text)?.slice(1) ?? (text ? [text] : []);
  return parts.map((part) => part.trim()) as [];
}

const forcedOn = (element: Element) => readForced(element)[0];

function setDisplay(element: Element, display: string, priority = ''): void {
  const style = styleOf(element);
  const changesPriority = style.getPropertyPriority('display') !== priority;
  style.removeProperty('display');
  // WebKit keeps the old priority unless styles are recalculated between the two writes.
  if (display && changesPriority) computedDisplayOf(element);
  style.setProperty('display', display, priority);
}

function force(element: Element, display: string, priority?: string): void {
  const style = styleOf(element);
  const [, own = style.display, ownPriority = style.getPropertyPriority('display')] =
    readForced(element);
  style.setProperty(FORCED, `${display},${own},${ownPriority}`);
  setDisplay(element, display, priority);
}

/** Restores the author's inline `display`, unless other code has set a new one since. */
function takeBack(element: Element): void {
  const style = styleOf(element);
  const [forced, own = '', priority] = readForced(element);
  style.removeProperty(FORCED);
  if (style.display === forced) setDisplay(element, own, priority);
  dropEmptyStyle(element);
}

const isForcedInFull = (element: Element, display: string) =>
  forcedOn(element) === display && styleOf(element).getPropertyPriority('display');

/** Forces a `display` on the elements that need it, using `!important` only as a last resort. */
function forceWhere(elements: Element[], display: string, isNeeded: (each: Element) => boolean) {
  // Each round does all its reads before its writes, to avoid a style recalculation per element.
  let needy = elements;
  for (const priority of ['', 'important']) {
    // Skip elements already forced with `!important`. A shadow root's own `!important` still wins,
    // and writing again would trigger the MutationObserver in an endless loop.
    needy = needy.filter((each) => !isForcedInFull(each, display) && isNeeded(each));
    for (const element of needy) force(element, display, priority);
  }
}

/** The computed `display`. Empty for a detached element, or in a hidden iframe in Firefox. */
function computedDisplayOf(element: Element): string {
  const style = realmOf(element).getComputedStyle(element);
  // During a `display` transition to `none` the element keeps its box, but counts as hidden.
  const isLeaving =
    style.display !== 'none' &&
    /discrete/.test(style.transitionBehavior) &&
    call(element, 'getAnimations').some(
      (animation) => (animation as CSSTransition).transitionProperty === 'display',
    );
  return isLeaving ? 'none' : style.display;
}

function isDisplayed(element: Element): boolean {
  const display = computedDisplayOf(element);
  if (display) return display !== 'none';
  return !hasAttribute(element, 'hidden') && styleOf(element).display !== 'none';
}

/** True for `hidden="until-found"`, which keeps its box. Older browsers treat it as `hidden`. */
const isFindable = (element: Element) =>
  attributeOf(element, 'hidden')?.toLowerCase() === 'until-found' && 'onbeforematch' in element;

export const isPopover = (element: Element): boolean =>
  hasAttribute(element, 'popover') && 'showPopover' in element;

const opensNatively = (element: Element) =>
  /^(dialog|details)$/.test(tagOf(element)) || isPopover(element);

/** Parses `data-panel-class` into two lists: the classes for shown, and those for hidden. */
function panelClassesOf(element: Element): string[][] | undefined {
  const lists = attributeOf(element, 'data-panel-class')?.split(',') ?? [];
  const [shown, hidden] = lists.map((list) => list.match(/\S+/g));
  return shown ? [shown, hidden ?? []] : undefined;
}

const goesByDisplay = (element: Element) => !opensNatively(element) && !panelClassesOf(element);

export function isShown(element: Element): boolean {
  // A stylesheet's `display` overrides `hidden`, so check the computed style, not the attribute.
  if (goesByDisplay(element)) return !isFindable(element) && isDisplayed(element);
  if (hasAttribute(element, 'hidden')) return false;
  return opensNatively(element)
    ? hasAttribute(element, 'open') || (isPopover(element) && matches(element, ':popover-open'))
    : panelClassesOf(element)![0]!.every((name) => member(element, 'classList').contains(name));
}

/** True if only stylesheets, including the browser's own, currently decide whether it is shown. */
export const isLeftToStylesheet = (element: Element): boolean =>
  goesByDisplay(element) && !hasAttribute(element, 'hidden') && forcedOn(element) === undefined;

export function setClasses(element: Element, shown: boolean): void {
  const classes = panelClassesOf(element);
  if (!classes) return;
  member(element, 'classList').remove(...classes[shown ? 1 : 0]!);
  member(element, 'classList').add(...classes[shown ? 0 : 1]!);
}

/** Syncs `display` with the `hidden` attribute, whichever of the two was changed and by whom. */
export function followHidden(elements: Element[]): void {
  for (const element of elements) {
    const hidden = attributeOf(element, 'hidden');
    const own = ownHiddenValues.get(element);
    if (hidden) ownHiddenValues.set(element, hidden);
    else if (hidden === null && own && !hasAttribute(element, OWN_HIDDEN)) {
      call(element, 'setAttribute', OWN_HIDDEN, own);
    }

    const forced = forcedOn(element);
    const isStale =
      (forced === 'none') !== (hidden !== null) || forced !== styleOf(element).display;
    if (forced !== undefined && isStale) takeBack(element);
  }
  // Find-in-page can search `until-found` content only while it has a box, so leave those alone.
  const hidden = elements.filter((each) => hasAttribute(each, 'hidden') && !isFindable(each));
  forceWhere(hidden, 'none', isDisplayed);
}

/** `wasHidden` identifies panels that the author marked `hidden`, which must get it back. */
export function hideAll(elements: Element[], wasHidden: (element: Element) => boolean): void {
  for (const element of elements) if (opensNatively(element)) close(element);
  const plain = elements.filter(goesByDisplay);
  const wereForced = new Set(plain.filter((each) => (forcedOn(each) ?? 'none') !== 'none'));
  wereForced.forEach(takeBack);

  const needsHidden = (each: Element) =>
    !wereForced.has(each) || wasHidden(each) || isDisplayed(each);
  for (const element of plain.filter(needsHidden)) {
    if (hasAttribute(element, 'hidden')) continue;
    call(element, 'setAttribute', 'hidden', attributeOf(element, OWN_HIDDEN) ?? '');
    call(element, 'removeAttribute', OWN_HIDDEN);
  }
  followHidden(elements);
  // With no computed style, there is no telling whether a stylesheet will override `hidden` later,
  // when no observer may be running. So force `display: none` now.
  for (const element of plain.filter((each) => !computedDisplayOf(each) && !isFindable(each))) {
    if (hasAttribute(element, 'hidden')) force(element, 'none');
  }
}

export interface Opening {
  control?: Element | undefined;
  isModal?: boolean;
}

export function showAll(elements: Element[], opening: Opening): void {
  for (const element of elements) {
    const hidden = attributeOf(element, 'hidden');
    if (hidden) ownHiddenValues.set(element, hidden);
    call(element, 'removeAttribute', 'hidden');
  }
  followHidden(elements);
  for (const element of elements) if (opensNatively(element)) open(element, opening);
  reveal(elements.filter(goesByDisplay));
}

function reveal(elements: Element[]): void {
  for (const element of elements) if (styleOf(element).display === 'none') force(element, '');
  // `revert` restores the browser's default `display`, overriding the stylesheet that hides it.
  forceWhere(elements, 'revert', (element) => !isDisplayed(element));
}

/** After a resize, removes the forced `display` from panels that their stylesheet now shows. */
export function dropNeedlessForce(elements: Element[]): void {
  const forced = elements.filter((element) => forcedOn(element) === 'revert');
  const before = forced
    .flatMap(animationsIn)
    .map((each) => [each.effect, each.animationName, each.currentTime] as const);
  forced.forEach(takeBack);
  reveal(forced);
  // Removing and re-forcing `display` restarted the CSS animations, so restore their progress.
  for (const animation of forced.filter(forcedOn).flatMap(animationsIn)) {
    const { effect, animationName } = animation;
    const [, , time = effect.getComputedTiming().endTime] =
      before.find(([old, name]) => old.target === effect.target && name === animationName) ?? [];
    if (time !== Infinity) animation.currentTime = time as number;
  }
}

/** jsdom has no `getAnimations`. */
const animationsIn = (element: Element) =>
  (member(element, 'getAnimations')?.call(element, { subtree: true }) ?? []) as (CSSAnimation & {
    effect: KeyframeEffect;
  })[];

/** jsdom has the `dialog` element, but not its methods. */
const isDialog = (element: Element) => tagOf(element) === 'dialog' && 'show' in element;

function open(element: Element, { control, isModal }: Opening): void {
  const dialog = element as HTMLDialogElement;
  if (hasAttribute(element, 'open')) return;
  if (isPopover(element) && !isModal) {
    // Passing `source` nests the popover in the control's own popover, and puts it after the
    // control in the tab order. Only an HTML element can be a `source`.
    const source = control !== element && control && 'popover' in control ? control : undefined;
    const showPopover = member(dialog, 'showPopover') as (options: object) => void;
    if (!matches(element, ':popover-open')) showPopover.call(element, { source });
  } else if (isDialog(element)) {
    dialog[isModal ? 'showModal' : 'show']();
  } else {
    element.toggleAttribute('open', true);
  }
}

function close(element: Element): void {
  const dialog = element as HTMLDialogElement;
  if (isPopover(element) && matches(element, ':popover-open')) call(dialog, 'hidePopover');
  else if (isDialog(element)) dialog.close();
  else call(element, 'removeAttribute', 'open');
}
