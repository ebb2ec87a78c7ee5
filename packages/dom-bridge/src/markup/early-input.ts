// Runs the rules for the clicks, submits and edits that `early.js` has recorded, once they can run.
import { attributeOf, isElement, matches } from '../dom/nodes.js';
import { tagOf } from '../dom/tree.js';
import { EARLY, type EarlyRecord, type EarlyWindow, type Heard } from '../recording/format.js';
import { RULE_ATTRIBUTES, rulesFor } from './attributes.js';
import { edited, postponed } from './early-marks.js';
import { dataOf } from './form-fields.js';
import { readFiring } from './payload.js';
import { isIgnored, notAllowed, ownerOf, reportTo } from './roots.js';
import { applyModifiers, passesFilters, type BoundRule } from './rule.js';
import { differs, editedSince, updateHiddenFields } from './submitted.js';
import type { Binding, Firing } from './types.js';

const MOST_WAITING = 1000;

/** An event that some rules of one element have yet to get. */
interface Waiting {
  event: Event;
  path: EventTarget[];
  element: Element;
  /** For a form's own submit, what it held at that time. */
  fields?: FormData | undefined;
  /** The rules that have had this event, or a repeat of it. */
  served: Set<BoundRule>;
  /** Read before any of the element's rules runs, because one of them may reset a form. */
  firing?: Firing | undefined;
}

let waiting: Waiting[] = [];
let isReplayDue = false;

/** Call after each new binding. The replay waits for a task, so that its module can subscribe. */
export function followEarlyInput(binding: Binding): void {
  const early = (globalThis as EarlyWindow)[EARLY];
  if (early?.version !== 1) return;
  if (!early.hear) takeOver(early, binding);
  if (isReplayDue || !(waiting.length || edited.size)) return;
  isReplayDue = true;
  setTimeout(replay);
}

function takeOver(early: EarlyRecord, binding: Binding): void {
  early.hear = hear;
  early.isBound = (element, attribute) => !!ownerOf(element, attribute);
  early.onOver = giveUp;
  const heard = early.heard.splice(0);
  const editedFields = heard.filter(([event]) => isEdit(event)).map(([, [field]]) => field!);
  editedFields.forEach(edited.add);
  for (const [event, path, fields] of heard) {
    const form = path[0] as HTMLFormElement;
    if (fields && differs(form, fields, editedFields)) editedSince.set(event, form);
    for (const element of elementsOn(path)) {
      waiting.push({
        event,
        path,
        element,
        served: new Set(),
        fields: (element === form && fields) || undefined,
      });
    }
  }
  if (!early.isOver) return;
  // A press from so long ago would come as a surprise. An edit is still what the page shows.
  const presses = waiting.filter(({ event }) => !isEdit(event));
  waiting = waiting.filter((each) => !presses.includes(each));
  setTimeout(() => {
    for (const { event, element } of presses.filter((each) => rulesOf(each).length)) {
      const message = `Bellwire: an early ${event.type} was dropped, because nothing was bound within 10 s of the page's load`;
      reportTo([binding], new Error(message), element);
    }
    setTimeout(giveUp);
  });
}

const isEdit = ({ type }: Event) => type === 'input' || type === 'change';

const elementsOn = (path: EventTarget[]) =>
  path.filter(
    (node): node is Element =>
      isElement(node) &&
      RULE_ATTRIBUTES.some((name) => attributeOf(node, name)) &&
      !isIgnored(node),
  );

/** An edit stands for both of a field's events. */
function rulesOf({ event, element }: Waiting): BoundRule[] {
  if (event.type === 'click' && matches(element, ':disabled:not(fieldset)')) return [];
  const types = isEdit(event) ? ['input', 'change'] : [event.type];
  return [...new Set(types.flatMap((type) => rulesFor(element, type)))];
}

const isUnbound = (element: Element) =>
  RULE_ATTRIBUTES.some((name) => attributeOf(element, name) && !ownerOf(element, name));

const isPending = (each: Waiting) =>
  isUnbound(each.element) || rulesOf(each).some((rule) => !each.served.has(rule));

