import { wrongArgument } from '@bellwire/bus/internal';
import { documentOf, toElement } from '../dom/nodes.js';
import { findAll, treeOf } from '../dom/tree.js';
import { nearestRoot } from '../markup/roots.js';
import { parseTarget, resolveTarget, type Target } from './target.js';

/**
 * The elements that a `data-do` target on this element would act on.
 *
 * @example
 * const [details] = select(button, 'closest(.card) find(.details)');
 */
export function select(element: Element, target: string): Element[] {
  const document = documentOf(toElement(element))!;
  if (typeof target !== 'string') wrongArgument('target', 'a selector or steps', target);
  let parsed: Target;
  try {
    parsed = parseTarget(target.trim(), document);
  } catch (problem) {
    wrongArgument('target', `a selector or steps (${(problem as Error).message})`, target);
  }
  const root = nearestRoot(element, 'data-do')?.node ?? treeOf(element);
  return resolveTarget(element, parsed, (selector) => findAll(root, selector));
}
