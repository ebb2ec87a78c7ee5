interface Store<Key, Value> {
  get(key: Key): Value | undefined;
  set(key: Key, value: Value): unknown;
}

/** A map's value for a key, made and stored on first use. */
export function ensure<Key, Value>(
  store: Store<Key, Value>,
  key: NoInfer<Key>,
  create: () => NoInfer<Value>,
): Value {
  let value = store.get(key);
  if (value === undefined) store.set(key, (value = create()));
  return value;
}
