// Keeps each element's `data-emit` and `data-do` bound, as its text, place and root change.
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
import { listenAtSources } from './sources.js';
import type { StageQueue } from './stages.js';
import type { Source } from './trigger.js';
import type { Binding, Dialect } from './types.js';

/** The rules of one attribute on one element. It lasts as long as the attribute's text. */
class BoundAttribute implements RuleHome {
  readonly rules: BoundRule[];
  /** The bindings that it was last brought up to. Missing while the element is not bound. */
  bindings: readonly Binding[] | undefined;
  /** The nearest root of any attribute. It hears the element's events for both, in one order. */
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
        const { source, passive, isOnReady } = rule.trigger;
        if (!source) for (const type of rule.types) this.host!.listenTo(type, passive);
        if (this.bindings) rule.update(queue);
        if (isOnReady) queue.add('ready', () => this.bindings && rule.announceReady());
      }
      updateSources(this.element);
    });
  }

  release(queue = this.host!.queue): void {
    this.bindings = undefined;
    for (const rule of this.rules) rule.release(queue);
    updateSources(this.element);
  }

  isCurrent(): boolean {
    return synchronize(this.element, this.dialect) === this;
  }

  report(text: string, problem: unknown, binding?: Binding): void {
    const error = describeProblem(this.dialect.attribute, text, problem);
    if ((this.#reported ??= new Set()).has(error.message)) return;
    this.#reported.add(error.message);
    const bindings = [binding ?? [], this.owner.bindings.get(this.dialect.attribute) ?? []].flat();
    reportTo(bindings, error, this.element);
  }
}

/** Each dialect that has ever been bound, and its attributes, by rank. */
const dialects: Dialect[] = [];
const attributesByRank: WeakMap<Element, BoundAttribute>[] = [];

export function addDialect(dialect: Dialect): void {
  dialects[dialect.rank] = dialect;
  attributesByRank[dialect.rank] ??= new WeakMap();
}

/**
 * Brings an element's attribute up to date with its text, its place and its root's bindings. An
 * event can get here before the observer does. It brings no `queue`, so the nearest root's is used.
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
    // An element that is only out of the page keeps its record, and so is not `ready` again.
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

/** Synchronizes all at or below a node. With `isUnbinding`, what is left unbound starts afresh. */
export function synchronizeTree(node: Node, queue: StageQueue, isUnbinding = false): void {
  const document = documentOf(node)!;
  dialects.forEach((dialect) => {
    const attributes = attributesByRank[dialect.rank]!;
    let parsed: ParsedRules | undefined;
    findWithin(node, `[${dialect.attribute}]`).forEach((element) => {
      const text = attributeOf(element, dialect.attribute)!;
      if (parsed?.text !== text) parsed = parseRules(dialect, text, document);
      // Most rules need no record until they fire, which is what makes 10,000 buttons cheap.
      if (parsed.isPlain && !attributes.has(element)) return;
      if (!synchronize(element, dialect, queue) && isUnbinding) attributes.delete(element);
    });
  });
}

/** An element's rules for a DOM event, as the markup stands now, in the order that they run. */
export function rulesFor(element: Element, type: string, source?: Source): BoundRule[] {
  return dialects
    .flatMap((dialect) => synchronize(element, dialect)?.rules ?? [])
    .filter((rule) => rule.trigger.source === source && rule.types.includes(type));
}

/** An element's rules that are bound already, without taking in any change to the markup. */
export function boundRulesOf(element: Element): BoundRule[] {
  return attributesByRank.flatMap((attributes) => {
    const attribute = attributes.get(element);
    return attribute?.bindings ? attribute.rules : [];
  });
}

function updateSources(element: Element): void {
  listenAtSources(element, boundRulesOf(element), (event, source, hears) =>
    fireRules(rulesFor(element, event.type, source).filter(hears), event),
  );
}

/** For debugging tools: the facts of an attribute's rules. Missing if no binding covers it. */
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
