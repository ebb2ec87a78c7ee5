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

/** Whether a rule shows or toggles on a click or key of its element or, without one, may do. */
export function makesControl({ effect, trigger }: Rule<Command>, element?: Element): boolean {
  const types = trigger.types ?? [element ? usualEventOf(element) : 'click'];
  return (
    (effect.action === ACTIONS.show || effect.action === ACTIONS.toggle) &&
    !trigger.source &&
    types.some((type) => /^((dbl)?click|key(down|up|press))$/.test(type))
  );
}

/** A rule can still fire after its release, for an event that was on its way, but as no control. */
const attached = new WeakMap<ActionRule, ControlRule>();
export const isControlRule = (rule: ActionRule): boolean => attached.has(rule);

export function findTargets({ element, effect }: ActionRule, search: Search): Element[] {
  if (effect.target.length) return resolveTarget(element, effect.target, search);
  const only = effect.action.defaultTarget ? effect.action.defaultTarget(element) : element;
  return only ? [only] : [];
}

const panelsAmong = (targets: Element[], { element }: ActionRule) =>
  isProtected(element) ? [] : targets.filter((each) => each !== element && !isProtected(each));

/** A rule's targets as the page stands now. A control takes them as its panels. */
export function targetsOf(rule: ActionRule): Element[] {
  const targets = findTargets(rule, createSearch(rule.root));
  const control = attached.get(rule);
  if (control) setPanelsOfRules([[control, panelsAmong(targets, rule)]]);
  return targets;
}

type Waiting = Map<ControlRule, ActionRule>;

/** The controls that wait for each queue's `targets` stage. */
const waitingByQueue = new WeakMap<StageQueue, Waiting>();

/** Finds the panels of all the controls that wait for it, with one search for each root. */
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
