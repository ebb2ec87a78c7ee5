/**
 * Copies options to a plain object. Spreading or comparing the original would miss inherited
 * properties and class getters, such as an `AbortController`'s `signal`.
 */
export function toPlainOptions<Options extends object>(options: Options): Options {
  if (Object.getPrototypeOf(options) === Object.prototype) return options;
  const plain: Record<string, unknown> = {};
  for (
    let owner: object | null = options;
    owner;
    owner = Object.getPrototypeOf(owner) as object | null
  ) {
    // The `in` check also skips what every object inherits, such as `constructor`.
    for (const key of Object.getOwnPropertyNames(owner)) {
      if (!(key in plain)) plain[key] = options[key as never];
    }
  }
  return plain as Options;
}
