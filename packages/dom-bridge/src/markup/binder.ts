import type { EventBus, Unsubscribe } from '@bellwire/bus';
import {
  coreOf,
  createGate,
  createReporter,
  reportUncaught,
  startUntilAborted,
} from '@bellwire/bus/internal';
import { stopAll } from '../dom/events.js';
import { member } from '../dom/members.js';
import { realmOf, wrongTarget } from '../dom/nodes.js';
import type { Root } from '../dom/tree.js';
import { ensure } from '../ensure.js';
import {
  addDelegation,
  nextOrder,
  removeDelegation,
  type Delegation,
} from '../listen/delegation.js';
import { batch } from './batch.js';
import { addDialect, refreshElement, refreshTree, rulesFor } from './elements.js';
import { USUAL_EVENTS } from './event-names.js';
import { fireRules } from './fire.js';
import { boundRoots, IGNORE, nearestRoot, type BoundRoot } from './roots.js';
import type { Binding, BindOptions, Dialect } from './types.js';

interface Options extends BindOptions {
  bus?: EventBus | undefined;
  events: unknown;
  sanitize?: Binding['sanitize'];
}

/** Adds one binding for an attribute to a root. The one binder under `bindHtml` and `bindActions`. */
export function bind(dialect: Dialect, options: Options): Unsubscribe {
  const { bus, events, sanitize, onError, signal } = options;
  const node = options.root === undefined ? globalThis.document : options.root;
  if (!node || typeof member(node as Root, 'querySelectorAll') !== 'function') {
    wrongTarget('root', 'a document, element or shadow root', node);
  }
  const core = bus === undefined ? undefined : coreOf(bus);
  const reportToBus = (error: unknown, context: object) =>
    core?.report(error, { type: undefined, payload: undefined, ...context });
  const binding: Binding = {
    bus,
    sanitize,
    gate: createGate(events),
    report: createReporter(onError ?? (core ? reportToBus : reportUncaught)),
    hasOwnOnError: !!onError,
  };

  return startUntilAborted(signal, () => {
    addDialect(dialect);
    const root = ensure(boundRoots, node, () => openRoot(node));
    changeBindings(root, dialect, (bindings) => [...bindings, binding]);
    return () =>
      changeBindings(root, dialect, (bindings) => bindings.filter((other) => other !== binding));
  });
}

function changeBindings(
  root: BoundRoot,
  dialect: Dialect,
  change: (bindings: readonly Binding[]) => Binding[],
): void {
  const bindings = change(root.bindings.get(dialect) ?? []);
  if (bindings.length) root.bindings.set(dialect, bindings);
  else root.bindings.delete(dialect);

  batch(() => {
    if (!root.bindings.size) root.close();
    refreshTree(root.node, !bindings.length);
    if (bindings.length) {
      ensure(root.watchers, dialect, () => dialect.watchRoot?.(root.node));
    } else {
      root.watchers.get(dialect)?.();
      root.watchers.delete(dialect);
    }
  });
}

function openRoot(node: Root): BoundRoot {
  const observer = new (realmOf(node).MutationObserver)(followChanges);
  const attributeFilter = ['data-emit', 'data-do', IGNORE];
  observer.observe(node, { subtree: true, childList: true, attributeFilter });

  const stops = new Map<string, () => void>();
  const root: BoundRoot = {
    node,
    bindings: new Map(),
    watchers: new Map(),
    listenTo(type, passive) {
      const isPassive = canBePassive(type) && !!passive;
      ensure(stops, `${type} ${isPassive}`, () => delegateRules(root, type, isPassive));
    },
    close() {
      boundRoots.delete(node);
      followChanges(observer.takeRecords());
      observer.disconnect();
      stopAll(stops.values())();
    },
  };
  for (const type of USUAL_EVENTS) root.listenTo(type);
  return root;
}

/** The usual events never hold up scrolling, and their one listener is there from the start. */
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

function followChanges(records: MutationRecord[]): void {
  batch(() => {
    for (const { attributeName, target, addedNodes, removedNodes } of records) {
      if (attributeName === IGNORE) refreshTree(target);
      else if (attributeName) refreshElement(target as Element);
      for (const node of [...removedNodes, ...addedNodes]) refreshTree(node);
    }
  });
}
