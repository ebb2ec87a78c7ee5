/** The lexical layer of rules. Every function here is one pass, so parsing takes linear time. */

const CLOSERS: Record<string, string> = { '(': ')', '[': ']' };

/** Stops a rule from being read. The parser adds the attribute and the rule to the message. */
export function fail(problem: string): never {
  throw new SyntaxError(problem);
}

/**
 * Gives the text's outline: the same length, with all that is in brackets, in quotes or escaped
 * turned into `_`. A search of the outline finds only the separators that count.
 */
function scan(text: string, previous: string): { outline: string; problem: string | undefined } {
  const awaited: string[] = [];
  let outline = '';
  let quote: string | undefined;
  let problem: string | undefined;

  for (let index = 0; index < text.length; index++) {
    const character = text[index]!;
    let isShown = false;
    if (character === '\\') {
      if (++index < text.length) outline += '_';
      else problem ??= 'expected a character after the backslash';
    } else if (quote) {
      if (character === quote) quote = undefined;
    } else if ((character === '"' || character === "'") && '(,='.includes(previous)) {
      quote = character;
    } else {
      if (character === awaited.at(-1)) awaited.pop();
      else if (character === ')' || character === ']') {
        problem ??= `expected a bracket to open before ${character}`;
      }
      isShown = !awaited.length;
      if (character in CLOSERS) awaited.push(CLOSERS[character]!);
    }
    outline += isShown ? character : '_';
    if (character.trim()) previous = character;
  }

  const unclosed = quote ?? awaited.at(-1);
  return { outline, problem: problem ?? (unclosed && `expected a closing ${unclosed}`) };
}

export function checkBalance(text: string): void {
  const { problem } = scan(text, ' ');
  if (problem) fail(problem);
}

/** Splits outside brackets and quotes, and trims. `previous` is what stood before the text. */
export function split(text: string, separator: string, previous = ' '): string[] {
  let start = 0;
  return scan(text, previous)
    .outline.split(separator)
    .map((part) => {
      // Trimmed by the outline, where an escaped space is not white.
      const from = start + part.length - part.trimStart().length;
      start += part.length + separator.length;
      return text.slice(from, from + part.trim().length);
    });
}

/** A `name`, a `name(argument)` or a comma. */
interface Word {
  name: string;
  /** All that is between the brackets, as written. */
  argument: string | undefined;
  end: number;
}

/** Reads words as they are asked for, since what follows an action's may be CSS. */
export function* readWords(text: string): Generator<Word, undefined> {
  const { outline } = scan(text, ' ');
  const pattern = /(\s*)(?:,|([^\s(,]+)(?:\s*\((_*)\))?)/y;
  for (let start = 0; start < text.length; start = pattern.lastIndex) {
    const [, space = '', name = ',', argument] =
      pattern.exec(outline) ?? fail('expected a name before the bracket');
    const from = start + space.length;
    const end = pattern.lastIndex;
    yield {
      name: unescape(text.slice(from, from + name.length)),
      argument: argument && text.slice(end - 1 - argument.length, end - 1).trim(),
      end,
    };
  }
}

export function splitArguments(argument: string | undefined): string[] {
  return argument ? split(argument, ',', '(') : [];
}

const unescape = (text: string) => text.replace(/\\(.)/gs, '$1');

/** What is between the quotes of a wholly quoted argument, or else the argument. */
export function unquote(argument: string): string {
  return /^(["'])((?:\\.|(?!\1)[^\\])*)\1$/s.exec(argument)?.[2] ?? argument;
}

/** An argument as plain text. */
export const toText = (argument: string): string => unescape(unquote(argument));

/** A table's entry for a keyword in any letter case. */
export function lookUp<Entry>(table: Record<string, Entry>, keyword: string): Entry | undefined {
  const key = keyword.toLowerCase();
  return Object.hasOwn(table, key) ? table[key] : undefined;
}

/** As `lookUp`, for a keyword that has to be there. */
export function demand<Entry>(table: Record<string, Entry>, keyword: string, kind: string): Entry {
  return (
    lookUp(table, keyword) ??
    fail(`unknown ${kind} "${keyword}"; expected one of ${Object.keys(table).join(', ')}`)
  );
}
