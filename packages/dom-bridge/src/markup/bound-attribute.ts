import { afterBatch } from './batch.js';
import { LiveRule, type RuleHome } from './live-rule.js';
import type { ParsedRules } from './parse.js';
import type { BoundRoot } from './roots.js';
import type { Binding, Dialect } from './types.js';

const LONGEST_QUOTE = 200;

/** The rules of one attribute on one element. It lasts as long as the attribute's text. */
export class BoundAttribute implements RuleHome {
  readonly rules: LiveRule[];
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
    readonly isCurrent: () => boolean,
  ) {
    this.rules = parsed.rules.map((rule) => new LiveRule(this, rule));
  }

  bind(owner: BoundRoot, host: BoundRoot): void {
    if (!this.bindings) for (const rule of this.rules) rule.resetCount();
    this.owner = owner;
    this.host = host;
    this.bindings = owner.bindings.get(this.dialect);

    for (const { types, trigger } of this.rules) {
      if (!trigger.source) for (const type of types) host.listenTo(type, trigger.passive);
    }
    // Put off twice over: a retained payload finds every element bound, and `ready` finds every
    // rule subscribed.
    afterBatch(() => {
      for (const { text, problem } of this.parsed.failures) this.report(text, problem);
      for (const rule of this.rules) {
        if (this.bindings) rule.update();
        if (rule.trigger.isOnReady) afterBatch(() => this.bindings && rule.announceReady());
      }
    });
  }

  release(): void {
    this.bindings = undefined;
    for (const rule of this.rules) rule.release();
  }

  report(text: string, problem: unknown, binding?: Binding): void {
    const quote = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
    const detail = String((problem as Error | undefined)?.message ?? problem);
    const message = `Bellwire: ${this.dialect.attribute}="${quote}": ${detail.replace('Bellwire: ', '')}`;
    if ((this.#reported ??= new Set()).has(message)) return;
    this.#reported.add(message);

    const candidates = [binding ?? [], this.owner.bindings.get(this.dialect) ?? []].flat();
    const reporter = candidates.find(({ hasOwnOnError }) => hasOwnOnError) ?? candidates[0];
    reporter?.report(new TypeError(message, { cause: problem }), { element: this.element });
  }
}
