import { partsOf, type LifecycleOptions } from '@bellwire/bus/internal';

export interface HookOptions extends LifecycleOptions {
  /** With `false`, nothing is subscribed. */
  enabled?: boolean | undefined;
}

/**
 * One hook's subscription. It lasts while renders ask for the same thing, and so through
 * StrictMode's second mount and a hidden Activity, which only stop and start it.
 */
export abstract class Subscription<Handler, Options extends HookOptions> {
  /** That of the latest committed render. Missing before the first, and after unmounting. */
  handler: Handler | undefined = undefined;
  /** How often the handler has been called, for `once` and `times`. */
  protected calls = 0;
  private unsubscribe: (() => void) | undefined = undefined;
  private hasBeenReleased = false;
  /** Released, but with its timer kept for a moment. */
  private isLingering = false;

  /** The options are replaced at each commit, for those that are functions. */
  constructor(public options: Options | undefined) {}

  protected abstract subscribe(options: Options | undefined): () => void;

  /** Subscribes, unless that is done, disabled or spent. */
  start(): void {
    this.isLingering = false;
    if (this.unsubscribe) return;
    let { options } = this;
    if (options) {
      const { enabled = true, once, times = Infinity, ...rest } = options;
      const left = (once ? 1 : times) - this.calls;
      if (!enabled || (this.calls && !left)) return;
      options = { ...rest, times: left } as Options;
    }
    this.unsubscribe = this.subscribe(options);
  }

  stop(): void {
    this.unsubscribe?.();
    this.unsubscribe = undefined;
    this.isLingering = false;
  }

  /** Stops, but lets a scheduled call survive StrictMode, whose first release is undone at once. */
  release(): void {
    if (this.hasBeenReleased || !this.options?.schedule || !this.handler) return this.stop();
    this.hasBeenReleased = this.isLingering = true;
    queueMicrotask(() => this.isLingering && this.stop());
  }

  /** Counts one call, and gives the handler, unless the component has gone. */
  protected takeHandler(): Handler | undefined {
    if (this.isLingering || !this.handler) return void this.stop();
    this.calls++;
    return this.handler;
  }
}

const NONE = {};

/** Whether two renders' options mean the same, though they were written inline. */
export function isSameOptions(one: object = NONE, other: object = NONE): boolean {
  return one === other || (covers(one, other) && covers(other, one));
}

function covers(options: HookOptions, other: HookOptions): boolean {
  for (const key in options) {
    if (!isSameValue(meaningOf(options, key), meaningOf(other, key))) return false;
  }
  return true;
}

function meaningOf(options: HookOptions, key: string): unknown {
  const { enabled = true, schedule } = options;
  return key === 'enabled'
    ? !!enabled
    : key === 'schedule'
      ? partsOf(schedule)?.signature
      : options[key as never];
}

/** Arrays compare by item. Functions are all the same, since the latest is the one that is used. */
export function isSameValue(one: unknown, other: unknown): boolean {
  return Array.isArray(one) && Array.isArray(other)
    ? one.length === other.length && one.every((item, index) => isSameValue(item, other[index]))
    : Object.is(one, other) || (typeof one === 'function' && typeof other === 'function');
}
