// What early-input.ts tells the rules and the actions. Both lists are empty without `early.js`.
import { ensure } from '../ensure.js';

const rulesByEvent = new WeakMap<Event, Set<object>>();
const sentTexts = new WeakMap<EventTarget, Map<object, string>>();

/** The rules that get an event later, and not during its dispatch. */
export const postponed = {
  add: (rule: object, event: Event): unknown =>
    ensure(rulesByEvent, event, () => new Set()).add(rule),

  /** A text field's own `change` comes when it is left, after its rule has run for the same text. */
  skipChange(rule: object, field: EventTarget): void {
    ensure(sentTexts, field, () => new Map()).set(rule, (field as HTMLInputElement).value);
  },

  has(rule: object, event: Event): boolean {
    const field = event.target as HTMLInputElement;
    const texts = event.type === 'change' ? sentTexts.get(field) : undefined;
    const isSent = !!texts?.has(rule) && texts.get(rule) === field.value;
    texts?.delete(rule);
    return isSent || !!rulesByEvent.get(event)?.has(rule);
  },
};

/** The fields that the user edited before the page was bound, each with whether its rules still wait. */
const fields = new Map<EventTarget, boolean>();

export const edited = {
  add: (field: EventTarget): unknown => fields.set(field, true),
  get size(): number {
    return fields.size;
  },
  clear: (): void => fields.clear(),

  setWaiting(waiting: EventTarget[]): void {
    for (const field of fields.keys()) fields.set(field, waiting.includes(field));
  },

  /**
   * Whether a field keeps the user's text over a value that no DOM event has caused. It does until
   * its own rules have run, and after that over a `ready` rule, and the first retained value of an `@name` rule.
   */
  keeps: (field: EventTarget, isFirstValue: boolean): boolean =>
    fields.has(field) && (isFirstValue || fields.get(field)!),
};
