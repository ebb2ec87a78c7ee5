import { clickWithoutActivation } from '../dom/marks.js';
import { setMember } from '../dom/members.js';
import { realmOf } from '../dom/nodes.js';
import { findAll, tagOf, treeOf } from '../dom/tree.js';
import { edited } from '../markup/early-marks.js';
import { markEcho } from '../markup/echoes.js';
import { isTickable } from '../markup/form-fields.js';
import type { Context } from './table.js';
import { asText } from './values.js';

type Field = HTMLInputElement & Partial<Pick<HTMLSelectElement, 'options'>>;

/**
 * Fields whose `input` and `change` events are still pending, each with the state that was written,
 * a function that writes it again, and the names that it came from.
 */
const unannounced = new WeakMap<Field, { state: string; write(): void; names: string[] }>();

/**
 * Sets fields as a user would, firing `input` and `change` on those that changed. All fields are
 * set before any event fires, or a listener could read, and perhaps save, a half-updated form.
 */
export function setValues(targets: Element[], value: unknown, context: Context): void {
  const { event, later, names, isFirstValue } = context;
  const changed: Field[] = [];
  try {
    for (const field of targets as Field[]) {
      if (tagOf(field) === 'form' || !('value' in (field as Element) || isSwitch(field))) continue;
      if (!event && groupOf(field).some((each) => edited.keeps(each, isFirstValue))) continue;
      const [before, due] = [stateOf(field), unannounced.get(field)];
      const write = () => writeValue(field, value, targets.length > 1);
      write();
      const state = stateOf(field);
      if (due || state !== before) {
        unannounced.set(field, { state, write, names: [...(due?.names ?? []), ...names] });
      }
      if (!due && state !== before) changed.push(field);
    }
  } finally {
    const announceAll = () => changed.forEach(announce);
    if (later && changed.length) later(announceAll);
    else announceAll();
  }
}

/** Choosing one radio is an edit of all those that share its name. */
const groupOf = (field: Field): Element[] =>
  field.type === 'radio' && field.name && edited.size
    ? (findAll(treeOf(field), 'input[type=radio]') as Field[]).filter(
        ({ name, form }) => name === field.name && form === field.form,
      )
    : [field];

/** A custom element with a `checked` property, unless it says that it is another kind of field. */
const isSwitch = (field: Field) =>
  tagOf(field).includes('-') &&
  typeof field.checked === 'boolean' &&
  /^(checkbox|switch|)$/.test(field.type ?? '');

function writeValue(field: Field, value: unknown, isOneOfSeveral: boolean): void {
  if (isTickable(field) || isSwitch(field)) {
    // With several radios, the value selects the matching one, even if it is `1` or `true`.
    const isRadio = field.type === 'radio';
    const saysTick = /^(true|1|checked)$/i.test(asText(value)) && !(isRadio && isOneOfSeveral);
    setMember(field, 'checked', saysTick || (isRadio && field.value === asText(value)));
  } else if (field.type === 'select-multiple') {
    const chosen = [value ?? []].flat().map(asText);
    for (const option of field.options!) option.selected = chosen.includes(option.value);
  } else if (field.value !== asText(value)) {
    // Writing the same value would still end an IME composition, and erase a number such as `1.`.
    setMember(field, 'value', asText(value));
  }
}

function announce(field: Field): void {
  const { state, write, names } = unannounced.get(field)!;
  unannounced.delete(field);
  // React resets a controlled field if an earlier field's event caused a re-render.
  if (stateOf(field) !== state) write();

  const { Event } = realmOf(field);
  // React detects checkbox and radio changes only through `click`. Its fields can be recognised by
  // the own `checked` property that it defines on them.
  if (
    isTickable(field) &&
    Object.hasOwn(field, 'checked') &&
    (field.checked || field.type === 'checkbox')
  ) {
    clickWithoutActivation(field);
  }
  field.dispatchEvent(markEcho(new Event('input', { bubbles: true, composed: true }), names));
  field.dispatchEvent(markEcho(new Event('change', { bubbles: true }), names));
}

function stateOf(field: Field): string {
  const selected = field.options && Array.from(field.options, (option) => option.selected);
  return JSON.stringify([field.value, field.checked, selected]);
}
