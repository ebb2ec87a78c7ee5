import { member } from '../dom/members.js';
import { attributeOf, matches, realmOf } from '../dom/nodes.js';
import { tagOf } from '../dom/tree.js';
import { ensure } from '../ensure.js';

/** Whether an element holds a value that the user gives: buttons do not. */
export function isField(element: Element): element is HTMLInputElement {
  const tag = tagOf(element);
  return tag === 'input'
    ? !/^(button|submit|reset|image)$/.test((element as HTMLInputElement).type)
    : tag === 'select' || tag === 'textarea';
}

export const isTickable = ({ type }: HTMLInputElement): boolean =>
  type === 'checkbox' || type === 'radio';

/** A form-associated custom element that says it is a checkbox. */
export function isCustomCheckbox(element: Element): element is HTMLInputElement {
  const { checked, type } = element as Partial<HTMLInputElement>;
  const isCheckbox = type === 'checkbox' || attributeOf(element, 'role') === 'checkbox';
  return tagOf(element).includes('-') && typeof checked === 'boolean' && isCheckbox;
}

const takesMany = (field: HTMLInputElement) =>
  field.multiple || (field.type === 'file' && attributeOf(field, 'webkitdirectory') !== null);

const nameOf = (field: HTMLInputElement) => field.name || (attributeOf(field, 'name') ?? '');

const keyOf = (name: string) => (name.endsWith('[]') ? name.slice(0, -2) : name);

/** `{ value }`, plus `checked` for a checkbox or radio. */
export function readField(field: HTMLInputElement): object {
  if (isTickable(field) || isCustomCheckbox(field as Element)) {
    return { value: field.value, checked: field.checked };
  }
  // happy-dom gives every input a list of files.
  const files = field.type === 'file' ? field.files : null;
  const { selectedOptions } = field as { selectedOptions?: HTMLCollectionOf<HTMLOptionElement> };
  if (!takesMany(field)) return { value: files ? (files[0] ?? null) : field.value };
  if (selectedOptions) return { value: Array.from(selectedOptions, ({ value }) => value) };
  return { value: files ? [...files] : splitAddresses(field.value) };
}

const splitAddresses = (text: string) => text.split(',').filter(Boolean);

/** `FormData` knows of disabled options, custom elements and `formdata` listeners. */
export const dataOf = (form: HTMLFormElement): FormData => new (realmOf(form).FormData)(form);

/** A form's values, in a shape that follows from its fields alone, not from what was ticked. */
export function readForm(
  form: HTMLFormElement,
  submitter?: HTMLElement | null,
  data = dataOf(form),
): object {
  const groups = new Map<string, { fields: HTMLInputElement[]; values: unknown[] }>();
  const groupOf = (name: string) => ensure(groups, keyOf(name), () => ({ fields: [], values: [] }));

  for (const element of Array.from(member(form, 'elements'))) {
    if (!isField(element) && !isCustomCheckbox(element)) continue;
    if (nameOf(element)) groupOf(nameOf(element)).fields.push(element);
  }
  const listNames = new Set<string>();
  data.forEach((value, name) => {
    if (name !== keyOf(name)) listNames.add(keyOf(name));
    // An empty file input gives a file with no name.
    if (typeof value === 'string' || value.name) groupOf(name).values.push(value);
  });

  const entries: [string, unknown][] = [];
  for (const [key, { fields, values }] of groups) {
    if (!values.length && fields.every((field) => matches(field, ':disabled'))) continue;
    entries.push([key, shape(fields, values, listNames.has(key))]);
  }
  const { name, value } = (submitter ?? {}) as Partial<HTMLButtonElement>;
  if (name) {
    const key = keyOf(name);
    entries.push([key, key === name ? value : [...groupOf(name).values, value]]);
  }
  // `fromEntries` defines its keys, so `__proto__` is a field like any other.
  return Object.fromEntries(entries);
}

function shape(fields: HTMLInputElement[], values: unknown[], isList: boolean): unknown {
  if (fields.some(({ type, multiple }) => type === 'email' && multiple)) {
    return values.flatMap((value) => splitAddresses(String(value)));
  }
  if (isList || fields.some((field) => takesMany(field) || nameOf(field).endsWith('[]'))) {
    return values;
  }
  const isShared = fields.length > 1 && fields.some(({ type }) => type !== 'radio');
  if (isShared || values.length > 1) return values;
  const isCheckbox = fields[0] && (fields[0].type === 'checkbox' || isCustomCheckbox(fields[0]));
  return isCheckbox ? values.length > 0 : (values[0] ?? null);
}
