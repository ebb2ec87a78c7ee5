// For rules that run some time after a submit, when the user may have edited the form again.
import { member } from '../dom/members.js';
import { dataOf } from './form-fields.js';

/** Each event that is about a form as it was before the user's latest edit, with that form. */
export const editedSince = /* @__PURE__ */ new WeakMap<Event, EventTarget>();

const textOf = (data: FormData, name: string) =>
  JSON.stringify(
    data.getAll(name).map((value) => (typeof value === 'string' ? value : value.name)),
  );

/** Whether any of these fields now has another value than the submitted one. */
export function differs(
  form: HTMLFormElement,
  submitted: FormData,
  fields: EventTarget[],
): boolean {
  const current = dataOf(form);
  return (fields as HTMLInputElement[]).some(
    ({ name }) => textOf(current, name) !== textOf(submitted, name),
  );
}

/** Hidden fields belong to the page's scripts, which had not run at the time of the submit. */
export function updateHiddenFields(form: HTMLFormElement, submitted: FormData): void {
  const current = dataOf(form);
  for (const { type, name } of Array.from(member(form, 'elements')) as HTMLInputElement[]) {
    if (type !== 'hidden') continue;
    submitted.delete(name);
    for (const value of current.getAll(name)) submitted.append(name, value);
  }
}
