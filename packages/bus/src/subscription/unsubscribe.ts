/** Resolves to nothing in projects whose `lib` has no `Symbol.dispose`, so they still compile. */
type DisposableIfKnown = SymbolConstructor extends { readonly dispose: infer Key extends symbol }
  ? { [Dispose in Key]: () => void }
  : unknown;

/** Stops a subscription. Safe to call twice, and works with `using`. */
export type Unsubscribe = (() => void) & DisposableIfKnown;

export function toUnsubscribe(stop: () => void): Unsubscribe {
  if (Symbol.dispose) (stop as Unsubscribe)[Symbol.dispose] = stop;
  return stop as Unsubscribe;
}
