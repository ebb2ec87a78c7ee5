import { partsOf, type LifecycleOptions } from '@bellwire/bus/internal';

export interface HookOptions extends LifecycleOptions {
  /** With `false`, nothing is subscribed. */
  enabled?: boolean | undefined;
}

/**
 * One hook's subscription, reused for as long as renders pass equivalent arguments. It survives
 * StrictMode's remount and a hidden `<Activity>`, which only stop and restart it.
 */
export abstract class Subscription<Handler, Options extends HookOptions> {
  /** The latest committed render's handler. Undefined before the first commit and after unmount. */
  handler: Handler | undefined = undefined;
  /** How often the handler has been called, for `once` and `times`. */
  protected calls = 0;
  private unsubscribe: (() => void) | undefined = undefined;
  private hasBeenReleased = false;
  /** True between `release` and its deferred stop, while a scheduled call's timer is kept alive. */
  private isLingering = false;

  // The effects are made once, so that a render allocates none of them.
  readonly dependencies = [this];
  readonly onGone = (): void => void (this.handler = undefined);

  /**
   * In the layout phase, so that a parent hears its children's `useEffect`. This clean-up also runs
   * when the component suspends again, so it stops only if `onGone` has run.
   */
  readonly inLayout = (): (() => void) => {
    this.start();
    return () => void (this.handler ?? this.stop());
  };

  /** Only a passive clean-up tells a hidden Activity from a suspended component. */
  readonly inPassive = (): (() => void) => {
    this.start();
    return () => this.release();
  };

  /** `options` is replaced on each commit, so that function options are never stale closures. */
  constructor(public options: Options | undefined) {}

  protected abstract subscribe(options: Options | undefined): () => void;

  /** Subscribes, unless already subscribed, disabled, or `once` or `times` is used up. */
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

  /**
   * Stops the subscription. With a scheduler, the first release waits a microtask, so that a
   * pending call survives StrictMode's immediate unmount and remount.
   */
  release(): void {
    if (this.hasBeenReleased || !this.options?.schedule || !this.handler) return this.stop();
    this.hasBeenReleased = this.isLingering = true;
    queueMicrotask(() => this.isLingering && this.stop());
  }

  /** Counts a call and returns the handler. If released or unmounted, stops the subscription. */
  protected takeHandler(): Handler | undefined {
    if (this.isLingering || !this.handler) return void this.stop();
    this.calls++;
    return this.handler;
  }
}

const NONE = {};

/** Compares two renders' options by value, so that inline options do not cause a resubscribe. */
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

/** Arrays are compared by item. Any two functions count as equal, as the latest is always used. */
export function isSameValue(one: unknown, other: unknown): boolean {
  return Array.isArray(one) && Array.isArray(other)
    ? one.length === other.length && one.every((item, index) => isSameValue(item, other[index]))
    : Object.is(one, other) || (typeof one === 'function' && typeof other === 'function');
}
