import { attributeOf, isElement } from '../dom/nodes.js';
import { hasAttribute, tagOf } from '../dom/tree.js';
import { comesFrom } from '../listen/targets.js';
import type { LiveRule } from './live-rule.js';

/** Runs one element's rules for a DOM event. Every payload is read before any rule runs. */
export function fireRules(rules: LiveRule[], event: Event): void {
  const firings = rules.map((rule) =>
    applyModifiers(rule, event) ? rule.prepare(event) : undefined,
  );
  firings.forEach((firing, index) => firing && rules[index]!.fire(firing));
}

/** Returns whether the rule is to run. */
function applyModifiers({ trigger, element, isSpent }: LiveRule, event: Event): boolean {
  const { self, isKey, except, state, prevent, stop, passive } = trigger;
  if (self && event.target !== element) return false;
  if (isKey?.(event) === false || (except && comesFrom(event, [except]))) return false;
  if (state && newStateOf(event) !== state) return false;

  // Even when spent: a second submit of a `once` form must not send its fields to the address bar.
  if (event.type === 'submit' && !passive && !closesDialog(event)) event.preventDefault();
  if (isSpent) return false;
  if (prevent) event.preventDefault();
  if (stop) event.stopPropagation();
  return true;
}

/** Before `ToggleEvent`, a `details` told its state by its attribute alone. */
function newStateOf({ newState, type, target }: Event & Partial<ToggleEvent>): string | undefined {
  if (newState !== undefined || type !== 'toggle' || !isElement(target)) return newState;
  if (tagOf(target) === 'details') return hasAttribute(target, 'open') ? 'open' : 'closed';
}

function closesDialog(event: Event): boolean {
  const { submitter, target } = event as SubmitEvent;
  const method =
    (submitter && attributeOf(submitter, 'formmethod')) ??
    (isElement(target) ? attributeOf(target, 'method') : undefined);
  return method?.toLowerCase() === 'dialog';
}
