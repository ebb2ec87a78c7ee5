import type { EventBus } from '@bellwire/bus';
import { Lifecycle } from '@bellwire/bus/internal';
import { forwardedFrom } from '../dom/labels.js';
import { isNonActivating } from '../dom/marks.js';
import { attributeOf, isElement } from '../dom/nodes.js';
import { hasAttribute, tagOf, type Root } from '../dom/tree.js';
import { ensure } from '../ensure.js';
import { comesFrom } from '../listen/targets.js';
import { afterListeners } from './after.js';
import { postponed } from './early-marks.js';
import { namesBehind } from './echoes.js';
import { readFiring } from './payload.js';
import type { BoundRoot } from './roots.js';
import type { StageQueue } from './stages.js';
import { usualEventOf, type Trigger } from './trigger.js';
import type { Attachment, Binding, Dialect, Firing, Rule, RuleInPlace } from './types.js';

/** The attribute that a rule belongs to. */
export interface RuleHome {
  element: Element;
  dialect: Dialect;
  /** The root that owns the attribute, or its last owner if it has been released. */
  owner: BoundRoot;
  report(text: string, problem: unknown, binding?: Binding): void;
  isCurrent(): boolean;
  /** All the rules on the element, of both attributes. */
  neighbours(): BoundRule[];
}

/** One rule on one element, with its count, timer and attachments. */
export class BoundRule implements RuleInPlace {
  readonly text: string;
  readonly trigger: Trigger;
  readonly effect: unknown;
  readonly element: Element;

  readonly #home: RuleHome;
  #lifecycle: Lifecycle<Firing> | undefined;
  #attachments: Attachment[] | undefined;
  #ready: { root: Root; served: EventBus[] } | undefined;

  constructor(home: RuleHome, { text, trigger, effect }: Rule) {
    this.#home = home;
    this.element = home.element;
    this.text = text;
    this.trigger = trigger;
    this.effect = effect;
  }

  get root(): Root {
    return this.#home.owner.node;
  }

  get types(): string[] {
    return this.trigger.types ?? [usualEventOf(this.element)];
  }

  /** The bus name that the rule sends to, if any. */
  get name(): string | undefined {
    return this.#home.dialect.nameOf?.(this.effect);
  }

  /** False while no binding allows the name that the rule sends to. */
  get isAllowed(): boolean {
    return this.#home.dialect.busesFor?.(this).length !== 0;
  }

  get isSpent(): boolean {
    return this.#lifecycle?.remaining === 0;
  }

  bindings(): readonly Binding[] {
    return this.#home.owner.bindings.get(this.#home.dialect.attribute) ?? [];
  }

  report(problem: unknown, binding?: Binding): void {
    this.#home.report(this.text, problem, binding);
  }

  isCurrent(): boolean {
    return this.#home.isCurrent();
  }

  /** Whether any rule on the element makes it fire this type of event. */
  isDispatchedHere(type: string): boolean {
    return this.#home
      .neighbours()
      .some((rule) => rule.#home.dialect.dispatches?.(rule.effect, type));
  }

  swallows(event: Event): boolean {
    return !!this.#home.dialect.swallows?.(this, event);
  }

  /** Reads the payload now. If that throws, reports the error and returns `undefined`. */
  prepare(event?: Event): Firing | undefined {
    try {
      const isWanted = this.#home.dialect.readsPayload(this.effect);
      return isWanted ? readFiring(this.element, event) : { payload: undefined, event };
    } catch (problem) {
      this.report(problem);
    }
  }

  fire(firing: Firing): void {
    const { times, schedule } = this.trigger;
    this.#lifecycle ??= new Lifecycle({ times, schedule }, (due: Firing) => {
      if (this.bindings().length && (!schedule || this.isCurrent())) this.#perform(due);
    });
    // A scheduled call runs on its own timer, so it cannot be batched with other rules by `later`.
    this.#lifecycle.run(schedule ? { ...firing, later: undefined } : firing);
  }

  update(queue: StageQueue): void {
    this.#attachments ??= this.#home.dialect.attach?.(this);
    this.#attachments?.forEach((attachment) => attachment.update(queue));
  }

  /** Applies retained payloads to this rule again, for `refresh`. */
  replay(queue: StageQueue): void {
    this.#attachments?.forEach((attachment) => attachment.replay?.(queue));
  }

  /** Fires `ready` once. It fires again only for a bus that is bound to the same root later. */
  announceReady(): void {
    const { dialect } = this.#home;
    const buses = dialect.busesFor?.(this);
    if (buses?.length === 0) {
      // No binding allows the name yet, but the next module to load may add one. If there is still
      // none after a microtask, performing the rule reports the error.
      return queueMicrotask(() => {
        if (this.isCurrent() && !dialect.busesFor!(this).length) {
          this.#perform({ payload: undefined });
        }
      });
    }

    const served = this.#ready?.served ?? [];
    const only = buses?.filter((bus) => !served.includes(bus));
    if (this.#ready && (this.#ready.root !== this.root || !only?.length)) return;
    this.#ready = { root: this.root, served: [...served, ...(only ?? [])] };
    const firing = this.prepare();
    if (firing) this.fire({ ...firing, only });
  }

  /** Cancels any scheduled call and releases the attachments. */
  release(queue: StageQueue): void {
    // An unscheduled rule is not stopped, so that it still fires for an event that was already
    // being dispatched when its element was removed.
    if (this.trigger.schedule) this.#lifecycle?.stop();
    for (const attachment of this.#attachments?.splice(0) ?? []) attachment.release(queue);
    this.#attachments = undefined;
  }

  resetCount(): void {
    this.#lifecycle = undefined;
  }

  #perform(firing: Firing): void {
    try {
      this.#home.dialect.perform(this, firing);
    } catch (problem) {
      this.report(problem);
    }
  }
}

