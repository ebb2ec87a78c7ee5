import type ts from 'typescript';
import type { Markup, Page } from '../find/page.js';
import type { Place, TextFile } from '../find/text-file.js';
import type { Rule } from '../product.js';
import type { Name } from './name.js';

export const ROLES = [
  'declares',
  'emits',
  'listens',
  'requests',
  'responds',
  'state',
  'carries',
  'allows',
  'other',
] as const;

export type Role = (typeof ROLES)[number];

/** The side of a name that code which we cannot see may be on. */
export type End = 'sends' | 'hears';

/** One name that an expression or a rule may stand for. */
export interface Naming {
  name: Name;
  /** Where it is used. For a wrapper, that is in the caller. */
  place: Place;
  /** The function, component or element around that place. */
  within: string | undefined;
  /** Where the whole name is written, which may be in a constant. Undefined if it is computed. */
  spelling?: Spelling | undefined;
  /** The strings that a computed name is joined from. */
  pieces?: ts.Node[] | undefined;
  /** Only its type allows this name, so it can prevent a warning but never cause one. */
  isGuess?: boolean | undefined;
  /** Written with a `*`, and not computed. */
  isPattern?: boolean | undefined;
}

export interface Spelling extends Place {
  /** Undefined in HTML. */
  node?: ts.Node | undefined;
}

export interface Use extends Naming {
  role: Role;
  /** The function, option or attribute, such as `connect`, `retain` or `data-emit`. */
  via: string;
  /** The bus's event map. Undefined if the bus is untyped or unknown. */
  map?: ts.Type | undefined;
  /** What may be at the far side of a link or a binding. */
  ends?: readonly End[] | undefined;
  isDefault?: boolean | undefined;
  hasSchema?: boolean | undefined;
  /** The file with the call, which differs from `place` for a wrapper. */
  calledIn?: TextFile | undefined;
}

export type Attribute = 'data-emit' | 'data-do';

/** One rule of an attribute. */
export interface WrittenRule {
  attribute: Attribute;
  place: Place;
  /** The start of the element, above which a `bellwire-ignore` can be written. */
  elementPlace: Place;
  /** Undefined in JSX, which can be shown on any page. */
  page: Page | undefined;
  /** Undefined if too little is known of the element to read its payload. */
  element: Markup | undefined;
  /** Undefined if the rule is invalid. */
  rule: Rule | undefined;
  problem: string | undefined;
  /** Set if part of the attribute is computed or left to a template. */
  isComputed: boolean;
  uses: Use[];
}
