import type { EventBus } from '@bellwire/bus';
import type { ParsedAllowList, StopOptions } from '@bellwire/bus/internal';
import type { Root } from '../dom/tree.js';
import type { StageQueue } from './stages.js';
import type { Trigger } from './trigger.js';

/** The options that both binders take. */
export interface BindOptions extends StopOptions {
  /** Whose markup is bound, itself included. The default is `document`. */
  root?: Document | Element | ShadowRoot | undefined;
  /** Gets bad rules and payloads. The default is the bus's own `onError`. */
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
  /** Takes a firing through the rule's count and scheduler, to `perform`. */
  fire(firing: Firing): void;
  /** Whether the rule still stands, counting changes that the observer has yet to tell of. */
  isCurrent(): boolean;
}

export interface Firing {
  payload: unknown;
  event?: Event;
  /** Puts a task off until the other rules that have this payload have run. */
  later?: ((task: () => void) => void) | undefined;
  /** For `ready`: the buses that have not had it yet. */
  only?: readonly EventBus[] | undefined;
}

/** What a rule keeps going while its element is bound. Any work for a later stage goes in `queue`. */
export interface Attachment {
  /** Called at first, and whenever the root or its bindings change. */
  update(queue: StageQueue): void;
  replay?(queue: StageQueue): void;
  release(queue: StageQueue): void;
}

/** What a root's observer has seen. */
export interface Changes {
  /** Nodes that have come, gone or moved, or under which markup has begun or ceased to count. */
  trees: Node[];
  /** The names of the attributes that have changed on each element. */
  attributes: Map<Element, Set<string>>;
}

/** What follows a root's changes beyond its rules. */
export interface Follower {
  attributes: string[];
  /** Called in the `followers` stage. */
  onChanges(changes: Changes): void;
  stop(): void;
}

/** What one attribute adds to the shared parser and binder: the part after `->`. */
export interface Dialect<Effect = unknown> {
  attribute: string;
  /** On one element, the attribute of lower rank runs first. */
  rank: number;
  /** Throws for text that it cannot read. */
  parse(text: string, trigger: Trigger, document: Document): Effect;
  readsPayload(effect: Effect): boolean;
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
  /** Whether a rule may have attachments. One that cannot costs nothing until it fires. */
  mayAttach?(rule: Rule<Effect>): boolean;
  attach?(rule: RuleInPlace<Effect>): Attachment[];
  /** Runs while a root has bindings for this attribute. */
  follow?(root: Root, queue: StageQueue): Follower;
}
