import type { EventBus } from '@bellwire/bus';
import type { ParsedAllowList, StopOptions } from '@bellwire/bus/internal';
import type { Root } from '../dom/tree.js';
import type { StageQueue } from './stages.js';
import type { Trigger } from './trigger.js';

/** The options shared by `bindHtml` and `bindActions`. */
export interface BindOptions extends StopOptions {
  /** The node whose markup is bound, including its own attributes. The default is `document`. */
  root?: Document | Element | ShadowRoot | undefined;
  /** Receives errors from invalid rules and payloads. The default is the bus's own `onError`. */
  onError?: ((error: unknown, context: { element: Element }) => void) | undefined;
}

/** One call of `bindHtml` or `bindActions`. */
export interface Binding {
  bus: EventBus | undefined;
  allowList: ParsedAllowList;
  report(error: unknown, context: { element: Element }): void;
  hasOwnOnError: boolean;
  sanitize: ((html: string) => string | object) | undefined;
}

export interface Rule<Effect = unknown> {
  text: string;
  trigger: Trigger;
  effect: Effect;
}

/** A rule on one element, as a dialect sees it. */
export interface RuleInPlace<Effect = unknown> extends Rule<Effect> {
  element: Element;
  root: Root;
  /** The root's bindings for this attribute, as they are now. */
  bindings(): readonly Binding[];
  /** Reports a problem with this rule, unless it has been reported before. */
  report(problem: unknown, binding?: Binding): void;
  /** Fires the rule: applies its `once`, `times` and timing modifiers, then calls `perform`. */
  fire(firing: Firing): void;
  /**
   * Whether the rule is still bound, including DOM changes that the observer has yet to deliver.
   */
  isCurrent(): boolean;
}

export interface Firing {
  payload: unknown;
  event?: Event | undefined;
  /** The payload without the keys of a `command` event, for a schema that refuses those. */
  fallback?: { payload: unknown };
  /** For an `@name` trigger: that name. */
  name?: string;
  /** Whether this is the first payload that the rule gets of a retained name. */
  isFirstValue?: boolean;
  /** Defers a task until the other rules that receive this payload have run. */
  later?: ((task: () => void) => void) | undefined;
  /** For `ready`: the buses that this rule has not emitted on yet. */
  only?: readonly EventBus[] | undefined;
}

/**
 * Something that a rule keeps active while its element is bound, such as a bus subscription. Work
 * for a later stage goes in `queue`.
 */
export interface Attachment {
  /** Called when the rule is bound, and whenever its root or the root's bindings change. */
  update(queue: StageQueue): void;
  replay?(queue: StageQueue): void;
  release(queue: StageQueue): void;
}

/** A batch of changes from a root's MutationObserver. */
export interface Changes {
  /** Nodes that were added, removed or moved, or whose `data-bellwire-ignore` changed. */
  trees: Node[];
  /** The names of the attributes that have changed on each element. */
  attributes: Map<Element, Set<string>>;
}

/** Watches a root's DOM changes on behalf of a dialect, beyond its rules. */
export interface Follower {
  attributes: string[];
  /** Called in the `followers` stage. */
  onChanges(changes: Changes): void;
  stop(): void;
}

/** The part of parsing and binding that is specific to one attribute: what follows `->`. */
export interface Dialect<Effect = unknown> {
  attribute: string;
  /** On one element, the attribute of lower rank runs first. */
  rank: number;
  /** Parses the text after `->`, and throws if it is invalid. */
  parse(text: string, trigger: Trigger, document: Document): Effect;
  readsPayload(effect: Effect): boolean;
  /** The bus name that a rule sends to. */
  nameOf?(effect: Effect): string;
  /** Whether a rule makes its own element fire this type of event. */
  dispatches?(effect: Effect, type: string): boolean;
  /** Whether the rule makes its whole element ignore this event. */
  swallows?(rule: RuleInPlace<Effect>, event: Event): boolean;
  perform(rule: RuleInPlace<Effect>, firing: Firing): void;
  /** For debugging tools: the bus names in a rule and, if it names a target, what that matches. */
  describe(rule: RuleInPlace<Effect>): {
    names: string[];
    targets?: Element[] | undefined;
    /** Only in development: each `$field` that no payload has had, with the keys seen instead. */
    missingFields?: unknown[];
  };
  /** The buses that `perform` would emit on. */
  busesFor?(rule: RuleInPlace<Effect>): EventBus[];
  /** Whether a rule may need attachments. If not, its set-up can wait until it first fires. */
  mayAttach?(rule: Rule<Effect>): boolean;
  attach?(rule: RuleInPlace<Effect>): Attachment[];
  /** Starts a follower, which runs for as long as the root has bindings for this attribute. */
  follow?(root: Root, queue: StageQueue): Follower;
}