/** Runs one element's rules for a DOM event. */
export function fireRules(rules: BoundRule[], event: Event): void {
  const due = rules.filter((rule) => applyModifiers(rule, event) && !postponed.has(rule, event));
  if (due.some((rule) => rule.swallows(event))) return;
  fireTogether(
    due.filter(({ trigger }) => !trigger.after),
    event,
  );
  const late = due.filter(({ trigger }) => trigger.after);
  if (late.length) afterListeners(event, () => fireTogether(late, event));
}

/** Reads every payload before running any rule, so that one rule cannot alter another's payload. */
function fireTogether(rules: BoundRule[], event: Event): void {
  const firings = rules.map((rule) => rule.prepare(event));
  firings.forEach((firing, index) => firing && rules[index]!.fire(firing));
}

export function passesFilters(rule: BoundRule, event: Event): boolean {
  const { trigger, element } = rule;
  const { self, isKey, except, state } = trigger;
  if (
    isNonActivating(event) ||
    (event.target !== element && (self || (!trigger.elsewhere && isOwnKind(rule, event))))
  ) {
    return false;
  }
  if (isKey?.(event) === false || (except && comesFrom(event, [except]))) return false;
  if (state && newStateOf(event) !== state) return false;
  if (trigger.plain && !isPlain(event as MouseEvent)) return false;
  const echoed = namesBehind(event);
  return !(echoed && (trigger.skipsEchoes || echoed.includes(rule.name!)));
}

/** Applies the rule's filters, `prevent` and `stop`. Returns whether the rule should run. */
export function applyModifiers(rule: BoundRule, event: Event): boolean {
  if (!passesFilters(rule, event)) return false;
  const { trigger, isSpent } = rule;
  const { prevent, stop, passive } = trigger;
  // Prevented even after `once` is used up, or a second submit would put the fields in the URL.
  if (event.type === 'submit' && !passive && !closesDialog(event)) event.preventDefault();
  if (isSpent) return false;
  if (prevent) event.preventDefault();
  if (stop) event.stopPropagation();
  return !(trigger.skipsRepeats && (event as KeyboardEvent).repeat) && isFirstOfPress(rule, event);
}

/**
 * True if the element fires this type of event itself, so that one bubbling from a descendant
 * should be ignored. For example, a file input's `cancel` bubbles to the dialog around it.
 */
function isOwnKind(rule: BoundRule, { type, target }: Event): boolean {
  if (type.startsWith('bellwire:')) return rule.isDispatchedHere(type);
  const { element } = rule;
  const tag = tagOf(element);
  if (/^(before)?toggle$/.test(type)) {
    return /^(dialog|details)$/.test(tag) || hasAttribute(element, 'popover');
  }
  if (tag === 'dialog') return type === 'cancel' || type === 'close';
  return (
    tag === 'form' &&
    isElement(target) &&
    tagOf(target) === 'form' &&
    (type === 'submit' || type === 'reset')
  );
}

/** Any other click is the browser's, such as Ctrl+click to open a link in a new tab. */
const isPlain = ({ button, ctrlKey, metaKey, shiftKey, altKey }: MouseEvent) =>
  !(button || ctrlKey || metaKey || shiftKey || altKey);

const rulesByClick = new WeakMap<Event, Set<BoundRule>>();

/** Makes a rule fire once per press, although a label forwards a second click to its control. */
function isFirstOfPress(rule: BoundRule, event: Event): boolean {
  if (event.type !== 'click') return true;
  ensure(rulesByClick, event, () => new Set()).add(rule);
  const original = forwardedFrom(event);
  return !(original && rulesByClick.get(original)?.has(rule));
}

/** Reads `newState`. In browsers without `ToggleEvent`, uses the `open` attribute of `details`. */
function newStateOf({ newState, type, target }: Event & Partial<ToggleEvent>): string | undefined {
  if (newState !== undefined || type !== 'toggle' || !isElement(target)) return newState;
  if (tagOf(target) === 'details') return hasAttribute(target, 'open') ? 'open' : 'closed';
}

function closesDialog(event: Event): boolean {
  const { submitter, target } = event as SubmitEvent;
  const method =
    (submitter && attributeOf(submitter, 'formmethod')) ??
    (isElement(target) ? attributeOf(target, 'method') : undefined);
  return method?.toLowerCase() === 'dialog';
}