/** Gets each event before the binder does, and keeps it for the rules that cannot run yet. */
function hear([event, path]: Heard): void {
  const target = path[0] as Element;
  if (isEdit(event) && (isReplayDue || !ownerOf(target, 'data-do'))) edited.add(target);
  // From here on, a field's value may be the answer to this press.
  if (!isEdit(event) && !waiting.length && ownerOf(target, 'data-do')) edited.clear();
  for (const each of event.type === 'input' ? waiting : []) {
    if (each.fields && path.includes(each.element)) editedSince.set(each.event, each.element);
  }

  for (const element of elementsOn(path)) {
    const added: Waiting = { event, path, element, served: new Set() };
    const rules = rulesOf(added);
    const earlier = waiting.filter(
      (each) => each.element === element && each.event.type === event.type,
    );
    // A form must not be reset again for a submit that sends nothing, because the first is waiting.
    const isRepeat =
      event.type === 'submit' &&
      earlier.length > 0 &&
      !!attributeOf(element, 'data-emit') &&
      !rules.some((rule) => rule.name !== undefined && rule.isAllowed);
    for (const rule of rules) {
      if (isReplayDue || isRepeat || !rule.isAllowed) postponed.add(rule, event);
      else added.served.add(rule);
    }
    if (isRepeat || !isPending(added)) continue;
    if (isEdit(event)) {
      waiting = waiting.filter((each) => !earlier.includes(each) || each.path[0] !== target);
    }
    if (event.type === 'submit' && element === target && tagOf(element) === 'form') {
      added.fields = dataOf(element as HTMLFormElement);
    }
    if (added.served.size && !isEdit(event)) read(added);
    if (waiting.push(added) > MOST_WAITING) reportUnserved(waiting.shift()!);
  }
}

/** If this throws, each rule reports that when it reads the payload for itself. */
function read(each: Waiting): void {
  try {
    if (each.fields) updateHiddenFields(each.element as HTMLFormElement, each.fields);
    each.firing ??= readFiring(each.element, each.event, each.fields);
  } catch {
    each.firing = undefined;
  }
}

const hasChanged = (field: EventTarget) =>
  waiting.some(({ event, path }) => event.type === 'change' && path[0] === field);

const stops = (rule: BoundRule, event: Event) => !!rule.trigger.stop && passesFilters(rule, event);

function replay(): void {
  isReplayDue = false;
  let stopped: Event | undefined;
  for (const each of [...waiting]) {
    const { event, path, element, served } = each;
    // The browser has emptied the path, which `except` needs.
    Object.defineProperty(event, 'composedPath', { value: () => path, configurable: true });
    const rules = rulesOf(each);
    if (event === stopped) for (const rule of rules) served.add(rule);
    // A rule does not run again for a repeated press, but it still keeps that from its ancestors.
    else if (rules.some((rule) => stops(rule, event))) stopped = event;
    const due = rules.filter((rule) => rule.isAllowed && !served.has(rule));
    if (!due.length) continue;

    read(each);
    for (const rule of due) {
      served.add(rule);
      if (!applyModifiers(rule, event)) continue;
      for (const other of waiting) if (other.element === element) other.served.add(rule);
      const firing = each.firing ?? rule.prepare(event);
      if (firing) rule.fire(firing);
      if (event.type === 'input' && !hasChanged(path[0]!)) postponed.skipChange(rule, path[0]!);
    }
    // The user may type more before the element's other rules can run.
    if (isEdit(event)) each.firing = undefined;
  }
  waiting = waiting.filter(isPending);
  edited.setWaiting(waiting.filter(({ event }) => isEdit(event)).map(({ path }) => path[0]!));
}

function reportUnserved(each: Waiting): void {
  for (const rule of rulesOf(each)) {
    if (!each.served.has(rule) && !rule.isAllowed) rule.report(notAllowed(rule.name!, 'bindHtml'));
  }
}

function giveUp(): void {
  if (isReplayDue) replay();
  waiting.splice(0).forEach(reportUnserved);
  edited.clear();
}
