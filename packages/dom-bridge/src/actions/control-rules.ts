import { isProtected, type Root } from '../dom/tree.js';
import { ensure } from '../ensure.js';
import type { StageQueue } from '../markup/stages.js';
import { usualEventOf } from '../markup/trigger.js';
import type { Attachment, Rule, RuleInPlace } from '../markup/types.js';
import { setPanelsOfRules, type ControlRule } from '../panels/controls.js';
import type { Command } from './command.js';
import { createSearch } from './search.js';
import type { Search } from './steps.js';
import { ACTIONS } from './table.js';
import { resolveTarget } from './target.js';

type ActionRule = RuleInPlace<Command>;

/**
 * True if the rule makes its element a panel control: it runs `show` or `toggle` on the element's
 * own click or key event. Without `element`, the default event is assumed to be a click.
 */
export function makesControl({ effect, trigger }: Rule<Command>, element?: Element): boolean {
  const types = trigger.types ?? [element ? usualEventOf(element) : 'click'];
  return (
    (effect.action === ACTIONS.show || effect.action === ACTIONS.toggle) &&
    !trigger.elsewhere &&
    types.some((type) => /^((dbl)?click|key(down|up|press))$/.test(type))
  );
}

/**
 * The rules that currently act as controls. A released rule can still fire for an event that was
 * already being dispatched, but it no longer counts as a control.
 */
const attached = new WeakMap<ActionRule, ControlRule>();
export const isControlRule = (rule: ActionRule): boolean => attached.has(rule);

export function findTargets({ element, effect }: ActionRule, search: Search): Element[] {
  if (effect.target.length) return resolveTarget(element, effect.target, search);
  const only = effect.action.defaultTarget ? effect.action.defaultTarget(element) : element;
  return only ? [only] : [];
}

const panelsAmong = (targets: Element[], { element }: ActionRule) =>
  isProtected(element) ? [] : targets.filter((each) => each !== element && !isProtected(each));

/** Finds a rule's targets in the current DOM. For a control, this also updates its panels. */
export function targetsOf(rule: ActionRule): Element[] {
  const targets = findTargets(rule, createSearch(rule.root));
  const control = attached.get(rule);
  if (control) setPanelsOfRules([[control, panelsAmong(targets, rule)]]);
  return targets;
}

type Waiting = Map<ControlRule, ActionRule>;

/** For each queue, the controls whose panels will be looked up in its `targets` stage. */
const waitingByQueue = new WeakMap<StageQueue, Waiting>();

/** Looks up the panels of all waiting controls in one batch, sharing one search per root. */
function findWaiting(waiting: Waiting): void {
  const searches = new Map<Root, Search>();
  const found = [...waiting].map(([control, rule]): [ControlRule, Element[] | undefined] => {
    if (attached.get(rule) !== control) return [control, undefined];
    const search = ensure(searches, rule.root, () => createSearch(rule.root));
    return [control, panelsAmong(findTargets(rule, search), rule)];
  });
  waiting.clear();
  setPanelsOfRules(found);
}

export function attachControl(rule: ActionRule): Attachment {
  const control: ControlRule = {
    element: rule.element,
    findPanels: () => targetsOf(rule),
    findPanelsSoon(queue) {
      const waiting = ensure(waitingByQueue, queue, () => new Map()).set(control, rule);
      queue.add('targets', () => waiting.size && findWaiting(waiting));
    },
  };
  attached.set(rule, control);
  return {
    update: control.findPanelsSoon,
    release(queue) {
      attached.delete(rule);
      control.findPanelsSoon(queue);
    },
  };
}
