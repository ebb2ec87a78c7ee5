import { attributeOf, documentOf } from '../dom/nodes.js';
import { findWithin } from '../dom/tree.js';
import { ensure } from '../ensure.js';
import { batch } from './batch.js';
import { BoundAttribute } from './bound-attribute.js';
import { fireRules } from './fire.js';
import type { LiveRule } from './live-rule.js';
import { parseRules, type ParsedRules } from './parse.js';
import { setRemoteListeners } from './remote.js';
import { nearestRoot, ownerOf } from './roots.js';
import type { Source } from './trigger.js';
import type { Dialect } from './types.js';

interface Ledger {
  dialect: Dialect;
  attributes: WeakMap<Element, BoundAttribute>;
}

/** One for each dialect that has ever been bound, in order of rank. */
const ledgers: Ledger[] = [];

export function addDialect(dialect: Dialect): void {
  ledgers[dialect.rank] ??= { dialect, attributes: new WeakMap() };
}

/** Brings an element's attribute up to date with its text, its place and its root's bindings. */
function synchronize(element: Element, ledger: Ledger): BoundAttribute | undefined {
  const { dialect, attributes } = ledger;
  const text = attributeOf(element, dialect.attribute);
  const owner = text === null ? undefined : ownerOf(element, dialect);
  const known = attributes.get(element);

  if (known && (!owner || known.parsed.text !== text)) {
    // An element that is only out of the page keeps its record, and so is not `ready` again.
    if (known.parsed.text !== text) attributes.delete(element);
    known.release();
    followRemoteRules(element);
  }
  if (!owner) return undefined;

  const attribute: BoundAttribute = ensure(attributes, element, () => {
    const parsed = parseRules(dialect, text!, documentOf(element)!);
    const isCurrent = () => synchronize(element, ledger) === attribute;
    return new BoundAttribute(element, dialect, owner, parsed, isCurrent);
  });
  const host = nearestRoot(element)!;
  if (attribute.bindings !== owner.bindings.get(dialect) || attribute.host !== host) {
    batch(() => {
      attribute.bind(owner, host);
      followRemoteRules(element);
    });
  }
  return attribute;
}

/** Synchronizes an element whose attributes may have changed. */
export function refreshElement(element: Element): void {
  ledgers.forEach((ledger) => synchronize(element, ledger));
}

/** Synchronizes all at or below a node. With `isUnbinding`, what is left unbound starts afresh. */
export function refreshTree(node: Node, isUnbinding = false): void {
  const document = documentOf(node)!;
  ledgers.forEach((ledger) => {
    const { dialect, attributes } = ledger;
    let parsed: ParsedRules | undefined;
    findWithin(node, `[${dialect.attribute}]`).forEach((element) => {
      const text = attributeOf(element, dialect.attribute)!;
      if (parsed?.text !== text) parsed = parseRules(dialect, text, document);
      // Most rules need no record until they fire, which is what makes 10,000 buttons cheap.
      if (parsed.isPlain && !attributes.has(element)) return;
      if (!synchronize(element, ledger) && isUnbinding) attributes.delete(element);
    });
  });
}

/** An element's rules for a DOM event, as the markup stands now, in the order that they run. */
export function rulesFor(element: Element, type: string, source?: Source): LiveRule[] {
  return ledgers
    .flatMap((ledger) => synchronize(element, ledger)?.rules ?? [])
    .filter((rule) => rule.trigger.source === source && rule.types.includes(type));
}

function followRemoteRules(element: Element): void {
  const rules = ledgers.flatMap(({ attributes }) => {
    const attribute = attributes.get(element);
    return attribute?.bindings ? attribute.rules : [];
  });
  setRemoteListeners(element, rules, (event, source) =>
    fireRules(rulesFor(element, event.type, source), event),
  );
}
