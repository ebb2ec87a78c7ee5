import { call, member } from '../dom/members.js';
import { attributeOf, matches, realmOf } from '../dom/nodes.js';
import { hasAttribute, tagOf } from '../dom/tree.js';

/** The inline `display` that an element had before ours replaced it. */
const ownDisplays = new WeakMap<Element, [value: string, priority: string]>();

const styleOf = (element: Element) => member(element as HTMLElement, 'style');
const hasNoBox = (element: Element) =>
  realmOf(element).getComputedStyle(element).display === 'none';

/** Hidden in the way that keeps its box. To an older browser, that is plain `hidden`. */
const isFindable = (element: Element) =>
  attributeOf(element, 'hidden') === 'until-found' && 'onbeforematch' in element;

const isPopover = (element: Element) =>
  hasAttribute(element, 'popover') && 'showPopover' in element;
const opensNatively = (element: Element) =>
  /^(dialog|details)$/.test(tagOf(element)) || isPopover(element);

/** The classes of `data-panel-class` for shown and for hidden. */
function panelClassesOf(element: Element): string[][] | undefined {
  const lists = attributeOf(element, 'data-panel-class')?.split(',') ?? [];
  const [shown, hidden] = lists.map((list) => list.match(/\S+/g));
  return shown ? [shown, hidden ?? []] : undefined;
}

export function isShown(element: Element): boolean {
  const hidden = attributeOf(element, 'hidden');
  const classes = panelClassesOf(element)?.[0];
  if (opensNatively(element)) {
    const isOpen =
      hasAttribute(element, 'open') || (isPopover(element) && matches(element, ':popover-open'));
    return isOpen && hidden === null;
  }
  if (classes) {
    return hidden === null && classes.every((name) => member(element, 'classList').contains(name));
  }
  // A stylesheet's `display` beats `hidden`, so in a page it is the box that tells.
  if (hidden === null || (!isFindable(element) && member(element, 'isConnected'))) {
    return !hasNoBox(element);
  }
  return false;
}

export function setClasses(element: Element, shown: boolean): void {
  const classes = panelClassesOf(element);
  if (!classes) return;
  member(element, 'classList').remove(...classes[shown ? 1 : 0]!);
  member(element, 'classList').add(...classes[shown ? 0 : 1]!);
}

/** Shows and hides. All the writes come before the reads, so that styles are worked out once. */
export function setVisibility(changes: [Element, boolean][], isModal?: boolean): void {
  const revealed = changes.filter(([element, shown]) => write(element, shown, isModal));
  // `revert` is the browser's default for the element, past whatever stylesheet hides it.
  for (const [element] of revealed.filter(([element]) => hasNoBox(element))) {
    overrideDisplay(element, 'revert');
  }
}

/** Returns whether a stylesheet could still be hiding an element that should be shown. */
function write(element: Element, shown: boolean, isModal: boolean | undefined): boolean {
  if (shown) call(element, 'removeAttribute', 'hidden');
  if (opensNatively(element)) setOpen(element, shown, isModal);
  if (opensNatively(element) || panelClassesOf(element)) {
    followHiddenAttribute(element);
    return false;
  }

  if (!shown) call(element, 'toggleAttribute', 'hidden', true);
  followHiddenAttribute(element);
  if (shown && styleOf(element).display === 'none') styleOf(element).removeProperty('display');
  return shown;
}

function setOpen(element: Element, shown: boolean, isModal: boolean | undefined): void {
  const dialog = element as HTMLDialogElement;
  const isOpen = hasAttribute(element, 'open');
  if (isPopover(element) && !isModal && !isOpen) {
    if (shown !== matches(element, ':popover-open')) call(dialog, 'togglePopover');
  } else if (tagOf(element) !== 'dialog' || !dialog.show) {
    element.toggleAttribute('open', shown);
  } else if (shown !== isOpen) {
    dialog[shown ? (isModal ? 'showModal' : 'show') : 'close']();
  }
}

/** Makes `display` agree with `hidden`, which any `display` in a stylesheet would beat. */
export function followHiddenAttribute(element: Element): void {
  const style = styleOf(element);
  const own = ownDisplays.get(element);
  if (hasAttribute(element, 'hidden')) {
    // The browser can find text in `until-found`, but only while it has a box.
    if (!isFindable(element)) overrideDisplay(element, 'none');
  } else if (own) {
    ownDisplays.delete(element);
    style.removeProperty('display');
    style.setProperty('display', ...own);
    if (!style.length) call(element, 'removeAttribute', 'style');
  }
}

function overrideDisplay(element: Element, display: string): void {
  const style = styleOf(element);
  if (!ownDisplays.has(element)) {
    ownDisplays.set(element, [style.display, style.getPropertyPriority('display')]);
  }
  style.setProperty('display', display, 'important');
}
