import { cut, describeElement } from '../format.js';
import type { EventRecord } from '../trace/types.js';

type Child = Node | string | false | undefined;
type Attributes = Record<
  string,
  string | number | boolean | ((event: never) => unknown) | undefined
>;

function fill<Made extends Element>(
  element: Made,
  attributes: Attributes,
  children: Child[],
): Made {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === 'function') {
      element.addEventListener(name.slice('on'.length), value as EventListener);
    } else if (value !== undefined && value !== false) {
      element.setAttribute(name, value === true ? '' : String(value));
    }
  }
  element.append(...children.filter((child) => child !== false && child !== undefined));
  return element;
}

/** Creates an element. String children become text nodes, so they are never parsed as HTML. */
export function html<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  return fill(document.createElement(tag), attributes, children);
}

export function svg(tag: string, attributes: Attributes = {}, ...children: Child[]): SVGElement {
  return fill(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);
}

export const count = (number: number): string => number.toLocaleString('en');

export const plural = (number: number, noun: string): string =>
  `${count(number)} ${noun}${number === 1 ? '' : 's'}`;

export const empty = (title: string, advice: string): HTMLElement =>
  html('div', { class: 'empty' }, html('b', {}, title), html('p', {}, advice));

/** Maps a panel element to the page element that is outlined while it is hovered. */
export const pointedElements = new WeakMap<EventTarget, Element>();

export function pointAt<Own extends Element>(own: Own, element: Element | undefined): Own {
  if (element) pointedElements.set(own, element);
  return own;
}

function describeWithText(element: Element): string {
  const text = String(element.textContent).slice(0, 500).trim().replace(/\s+/g, ' ');
  return `${describeElement(element)} ${cut(text, 30)}`.trim();
}

/**
 * Labels a page element with its text, because a tag alone is hard to find. If there is only the
 * tag to show, the label names the parent too.
 */
export function elementLabel(element: Element): HTMLElement {
  const own = describeWithText(element);
  const parent = Reflect.get(Node.prototype, 'parentElement', element) as Element | null;
  const isBare = own === `<${element.localName}>`;
  const label = isBare && parent ? `${own} in ${describeWithText(parent)}` : own;
  return pointAt(html('span', { class: 'site' }, label), element);
}

/** One of the panel's tabs. */
export interface View {
  title: string;
  /** Redraws the tab's content, keeping whatever the user has opened or focused. */
  update(container: HTMLElement, state: ViewState): void;
}

export interface ViewState {
  events: EventRecord[];
  /** Whether any of the texts matches the panel's filter. */
  matches(...texts: (string | undefined)[]): boolean;
  isFiltered: boolean;
}

const signatures = new WeakMap<Element, string>();

/** Redraws only when the data in `from` has changed, so that text selection and hover survive. */
export function drawIfChanged(container: Element, from: unknown, draw: () => Child[]): void {
  const signature = JSON.stringify(from);
  if (signatures.get(container) === signature) return;
  signatures.set(container, signature);
  container.replaceChildren();
  fill(container, {}, draw());
}

/**
 * Sets a container's children. A child that is already in place is not reinserted, because moving
 * an element makes it lose focus.
 */
export function setChildren(container: Element, children: Element[]): void {
  const wanted = new Set(children);
  for (const child of [...container.children]) if (!wanted.has(child)) child.remove();
  let next = container.firstElementChild;
  for (const child of children) {
    if (child === next) next = next.nextElementSibling;
    else container.insertBefore(child, next);
  }
}
