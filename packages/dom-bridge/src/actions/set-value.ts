import { clickWithoutActivation } from '../dom/marks.js';
import { setMember } from '../dom/members.js';
import { realmOf } from '../dom/nodes.js';
import { tagOf } from '../dom/tree.js';
import { isTickable } from '../markup/form-fields.js';
import { asText } from './values.js';

/** Sets a field as a user would have, with `input` and `change` if that changed anything. */
export function setValue(element: Element, value: unknown, isOneOfSeveral: boolean): void {
  if (tagOf(element) === 'form' || !('value' in element)) return;
  const field = element as HTMLInputElement;
  const before = stateOf(field);

  if (isTickable(field)) {
    // Among radios, the value picks one, even if it is `1` or `true`.
    const isRadio = field.type === 'radio';
    const saysTick = /^(true|1|checked)$/i.test(asText(value)) && !(isRadio && isOneOfSeveral);
    setMember(field, 'checked', saysTick || (isRadio && field.value === asText(value)));
  } else if (field.type === 'select-multiple') {
    const chosen = [value ?? []].flat().map(asText);
    for (const option of (element as HTMLSelectElement).options) {
      option.selected = chosen.includes(option.value);
    }
  } else {
    setMember(field, 'value', asText(value));
  }

  if (stateOf(field) === before) return;
  const { Event } = realmOf(field);
  // React hears of a tick only by a click, and gives its fields a `checked` of their own.
  if (
    isTickable(field) &&
    Object.hasOwn(field, 'checked') &&
    (field.checked || field.type === 'checkbox')
  ) {
    clickWithoutActivation(field);
  }
  field.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
  field.dispatchEvent(new Event('change', { bubbles: true }));
}

function stateOf(field: HTMLInputElement & Partial<Pick<HTMLSelectElement, 'options'>>): string {
  const selected = field.options && Array.from(field.options, (option) => option.selected);
  return JSON.stringify([field.value, field.checked, selected]);
}
