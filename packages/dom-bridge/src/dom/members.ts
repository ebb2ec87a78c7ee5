/**
 * Reads a property, guarding against DOM clobbering. A form's fields shadow its built-in properties
 * (`<input name="id">`), and a document's named forms and images do the same.
 */
export function member<Target extends object, Key extends keyof Target>(
  target: Target,
  key: Key,
): Target[Key] {
  const value = target[key];
  return typeof value === 'object' && Object.hasOwn(target, key)
    ? Reflect.get(Object.getPrototypeOf(target) as Target, key, target)
    : value;
}

/**
 * Writes a property through the prototype, bypassing any setter that a framework has put on the
 * element. A property that exists only on the object, as on some custom elements, is set directly.
 */
export function setMember(target: object, key: string, value: unknown): void {
  const prototype = Object.getPrototypeOf(target) as object;
  Reflect.set(key in prototype ? prototype : target, key, value, target);
}

type Method = (...parameters: never[]) => unknown;

/** Calls a method, guarding against DOM clobbering as `member` does. */
export function call<Key extends string, Target extends Record<Key, Method>>(
  target: Target,
  key: Key,
  ...parameters: Parameters<Target[Key]>
): ReturnType<Target[Key]> {
  return Reflect.apply(member(target, key), target, parameters) as ReturnType<Target[Key]>;
}
