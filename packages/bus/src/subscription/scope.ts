import { setDisposer, type DisposableIfKnown } from './unsubscribe.js';

/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging, @typescript-eslint/no-empty-object-type
   -- a class cannot declare a member that depends on the user's `lib` */
export interface Scope extends DisposableIfKnown {}

/**
 * A group of listeners, on buses and in the DOM, that pause and end together. `using` ends it too.
 *
 * @example
 * const scope = new Scope();
 * bus.on('cart:add', redraw, { scope });
 * listen(window, 'resize', redraw, { scope });
 * scope.dispose();
 */
export class Scope {
  // Left out of the declarations, where a private member would make each copy's `Scope` another type.
  /** @internal */
  private readonly controller = new AbortController();
  /** @internal */
  private isPaused = false;

  /**
   * Called once each, at the next `resume()`.
   * @internal
   */
  readonly resumeListeners = new Set<() => void>();

  /** Aborts when the scope is disposed, so it can end a `fetch` or a link too. */
  readonly signal: AbortSignal = this.controller.signal;

  constructor() {
    setDisposer(this, () => this.dispose());
  }

  get paused(): boolean {
    return this.isPaused;
  }

  /** The scope's listeners miss events until `resume()`. */
  pause(): void {
    this.isPaused = true;
  }

  resume(): void {
    this.isPaused = false;
    for (const listener of this.resumeListeners) listener();
    this.resumeListeners.clear();
  }

  /** Unsubscribes the scope's listeners, for good: nothing can join it afterwards. */
  dispose(): void {
    this.controller.abort();
  }
}
