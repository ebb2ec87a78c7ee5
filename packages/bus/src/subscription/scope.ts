import { setDisposer, type DisposableIfKnown } from './unsubscribe.js';

/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging, @typescript-eslint/no-empty-object-type
   -- a class cannot declare a member that depends on the user's `lib` */
export interface Scope extends DisposableIfKnown {}

/**
 * A group of bus and DOM listeners that pause and unsubscribe together. Works with `using`.
 *
 * @example
 * const scope = new Scope();
 * bus.on('cart:add', redraw, { scope });
 * listen(window, 'resize', redraw, { scope });
 * scope.dispose();
 */
export class Scope {
  // Omitted from the .d.ts files, because private members would make the `Scope` types of two
  // copies of this library incompatible.
  /** @internal */
  private readonly controller = new AbortController();
  /** @internal */
  private isPaused = false;

  /**
   * Callbacks to run once, at the next `resume()`.
   * @internal
   */
  readonly resumeListeners = new Set<() => void>();

  /** Aborts when the scope is disposed, so it can end a `fetch` or a link too. */
  readonly signal: AbortSignal = this.controller.signal;

  /** Creates a group of listeners that pause and unsubscribe together. */
  constructor() {
    setDisposer(this, () => this.dispose());
  }

  /** Whether the scope's listeners are missing events, after `pause()`. */
  get paused(): boolean {
    return this.isPaused;
  }

  /** The scope's listeners miss events until `resume()`. */
  pause(): void {
    this.isPaused = true;
  }

  /** Ends a pause. The events that were missed are not delivered. */
  resume(): void {
    this.isPaused = false;
    for (const listener of this.resumeListeners) listener();
    this.resumeListeners.clear();
  }

  /** Unsubscribes the scope's listeners permanently: nothing can join the scope afterwards. */
  dispose(): void {
    this.controller.abort();
  }
}
