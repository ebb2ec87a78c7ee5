import { checkOptions, partsOf, wrongArgument } from '@bellwire/bus/internal';
import { documentOf, isSelector } from '../dom/nodes.js';
import { createKeyTest, type KeyTest } from './keys.js';
import { flatten, referenceTo, toTarget, type Place } from './targets.js';
import type { ListenOptions } from './types.js';

/** The validated options of one `listen` call. Elements are held weakly, to avoid memory leaks. */
export interface Settings extends Omit<ListenOptions, 'except' | 'key'> {
  except: Place[];
  isKey: KeyTest | undefined;
  /** Used to detect duplicate calls: equal option values give arrays with equal items. */
  signature: unknown[];
}

export function readSettings(options: ListenOptions, targets: EventTarget[]): Settings {
  checkOptions(options, 'listen');
  const { delegate, outside, preventDefault, id, signal, scope, once, times, schedule } = options;
  const { capture, stopPropagation, repeat } = options;
  const keys = options.key === undefined ? undefined : [options.key].flat();
  const passive = preventDefault ? false : options.passive;
  const except = flatten(options.except ?? []).map((place) =>
    typeof place === 'string' ? place : referenceTo(toTarget(place)),
  );

  if (delegate !== undefined && typeof delegate !== 'string' && typeof delegate !== 'function') {
    wrongArgument('delegate', 'a selector or a function', delegate);
  }
  if (typeof delegate === 'string' && /:scope/i.test(delegate)) {
    wrongArgument('delegate', 'a selector without :scope, which never matches here', delegate);
  }
  if (outside && delegate) wrongArgument('delegate', 'left out with outside', delegate);

  const selectors = [delegate, ...except].filter((place) => typeof place === 'string');
  if (targets[0] && (outside || delegate || selectors.length)) {
    const document =
      documentOf(targets[0]) ??
      wrongArgument('a target', 'a node or window for delegate, except or outside', targets[0]);
    for (const selector of selectors) {
      if (!isSelector(document, selector)) wrongArgument('a selector', 'valid CSS', selector);
    }
  }

  const flags = [outside, capture, preventDefault, stopPropagation, repeat ?? true].map(Boolean);
  const count = once ? 1 : (times ?? Infinity);
  const timing = partsOf(schedule)?.signature;
  // Options are copied by name, because a spread would miss inherited properties and getters, such
  // as an `AbortController`'s `signal`.
  return {
    ...{ delegate, outside, preventDefault, id, signal, scope, once, times, schedule },
    ...{ capture, stopPropagation, repeat },
    passive,
    except,
    isKey: keys && createKeyTest(keys),
    signature: [flags, passive, delegate, except, keys, id, signal, scope, count, timing],
  };
}

/** Whether two option values are the same, comparing arrays by item. */
export function isSameOption(first: unknown, second: unknown): boolean {
  return Array.isArray(first) && Array.isArray(second)
    ? first.length === second.length &&
        first.every((item, index) => isSameOption(item, second[index]))
    : Object.is(first, second);
}
