import { call } from '../dom/members.js';
import { tagOf } from '../dom/tree.js';

/** What `usualEventOf` can give. Every root listens to these from the start. */
export const USUAL_EVENTS = ['click', 'submit', 'change', 'input', 'toggle', 'close'];

/** Whether an element holds a value that the user gives: buttons do not. */
export function isField(element: Element): element is HTMLInputElement {
  const tag = tagOf(element);
  return tag === 'input'
    ? !/^(button|submit|reset|image)$/.test((element as HTMLInputElement).type)
    : tag === 'select' || tag === 'textarea';
}

export const isTickable = ({ type }: HTMLInputElement): boolean =>
  type === 'checkbox' || type === 'radio';

export function usualEventOf(element: Element): string {
  const tag = tagOf(element);
  if (isField(element)) {
    return tag === 'select' || isTickable(element) || element.type === 'file' ? 'change' : 'input';
  }
  return tag === 'form'
    ? 'submit'
    : tag === 'details'
      ? 'toggle'
      : tag === 'dialog'
        ? 'close'
        : 'click';
}

/** Our own `ready`, and the browser's events that have no `on…` property in some browsers. */
const WITHOUT_PROPERTY =
  /^(ready|focus(in|out)|(composition|touch|animation|transition)(start|end|update|move|cancel|run|iteration))$/;

/** The browser's own event names are read in any letter case, and other names keep theirs. */
export function spellEventName(name: string, document: Document): string {
  const lowerCase = name.toLowerCase();
  if (lowerCase === name) return name;
  // A body has the window's handlers as well as an element's.
  const isKnown = [call(document, 'createElement', 'body'), Object.getPrototypeOf(document)].some(
    (owner) => `on${lowerCase}` in owner,
  );
  return isKnown || WITHOUT_PROPERTY.test(lowerCase) ? lowerCase : name;
}
