// The rules on HTML elements in JSX.
import ts from 'typescript';
import type { Markup } from '../find/page.js';
import { IGNORE } from '../product.js';
import type { Reader } from './calls.js';
import { DIALECTS, rulesIn } from './rules.js';
import { isIntrinsic } from './code.js';
import { unwrap } from './syntax.js';
import type { Attribute, WrittenRule } from './types.js';

/** The value of an attribute that is computed, written as a template would. */
const COMPUTED_VALUE = '{{}}';

export function rulesInJsx({ code, values, namer }: Reader): WrittenRule[] {
  return code.jsxAttributes.flatMap(({ name, initializer, parent: { parent: opening } }) => {
    const attribute = name.getText() as Attribute;
    if (!initializer || !Object.hasOwn(DIALECTS, attribute) || isIgnored(opening)) return [];
    // A component decides for itself which element gets the attribute.
    const element = toMarkup(ts.isJsxOpeningElement(opening) ? opening.parent : opening);
    const elementPlace = code.placeOf(opening)!;

    return namer
      .names(values.of(initializer))
      .flatMap(({ name, place, spelling, within, isGuess }) => {
        const isInJsx = spelling?.node && ts.isJsxAttribute(spelling.node.parent);
        const value = isInJsx ? name.map(decodeEntities) : name;
        const rules = rulesIn({
          attribute,
          value,
          place,
          spelling,
          within,
          elementPlace,
          page: undefined,
          element,
        });
        const asGuess = (rule: WrittenRule) => ({
          ...rule,
          isComputed: true,
          uses: rule.uses.map((use) => ({ ...use, isGuess })),
        });
        return isGuess ? rules.map(asGuess) : rules;
      });
  });
}

const ENTITIES: Record<string, string> = { gt: '>', lt: '<', amp: '&', quot: '"', apos: "'" };

/** TypeScript leaves them in a JSX attribute's text. */
const decodeEntities = (text: string) =>
  text.replace(/&(\w+);/g, (entity, name: string) => ENTITIES[name] ?? entity);

const isIgnored = (opening: ts.JsxOpeningLikeElement) =>
  !!ts.findAncestor(
    opening,
    (node) =>
      !!openingOf(node)?.attributes.properties.some(({ name }) => name?.getText() === IGNORE),
  );

const openingOf = (node: ts.Node) =>
  ts.isJsxElement(node) ? node.openingElement : ts.isJsxSelfClosingElement(node) ? node : undefined;

/** Has only the children that are always there. Undefined if a spread may add any attribute. */
function toMarkup(node: ts.Node): Markup | undefined {
  const opening = openingOf(node);
  if (!opening || !isIntrinsic(opening)) return undefined;
  const attributes = new Map<string, string>();
  for (const attribute of opening.attributes.properties) {
    if (!ts.isJsxAttribute(attribute)) return undefined;
    const value = attribute.initializer && unwrap(attribute.initializer);
    const text = !value
      ? ''
      : ts.isStringLiteralLike(value)
        ? decodeEntities(value.text)
        : COMPUTED_VALUE;
    attributes.set(attribute.name.getText().toLowerCase(), text);
  }
  const children = ts.isJsxElement(node)
    ? node.children.flatMap((child) => toMarkup(child) ?? [])
    : [];
  return { tag: opening.tagName.getText(), attributes, children };
}
