import type { EventBus, Unsubscribe } from '@bellwire/bus';
import {
  parseAllowList,
  createReporter,
  reporterOf,
  reportUncaught,
  startUntilAborted,
} from '@bellwire/bus/internal';
import { stopAll } from '../dom/events.js';
import { realmOf } from '../dom/nodes.js';
import { toRoot, type Root } from '../dom/tree.js';
import { ensure } from '../ensure.js';
import {
  addDelegation,
  nextOrder,
  removeDelegation,
  renewDelegations,
  type Delegation,
} from '../listen/delegation.js';
import {
  addDialect,
  describeRules,
  RULE_ATTRIBUTES,
  rulesFor,
  synchronizeElement,
  synchronizeTree,
} from './attributes.js';
import { followEarlyInput } from './early-input.js';
import { boundRoots, IGNORE, nearestRoot, type BoundRoot } from './roots.js';
import { fireRules } from './rule.js';
import { createStageQueue } from './stages.js';
import { USUAL_EVENTS } from './trigger.js';
import type { Binding, BindOptions, Changes, Dialect } from './types.js';

/** The settings that `bindHtml` and `bindActions` each take from their arguments differently. */
interface Parts {
  bus?: EventBus | undefined;
  events: unknown;
  sanitize?: Binding['sanitize'];
}

/** Adds one binding for an attribute to a root. Implements both `bindHtml` and `bindActions`. */
export function bind(
  dialect: Dialect,
  options: BindOptions,
  { bus, events, sanitize }: Parts,
): Unsubscribe {
  const { onError } = options;
  const node = toRoot(options.root === undefined ? globalThis.document : options.root);
  const busReporter = bus === undefined ? undefined : reporterOf(bus);
  const reportToBus = (error: unknown, context: object) =>
    busReporter?.(error, { type: undefined, payload: undefined, ...context });
  const binding: Binding = {
    bus,
    sanitize,
    allowList: parseAllowList(events),
    report: createReporter(onError ?? (busReporter ? reportToBus : reportUncaught)),
    hasOwnOnError: !!onError,
  };

  return startUntilAborted(options, () => {
    addDialect(dialect);
    const root = ensure(boundRoots, node, () => openRoot(node));
    renewDelegations(node);
    followEarlyInput(binding);
    changeBindings(root, dialect, (bindings) => [...bindings, binding]);
    // Finish binding now, even if the queue is busy: the caller may be a listener triggered by one
    // of this root's `ready` rules, and may emit as soon as this returns.
    root.queue.flushEarlierStages();
    return () =>
      changeBindings(root, dialect, (bindings) => bindings.filter((other) => other !== binding));
  });
}

function changeBindings(
  root: BoundRoot,
  dialect: Dialect,
  change: (bindings: readonly Binding[]) => Binding[],
): void {
  const { attribute } = dialect;
  const { node, followers, queue } = root;
  const bindings = change(root.bindings.get(attribute) ?? []);
  if (bindings.length) root.bindings.set(attribute, bindings);
  else root.bindings.delete(attribute);

  const isNew = !followers.has(attribute);
  if (isNew && dialect.follow) followers.set(attribute, dialect.follow(node, queue));
  const follower = followers.get(attribute);

  if (root.bindings.size) root.observe();
  else root.close();
  if (!bindings.length) {
    followers.delete(attribute);
    follower?.stop();
  }
  queue.add('rules', () => {
    synchronizeTree(node, queue, !bindings.length);
    if (follower && (isNew || !bindings.length)) {
      queue.add('followers', () => follower.onChanges({ trees: [node], attributes: new Map() }));
    }
  });
}

/** Exposes `describeRules` on a bound root, for debugging tools that are bundled separately. */
const READ_RULES = /* @__PURE__ */ Symbol.for('bellwire.rules');

/** Sets up a root, with one MutationObserver that feeds its stage queue. */
function openRoot(node: Root): BoundRoot {
  /** Mutation records that `peekAtChanges` took early, and that still have to be processed. */
  const peeked: MutationRecord[][] = [];
  const deliver = (records: MutationRecord[]) =>
    runStages(root, toChanges([...peeked.splice(0), records].flat()));
  const observer = new (realmOf(node).MutationObserver)(deliver);

  const stops = new Map<string, () => void>();
  const root: BoundRoot = {
    node,
    bindings: new Map(),
    followers: new Map(),
    queue: createStageQueue(),
    observe() {
      const followed = [...root.followers.values()].flatMap(({ attributes }) => attributes);
      const attributeFilter = [...RULE_ATTRIBUTES, IGNORE, ...followed];
      observer.observe(node, { subtree: true, childList: true, attributeFilter });
    },
    peekAtChanges() {
      const records = observer.takeRecords();
      if (records.length && peeked.push(records) === 1) {
        queueMicrotask(() => deliver(observer.takeRecords()));
      }
      const { trees, attributes } = toChanges(records);
      return [...trees, ...attributes.keys()];
    },
    listenTo(type, passive) {
      const isPassive = canBePassive(type) && !!passive;
      ensure(stops, `${type} ${isPassive}`, () => delegateRules(root, type, isPassive));
    },
    close() {
      boundRoots.delete(node);
      Reflect.deleteProperty(node, READ_RULES);
      // Process pending mutations, so that elements which were just removed are released too.
      deliver(observer.takeRecords());
      observer.disconnect();
      stopAll(stops.values())();
    },
  };
  Reflect.defineProperty(node, READ_RULES, { value: describeRules, configurable: true });
  for (const type of USUAL_EVENTS) root.listenTo(type);
  return root;
}

/**
 * The default events (`USUAL_EVENTS`) never block scrolling, so they always use the non-passive
 * listener that every root starts with.
 */
const canBePassive = (type: string) => !USUAL_EVENTS.includes(type);

function delegateRules(root: BoundRoot, type: string, passive: boolean): () => void {
  const delegation: Delegation = {
    order: nextOrder(),
    passive,
    includesRoot: true,
    listenerFor(element) {
      const rules = rulesFor(element, type);
      if (!rules.length || nearestRoot(element) !== root) return undefined;
      const arePassive = canBePassive(type) && rules.every(({ trigger }) => trigger.passive);
      return arePassive === passive ? (event) => fireRules(rules, event) : undefined;
    },
  };
  addDelegation(root.node, type, delegation);
  return () => removeDelegation(root.node, type, delegation);
}

function toChanges(records: MutationRecord[]): Changes {
  const trees = new Set<Node>();
  const attributes: Changes['attributes'] = new Map();
  for (const { attributeName, target, addedNodes, removedNodes } of records) {
    if (attributeName === IGNORE) trees.add(target);
    else if (attributeName) {
      ensure(attributes, target as Element, () => new Set()).add(attributeName);
    } else for (const node of [...removedNodes, ...addedNodes]) trees.add(node);
  }
  return { trees: [...trees], attributes };
}

function runStages(root: BoundRoot, changes: Changes): void {
  const { queue } = root;
  const followers = [...root.followers.values()];
  queue.add('rules', () => {
    for (const [element, names] of changes.attributes) {
      if (RULE_ATTRIBUTES.some((name) => names.has(name))) synchronizeElement(element, queue);
    }
    for (const tree of changes.trees) synchronizeTree(tree, queue);
    for (const follower of followers) queue.add('followers', () => follower.onChanges(changes));
  });
}
