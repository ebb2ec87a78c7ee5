// Any value as text of a bounded length. Cycles, huge values and throwing getters do no harm.

const MOST_ITEMS = 100;

interface Budget {
  /** Characters left. */
  left: number;
  /** With none, all goes on one line. */
  indent: string;
  ancestors: unknown[];
  deepest: number;
}

export const cut = (text: string, length: number) =>
  text.length > length ? `${text.slice(0, length)}…` : text;

/** One line. */
export function preview(value: unknown, length = 120): string {
  return cut(write(value, { left: length, indent: '', ancestors: [], deepest: 3 }), length);
}

const WHOLE = { left: 10_000, deepest: 8 };

/** What `format` gives, on one line. */
export const toLongLine = (value: unknown): string =>
  write(value, { ...WHOLE, indent: '', ancestors: [] });

/** Many lines. */
export function format(value: unknown): string {
  const line = preview(value, 70);
  if (!line.includes('…')) return line;
  return write(value, { ...WHOLE, indent: '  ', ancestors: [] });
}

/** An event's name, which may be a symbol. */
export const nameOf = (type: string | symbol): string => cut(String(type), 200);

export function messageOf(error: unknown): string {
  try {
    const { name, message } = error as Error;
    return typeof message === 'string' ? cut(`${name}: ${message}`, 500) : preview(error);
  } catch {
    return preview(error);
  }
}

/** As a selector would name it, such as `<button#save.primary>`. */
export function describeElement({ localName, id, classList }: Element): string {
  const classes = classList?.length ? `.${classList[0]}` : '';
  return `<${localName}${typeof id === 'string' && id ? `#${id}` : ''}${classes}>`;
}

function write(value: unknown, budget: Budget): string {
  try {
    const text = writeLeaf(value, budget);
    if (text === undefined) return writeObject(value as object, budget);
    budget.left -= text.length;
    return text;
  } catch {
    return '(unreadable)';
  }
}

const kindOf = (value: unknown) =>
  Object.prototype.toString.call(value).slice('[object '.length, -1);

function writeLeaf(value: unknown, { left, ancestors }: Budget): string | undefined {
  if (typeof value === 'string') return JSON.stringify(cut(value, Math.max(left, 20)));
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return `ƒ ${cut(String(value.name), 50)}()`;
  if (typeof value !== 'object' || !value) return String(value);
  if (ancestors.includes(value)) return '(circular)';

  const kind = kindOf(value);
  if (kind === 'Date') return (value as Date).toJSON() ?? 'Invalid Date';
  if (kind === 'Error' || kind === 'DOMException') return messageOf(value);
  if (kind === 'RegExp' || kind === 'URL') return cut(String(value), 200);
  if (kind.endsWith('Element')) return describeElement(value as Element);
  if (kind === 'File') return `File ${JSON.stringify((value as File).name)}`;
  if (ArrayBuffer.isView(value) || kind === 'ArrayBuffer') {
    return `${kind}(${(value as ArrayBuffer).byteLength} bytes)`;
  }
}

function writeObject(value: object, budget: Budget): string {
  const kind = kindOf(value);
  const isList = Array.isArray(value) || kind === 'Set';
  const [open, close] = isList ? '[]' : '{}';
  const label = kind === 'Object' || kind === 'Array' ? '' : `${kind} `;
  const { ancestors, indent, deepest } = budget;
  if (ancestors.length >= deepest) return `${label}${open}…${close}`;

  ancestors.push(value);
  const items = [];
  try {
    for (const writeItem of itemsOf(value, kind, isList)) {
      if (budget.left <= 0 || items.length === MOST_ITEMS) {
        items.push('…');
        break;
      }
      budget.left -= 2;
      items.push(writeItem(budget));
    }
  } finally {
    ancestors.pop();
  }
  if (!items.length) return label + open + close;
  if (!indent) return isList ? `${label}[${items.join(', ')}]` : `${label}{ ${items.join(', ')} }`;
  const margin = indent.repeat(ancestors.length);
  return `${label}${open}\n${items.map((item) => margin + indent + item).join(',\n')}\n${margin}${close}`;
}

function* itemsOf(
  value: object,
  kind: string,
  isList: boolean,
): Generator<(budget: Budget) => string> {
  if (isList) {
    for (const item of value as unknown[]) yield (budget) => write(item, budget);
  } else if (kind === 'Map') {
    for (const [key, item] of value as Map<unknown, unknown>) {
      yield (budget) => `${write(key, budget)} => ${write(item, budget)}`;
    }
  } else {
    for (const key of Object.keys(value)) {
      yield (budget) => {
        const name = cut(key, 100);
        budget.left -= name.length;
        try {
          return `${name}: ${write(value[key as never], budget)}`;
        } catch {
          return `${name}: (throws)`;
        }
      };
    }
  }
}
