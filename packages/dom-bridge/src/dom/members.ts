/**
 * Reads a member past anything that shadows it. A form's fields become its own properties
 * (`<input name="id">`), and so do a document's named forms and images.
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
 * Writes a member past anything that shadows it, such as a setter that a framework has put on a field.
 * A member that only the object itself has, as a custom element's property may be, shadows nothing.
 */
export function setMember(target: object, key: string, value: unknown): void {
  const prototype = Object.getPrototypeOf(target) as object;
  Reflect.set(key in prototype ? prototype : target, key, value, target);
}

type Method = (...parameters: never[]) => unknown;

/** Calls a method past anything that shadows it. */
export function call<Key extends string, Target extends Record<Key, Method>>(
  target: Target,
  key: Key,
  ...parameters: Parameters<Target[Key]>
): ReturnType<Target[Key]> {
  return Reflect.apply(member(target, key), target, parameters) as ReturnType<Target[Key]>;
}
