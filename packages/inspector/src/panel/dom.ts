import { describeElement } from '../format.js';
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

/** Makes an element. Strings among its children become text, so nothing is ever read as HTML. */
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

/** The page's element that each of ours stands for, to be outlined while ours is pointed at. */
export const pointedElements = new WeakMap<EventTarget, Element>();

export function pointAt<Own extends Element>(own: Own, element: Element | undefined): Own {
  if (element) pointedElements.set(own, element);
  return own;
}

function describeWithText(element: Element): string {
  const text = String(element.textContent).slice(0, 500).trim().replace(/\s+/g, ' ');
  return `${describeElement(element)} ${text.length > 30 ? `${text.slice(0, 30)}…` : text}`.trim();
}

/** Includes the element's text, or its parent's if it is empty, because a tag alone is hard to find. */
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
  /** Brings its content up to date, and keeps what the user has opened or focused. */
  update(container: HTMLElement, state: ViewState): void;
}

export interface ViewState {
  events: EventRecord[];
  /** Whether some text passes the filter. */
  matches(...texts: (string | undefined)[]): boolean;
  isFiltered: boolean;
}

const signatures = new WeakMap<Element, string>();

/** Draws only if what is drawn from has changed, so that a selection or a hover survives. */
export function drawIfChanged(container: Element, from: unknown, draw: () => Child[]): void {
  const signature = JSON.stringify(from);
  if (signatures.get(container) === signature) return;
  signatures.set(container, signature);
  container.replaceChildren();
  fill(container, {}, draw());
}

/** Gives a container these children, and moves none that is in order, since that would cost it its focus. */
export function setChildren(container: Element, children: Element[]): void {
  const wanted = new Set(children);
  for (const child of [...container.children]) if (!wanted.has(child)) child.remove();
  let next = container.firstElementChild;
  for (const child of children) {
    if (child === next) next = next.nextElementSibling;
    else container.insertBefore(child, next);
  }
}
