import { checkSynchronous } from '@bellwire/bus/internal';
import { focusAndReveal } from '../dom/focus.js';
import { call, member, setMember } from '../dom/members.js';
import { realmOf } from '../dom/nodes.js';
import { closest, findAll, hasAttribute, tagOf } from '../dom/tree.js';
import { IGNORE } from '../markup/roots.js';
import { editedSince } from '../markup/submitted.js';
import type { Binding, Firing } from '../markup/types.js';
import { changePanels, type Cause } from '../panels/change.js';
import { PANEL_SELECTOR } from '../panels/follow.js';
import { countsAsShown } from '../panels/press.js';
import { checkAttribute } from './refusals.js';
import { setValues } from './set-value.js';
import { asText } from './values.js';

export interface Context {
  /** The element that has the rule. */
  element: Element;
  event: Event | undefined;
  /** The same element, if the rule makes it a panel control. */
  control: Element | undefined;
  sanitize: Binding['sanitize'];
  later: Firing['later'];
  isFirstValue: boolean;
  /** The bus names whose payloads have made the rule run, directly or through a field's events. */
  names: readonly string[];
}

export interface Action {
  /**
   * Parameter names. A trailing `?` means optional. A `condition` is `true`, `false` or a payload
   * reference such as `$field`.
   */
  parameters?: string[];
  /** Set if the action writes no text or attribute, so it may also target protected elements. */
  writesNothing?: true;
  /** The element to act on when the rule names no target. The default is the rule's element. */
  defaultTarget?: (element: Element) => Element | null;
  /**
   * Throws for arguments that the action refuses. Literal arguments are checked when the rule is
   * bound, and all arguments each time it runs.
   */
  check?(values: unknown[]): void;
  run(targets: Element[], values: unknown[], context: Context): void;
}

const each =
  (act: (target: Element, values: unknown[], context: Context) => unknown): Action['run'] =>
  (targets, values, context) => {
    for (const target of targets) act(target, values, context);
  };

const classList = (target: Element) => member(target, 'classList');
const wordsOf = (value: unknown) => asText(value).match(/\S+/g) ?? [];

/** A missing payload field counts as false. With no condition, `undefined` means "toggle". */
const conditionAt = (values: unknown[], index: number) =>
  index < values.length ? !!values[index] : undefined;

function setPanels(targets: Element[], shown: boolean, cause: Cause): void {
  changePanels(new Map(targets.map((target) => [target, shown])), cause);
}

const dialogsIn = (targets: Element[]) => targets.filter((target) => tagOf(target) === 'dialog');

function attributeAction(
  parameters: string[],
  act: (target: Element, name: string, values: unknown[]) => unknown,
): Action {
  return {
    parameters,
    check: ([name, value]) =>
      checkAttribute(asText(name), parameters[1] === 'value' ? asText(value) : ''),
    run: each((target, values) => act(target, asText(values[0]), values)),
  };
}

export const ACTIONS: Record<string, Action> = {
  show: {
    run: (targets, _values, { control, event }) => setPanels(targets, true, { control, event }),
  },
  hide: { run: (targets, _values, { event }) => setPanels(targets, false, { event }) },
  toggle: {
    parameters: ['condition?'],
    run(targets, values, { control, event }) {
      const wanted = (target: Element) => conditionAt(values, 0) ?? !countsAsShown(target, event);
      changePanels(new Map(targets.map((target) => [target, wanted(target)])), { control, event });
    },
  },

  'add-class': {
    parameters: ['classes'],
    run: each((target, [classes]) => classList(target).add(...wordsOf(classes))),
  },
  'remove-class': {
    parameters: ['classes'],
    run: each((target, [classes]) => classList(target).remove(...wordsOf(classes))),
  },
  'toggle-class': {
    parameters: ['classes', 'condition?'],
    run: each((target, values) => {
      for (const name of wordsOf(values[0])) {
        classList(target).toggle(name, conditionAt(values, 1) ?? !classList(target).contains(name));
      }
    }),
  },

  'set-attribute': attributeAction(['name', 'value'], (target, name, [, value]) =>
    call(target, 'setAttribute', name, asText(value)),
  ),
  'remove-attribute': attributeAction(['name'], (target, name) =>
    call(target, 'removeAttribute', name),
  ),
  'toggle-attribute': attributeAction(['name', 'condition?'], (target, name, values) =>
    call(target, 'toggleAttribute', name, conditionAt(values, 1) ?? !hasAttribute(target, name)),
  ),

  'set-text': {
    parameters: ['value'],
    run: each((target, [value]) => {
      const text = asText(value);
      call(target, 'replaceChildren', ...(text ? [text] : []));
    }),
  },
  'set-html': {
    parameters: ['value'],
    run: each((target, [value], { sanitize }) => {
      if (!sanitize) throw new TypeError('refused to write HTML; expected a sanitize option');
      const html = sanitize(asText(value));
      checkSynchronous('sanitize', html);
      setMember(target, 'innerHTML', html);
      for (const written of findAll(target, `[data-emit], [data-do], ${PANEL_SELECTOR}`)) {
        call(written, 'setAttribute', IGNORE, '');
      }
    }),
  },
  'set-value': {
    parameters: ['value?'],
    run: (targets, [value], context) => setValues(targets, value, context),
  },

  'show-modal': {
    writesNothing: true,
    run: (targets, _values, { element }) =>
      setPanels(dialogsIn(targets), true, { control: element, isModal: true }),
  },
  open: {
    writesNothing: true,
    run: (targets, _values, { element }) =>
      setPanels(dialogsIn(targets), true, { control: element }),
  },
  close: {
    writesNothing: true,
    defaultTarget: (element) => closest(element, 'dialog'),
    run: (targets, _values, { event }) => setPanels(dialogsIn(targets), false, { event }),
  },

  remove: { writesNothing: true, run: each((target) => call(target, 'remove')) },
  focus: { writesNothing: true, run: each(focusAndReveal) },
  reset: {
    writesNothing: true,
    defaultTarget: (element) =>
      (tagOf(element) !== 'form' && (element as HTMLInputElement).form) || closest(element, 'form'),
    run: each((target, _values, { event }) => {
      // What the user has typed since the submit has not been sent, so it must stay.
      if (tagOf(target) !== 'form' || editedSince.get(event!) === target) return;
      call(target as HTMLFormElement, 'reset');
    }),
  },
  'scroll-to': {
    writesNothing: true,
    run: ([first]) => first && call(first, 'scrollIntoView'),
  },
  reload: { writesNothing: true, run: ([first]) => first && realmOf(first).location.reload() },
};
