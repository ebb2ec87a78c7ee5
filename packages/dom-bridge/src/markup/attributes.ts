// Keeps each element's `data-emit` and `data-do` rules in sync with the attribute's text, the
// element's position in the DOM and its root's bindings.
import { attributeOf, documentOf } from '../dom/nodes.js';
import { findWithin } from '../dom/tree.js';
import { ensure } from '../ensure.js';
import { parseRules, type ParsedRules } from './parse.js';
import {
  bindingsAllowing,
  describeProblem,
  nearestRoot,
  ownerOf,
  reportTo,
  type BoundRoot,
} from './roots.js';
import { BoundRule, fireRules, type RuleHome } from './rule.js';
import { listenElsewhere } from './elsewhere.js';
import type { StageQueue } from './stages.js';
import type { Elsewhere } from './trigger.js';
import type { Binding, Dialect } from './types.js';

export const RULE_ATTRIBUTES = ['data-emit', 'data-do'];

/** The rules of one attribute on one element. Replaced when the attribute's text changes. */
class BoundAttribute implements RuleHome {
  readonly rules: BoundRule[];
  /** The root's bindings as of the last sync. Undefined while the element is not bound. */
  bindings: readonly Binding[] | undefined;
  /**
   * The nearest root bound for either attribute. It handles the element's DOM events for both
   * `data-emit` and `data-do`, so that their rules run in a fixed order.
   */
  host: BoundRoot | undefined;
  #reported: Set<string> | undefined;

  constructor(
    readonly element: Element,
    readonly dialect: Dialect,
    public owner: BoundRoot,
    readonly parsed: ParsedRules,
  ) {
    this.rules = parsed.rules.map((rule) => new BoundRule(this, rule));
  }

  bind(owner: BoundRoot, host: BoundRoot, queue = host.queue): void {
    if (!this.bindings) for (const rule of this.rules) rule.resetCount();
    this.owner = owner;
    this.host = host;
    this.bindings = owner.bindings.get(this.dialect.attribute);

    queue.add('rules', () => {
      if (!this.bindings) return;
      for (const { text, problem } of this.parsed.failures) this.report(text, problem);
      for (const rule of this.rules) {
        const { elsewhere, passive, isOnReady } = rule.trigger;
        if (!elsewhere) for (const type of rule.types) this.host!.listenTo(type, passive);
        if (this.bindings) rule.update(queue);
        if (isOnReady) queue.add('ready', () => this.bindings && rule.announceReady());
      }
      updateElsewhere(this.element);
    });
  }

  release(queue = this.host!.queue): void {
    this.bindings = undefined;
    for (const rule of this.rules) rule.release(queue);
    updateElsewhere(this.element);
  }

  isCurrent(): boolean {
    return synchronize(this.element, this.dialect) === this;
  }

  neighbours(): BoundRule[] {
    return boundRulesOf(this.element);
  }

  report(text: string, problem: unknown, binding?: Binding): void {
    const error = describeProblem(this.dialect.attribute, text, problem);
    if ((this.#reported ??= new Set()).has(error.message)) return;
    this.#reported.add(error.message);
    const bindings = [binding ?? [], this.owner.bindings.get(this.dialect.attribute) ?? []].flat();
    reportTo(bindings, error, this.element);
  }
}

/** Every dialect that has ever been bound, and its attribute records, both indexed by rank. */
const dialects: Dialect[] = [];
const attributesByRank: WeakMap<Element, BoundAttribute>[] = [];

export function addDialect(dialect: Dialect): void {
  dialects[dialect.rank] = dialect;
  attributesByRank[dialect.rank] ??= new WeakMap();
}

/**
 * Syncs an element's attribute record with its text, position and root bindings. An event can get
 * here before the MutationObserver does. There is no `queue` then, so the nearest root's is used.
 */
function synchronize(
  element: Element,
  dialect: Dialect,
  queue?: StageQueue,
): BoundAttribute | undefined {
  const attributes = attributesByRank[dialect.rank]!;
  const text = attributeOf(element, dialect.attribute);
  const owner = text === null ? undefined : ownerOf(element, dialect.attribute);
  const known = attributes.get(element);

  if (known && (!owner || known.parsed.text !== text)) {
    // A detached element keeps its record, so that `ready` does not fire again if it returns.
    if (known.parsed.text !== text) attributes.delete(element);
    known.release(queue);
  }
  if (!owner) return undefined;

  const attribute = ensure(attributes, element, () => {
    const parsed = parseRules(dialect, text!, documentOf(element)!);
    return new BoundAttribute(element, dialect, owner, parsed);
  });
  const host = nearestRoot(element)!;
  if (attribute.bindings !== owner.bindings.get(dialect.attribute) || attribute.host !== host) {
    attribute.bind(owner, host, queue);
  }
  return attribute;
}

export function synchronizeElement(element: Element, queue: StageQueue): void {
  dialects.forEach((dialect) => synchronize(element, dialect, queue));
}

/**
 * Syncs a node and its descendants. With `isUnbinding`, elements left unbound lose their records,
 * so that they start afresh if they are bound again.
 */
export function synchronizeTree(node: Node, queue: StageQueue, isUnbinding = false): void {
  const document = documentOf(node)!;
  dialects.forEach((dialect) => {
    const attributes = attributesByRank[dialect.rank]!;
    let parsed: ParsedRules | undefined;
    findWithin(node, `[${dialect.attribute}]`).forEach((element) => {
      const text = attributeOf(element, dialect.attribute)!;
      if (parsed?.text !== text) parsed = parseRules(dialect, text, document);
      // Most rules need no record until they fire, which keeps binding 10,000 buttons cheap.
      if (parsed.isPlain && !attributes.has(element)) return;
      if (!synchronize(element, dialect, queue) && isUnbinding) attributes.delete(element);
    });
  });
}

/** Syncs an element, and returns its rules for a DOM event in the order that they run. */
export function rulesFor(element: Element, type: string, elsewhere?: Elsewhere): BoundRule[] {
  return dialects
    .flatMap((dialect) => synchronize(element, dialect)?.rules ?? [])
    .filter((rule) => rule.trigger.elsewhere === elsewhere && rule.types.includes(type));
}

/** Returns the rules already bound on an element, without syncing with the DOM first. */
export function boundRulesOf(element: Element): BoundRule[] {
  return attributesByRank.flatMap((attributes) => {
    const attribute = attributes.get(element);
    return attribute?.bindings ? attribute.rules : [];
  });
}

function updateElsewhere(element: Element): void {
  listenElsewhere(element, boundRulesOf(element), (event, elsewhere, hears) =>
    fireRules(rulesFor(element, event.type, elsewhere).filter(hears), event),
  );
}

/** Describes an attribute's rules for debugging tools. Undefined if the attribute is not bound. */
export function describeRules(element: Element, attribute: string): object[] | undefined {
  const dialect = dialects.find((each) => each?.attribute === attribute);
  const bound = dialect && synchronize(element, dialect);
  const facts = bound?.rules.map((rule) => {
    const { names, ...more } = dialect!.describe(rule);
    const unallowed = names.filter((name) => !bindingsAllowing(rule.bindings(), name).length);
    return { text: rule.text, types: rule.trigger.types, unallowed, ...more };
  });
  return facts && [...bound!.parsed.failures, ...facts];
}
