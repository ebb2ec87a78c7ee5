/** Adds nothing in projects whose `lib` has no `Symbol.dispose`, so they still compile. */
export type DisposableIfKnown = SymbolConstructor extends {
  readonly dispose: infer Key extends symbol;
}
  ? { [Dispose in Key]: () => void }
  : object;

/** Stops a subscription. Safe to call twice, and works with `using`. */
export type Unsubscribe = (() => void) & DisposableIfKnown;

/**
 * Lets `using` end something. Where an engine has no `Symbol.dispose`, compilers look under the
 * registered symbol. The key is read each time, since a polyfill may load after this module.
 */
export function setDisposer<Target extends object>(
  target: Target,
  dispose: () => void,
): Target & DisposableIfKnown {
  (target as Record<symbol, unknown>)[Symbol.dispose ?? Symbol.for('Symbol.dispose')] = dispose;
  return target as Target & DisposableIfKnown;
}

export const toUnsubscribe = (stop: () => void): Unsubscribe => setDisposer(stop, stop);
