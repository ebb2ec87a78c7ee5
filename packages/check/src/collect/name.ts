/**
 * The fixed parts of a name, between which any text may come. So `['cart:add']` is a whole name, and
 * `['cart:', '']` is the pattern `cart:*` or the template `cart:${action}`.
 */
export type Name = readonly string[];

export const ANY_NAME: Name = ['', ''];

export const isWhole = (name: Name): boolean => name.length === 1;

export const isAnyName = (name: Name): boolean => !isWhole(name) && !name.join('');

export const textOf = (name: Name): string => name.join('*');

export function concatenate(start: Name, end: Name): Name {
  const parts = [...start.slice(0, -1), start.at(-1)! + end[0]!, ...end.slice(1)];
  return parts.filter((part, index) => part || index === 0 || index === parts.length - 1);
}

export function covers(name: Name, text: string): boolean {
  if (isWhole(name)) return name[0] === text;
  if (!text.startsWith(name[0]!)) return false;
  let from = name[0]!.length;
  for (const part of name.slice(1, -1)) {
    const index = text.indexOf(part, from);
    if (index < 0) return false;
    from = index + part.length;
  }
  return text.slice(from).endsWith(name.at(-1)!);
}
