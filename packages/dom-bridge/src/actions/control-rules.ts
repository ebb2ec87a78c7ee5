import { isProtected, type Root } from '../dom/tree.js';
import { ensure } from '../ensure.js';
import { afterBatch } from '../markup/batch.js';
import { usualEventOf } from '../markup/event-names.js';
import type { Attachment, Rule, RuleInPlace } from '../markup/types.js';
import { panelsOfRule, setPanelsOfRule } from '../panels/controls.js';
import { settlePanels } from '../panels/settle.js';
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
const attached = new WeakSet<ActionRule>();
export const isControlRule = (rule: ActionRule): boolean => attached.has(rule);

/** A rule's targets as the page stands now. A control takes them as its panels. */
export function targetsOf(rule: ActionRule, search: Search): Element[] {
  const { element, effect } = rule;
  if (!effect.target.length) {
    const only = effect.action.defaultTarget ? effect.action.defaultTarget(element) : element;
    return only ? [only] : [];
  }

  const targets = resolveTarget(element, effect.target, search);
  if (attached.has(rule) && !isProtected(element)) {
    const panels = targets.filter((target) => target !== element && !isProtected(target));
    setPanelsOfRule(rule, panels, () => targetsOf(rule, createSearch(rule.root)));
  }
  return targets;
}

const waiting = new Set<ActionRule>();

/** Finds the panels of all the controls that were bound together, with one search for each root. */
function introduceWaiting(): void {
  const searches = new Map<Root, Search>();
  const rules = [...waiting];
  waiting.clear();
  for (const rule of rules) {
    const search = ensure(searches, rule.root, () => createSearch(rule.root));
    targetsOf(rule, search);
  }
  settlePanels(rules.flatMap(panelsOfRule));
}

export function attachControl(rule: ActionRule): Attachment {
  return {
    update() {
      attached.add(rule);
      waiting.add(rule);
      afterBatch(introduceWaiting);
    },
    release() {
      attached.delete(rule);
      waiting.delete(rule);
      setPanelsOfRule(rule, undefined);
    },
  };
}
