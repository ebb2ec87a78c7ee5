/**
 * Options that can be spread and compared. Both would miss what is inherited or is a getter of a
 * class, as the signal of an `AbortController` is.
 */
export function toPlainOptions<Options extends object>(options: Options): Options {
  if (Object.getPrototypeOf(options) === Object.prototype) return options;
  const plain: Record<string, unknown> = {};
  for (
    let owner: object | null = options;
    owner;
    owner = Object.getPrototypeOf(owner) as object | null
  ) {
    // That leaves out what every object has, such as `constructor`.
    for (const key of Object.getOwnPropertyNames(owner)) {
      if (!(key in plain)) plain[key] = options[key as never];
    }
  }
  return plain as Options;
}
