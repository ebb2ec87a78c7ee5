// Follows an expression back to where its values are written: through constants, objects, arrays and
// the parameters of the user's own functions.
import ts from 'typescript';
import { ensure } from '../product.js';
import { Callers } from './callers.js';
import type { Code } from './code.js';
import {
  argumentsOf,
  isAccess,
  isInside,
  keyTextOf,
  memberOf,
  outermost,
  returnedBy,
  unwrap,
  type Call,
} from './syntax.js';

export interface Value {
  /** A literal, or the last expression that could be followed. Then only its type is known. */
  node: ts.Node;
  /** The expression that the reader would call the use: a constant's name, or a caller's argument. */
  site: ts.Node;
  /** Set if `node` is not the value itself, but an unknown object or array that holds it. */
  isContainer?: true;
  /** Set if `node` is a member of an object, and the value is its key, or its `[key, value]`. */
  part?: 'key' | 'entry';
}

/** Passes its function on, with the first item of a list as its first argument. */
const ITERATING_METHOD = /^(forEach|map|flatMap|filter|some|every)$/;

const MOST_STEPS = 50_000;
const DEEPEST = 200;

const isChoice = ({ operatorToken: { kind } }: ts.BinaryExpression) =>
  kind === ts.SyntaxKind.QuestionQuestionToken || kind === ts.SyntaxKind.BarBarToken;

export class Values {
  readonly #code: Code;
  readonly #following = new Set<ts.Node>();
  readonly #byParameter = new Map<ts.Node, Value[]>();
  readonly #callers: Callers;
  #steps = 0;
  /** Gives the values of a parameter of a callback that Bellwire calls. */
  readonly #ofCallback: (call: Call) => Value[] | undefined;

  constructor(code: Code, ofCallback: (call: Call) => Value[] | undefined) {
    this.#code = code;
    this.#callers = new Callers(code);
    this.#ofCallback = ofCallback;
  }

  of(expression: ts.Node, from = expression): Value[] {
    const node = unwrap(expression);
    const site = isInside(node, from) ? node : from;
    return this.#step(node, site, () => this.#follow(node, site) ?? [{ node, site }]);
  }

  /** Guards each step against a value that leads back to itself, and against a search with no end. */
  #step(node: ts.Node, site: ts.Node, take: () => Value[]): Value[] {
    if (this.#following.has(node)) return [];
    if (!this.#following.size) this.#steps = 0;
    if (++this.#steps > MOST_STEPS || this.#following.size > DEEPEST) {
      return [{ node, site, isContainer: true }];
    }
    this.#following.add(node);
    const values = take();
    this.#following.delete(node);
    return withoutRepeats(values);
  }

  /** What a spread, such as `...rest`, adds to the list or the object around it. */
  #ofSpread(spread: ts.Node & { expression: ts.Node }, site: ts.Node, key?: string): Value[] {
    return this.#step(spread, site, () => this.ofMember(this.of(spread.expression, site), key));
  }

  ofArgument(call: Call, index: number): Value[] {
    const given = argumentsOf(call);
    const spread = given.slice(0, index + 1).findIndex(ts.isSpreadElement);
    if (spread < 0) return given[index] ? this.of(given[index]) : [];

    const element = given[spread] as ts.SpreadElement;
    const rest = this.#code.declarationOf(unwrap(element.expression));
    if (!rest || !ts.isParameter(rest) || !rest.dotDotDotToken) {
      return this.#ofSpread(element, element, String(index - spread));
    }
    return this.#step(element, element, () => this.#fromCallers(rest, index - spread));
  }

  /** With no key, gives every member or item. */
  ofMember(owners: Value[], key?: string): Value[] {
    return owners.flatMap(({ node, site, isContainer, part }): Value[] => {
      if (part === 'entry' && key === '0') return [{ node, site, part: 'key' }];
      if (!isContainer && ts.isCallExpression(node) && node.arguments[0]) {
        const lister = /^Object\.(keys|entries|values)$/.exec(node.expression.getText())?.[1];
        const objects = lister && this.of(node.arguments[0], site);
        if (objects && lister === 'values') {
          return this.#step(node.expression, site, () => this.ofMember(objects));
        }
        if (objects) return this.#partsOf(objects, lister === 'keys' ? 'key' : 'entry');
      }
      if (!isContainer && ts.isArrayLiteralExpression(node)) {
        const isIndex = key !== undefined && !node.elements.some(ts.isSpreadElement);
        const items = isIndex ? node.elements.slice(+key, +key + 1) : node.elements;
        return items.flatMap((item) =>
          ts.isSpreadElement(item) ? this.#ofSpread(item, site) : this.of(item, site),
        );
      }
      if (isContainer || !(ts.isObjectLiteralExpression(node) || ts.isJsxAttributes(node))) {
        return [{ node, site, isContainer: true }];
      }
      return [...node.properties].flatMap((member): Value[] => {
        if (ts.isSpreadAssignment(member) || ts.isJsxSpreadAttribute(member)) {
          return this.#ofSpread(member, site, key);
        }
        if (key !== undefined && (keyTextOf(member.name) ?? key) !== key) return [];
        if (ts.isShorthandPropertyAssignment(member)) return this.of(member.name, site);
        const { initializer } = member as ts.PropertyAssignment;
        return initializer ? this.of(initializer, site) : [{ node, site, isContainer: true }];
      });
    });
  }

  #partsOf(objects: Value[], part: 'key' | 'entry'): Value[] {
    return objects.flatMap(({ node, site, isContainer }): Value[] => {
      if (isContainer || !ts.isObjectLiteralExpression(node)) {
        return [{ node, site, isContainer: true }];
      }
      return node.properties.flatMap((member) =>
        ts.isSpreadAssignment(member)
          ? this.#step(member, site, () => this.#partsOf(this.of(member.expression, site), part))
          : { node: member, site: member.name, part },
      );
    });
  }

  /** Gives `undefined` for an expression that cannot be followed any further. */
  #follow(node: ts.Node, site: ts.Node): Value[] | undefined {
    const all = (...nodes: ts.Node[]) => nodes.flatMap((each) => this.of(each, site));
    if (ts.isConditionalExpression(node)) return all(node.whenTrue, node.whenFalse);
    if (ts.isBinaryExpression(node)) return isChoice(node) ? all(node.left, node.right) : undefined;
    if (ts.isCallExpression(node)) {
      const isFrozen = memberOf(node.expression) === 'freeze' && node.arguments[0];
      if (isFrozen) return all(isFrozen);
      const callee = this.#code.calls.get(node) as ts.FunctionLikeDeclaration | undefined;
      return callee?.body && !ts.isMethodDeclaration(callee)
        ? all(...returnedBy(callee))
        : undefined;
    }
    if (!ts.isIdentifier(node) && !isAccess(node)) return undefined;
    if (ts.isIdentifier(node) && node.text === 'undefined') return [];

    // A subclass or a constructor may have replaced the field, unless its type is one string.
    const owner = isAccess(node) && unwrap(node.expression);
    const isField =
      owner && (owner.kind === ts.SyntaxKind.ThisKeyword || memberOf(owner) === 'constructor');
    if (isField && !this.#code.checker.getTypeAtLocation(node).isLiteral()) return undefined;

    const declaration = this.#code.declarationOf(node);
    const declared = declaration && this.#ofDeclaration(declaration, site);
    if (declared || ts.isIdentifier(node)) {
      return declared && this.#withChanges(declared, declaration!, node, site);
    }

    const owners = this.of(node.expression, site).map((owner) =>
      isInside(owner.site, node) ? { ...owner, site } : owner,
    );
    return orByType(this.ofMember(owners, memberOf(node)), node, site);
  }

  #withChanges(
    values: Value[],
    declaration: ts.Declaration,
    node: ts.Node,
    site: ts.Node,
  ): Value[] {
    const known = orByType(values, node, site);
    return this.#code.isChanged(declaration) ? [...known, { node, site }] : known;
  }

  #ofDeclaration(declaration: ts.Node, site: ts.Node): Value[] | undefined {
    const { parent, initializer } = declaration as ts.VariableDeclaration;
    const written = () => (initializer ? this.of(initializer, site) : []);

    if (ts.isExportAssignment(declaration)) return this.of(declaration.expression, site);
    if (ts.isEnumMember(declaration)) return initializer && written();
    if (ts.isPropertyDeclaration(declaration)) {
      const flags = ts.getCombinedModifierFlags(declaration);
      const isFixed = flags & (ts.ModifierFlags.Readonly | ts.ModifierFlags.Static);
      return isFixed && initializer ? written() : undefined;
    }
    if (ts.isVariableDeclaration(declaration)) {
      const loop = parent.parent;
      if (ts.isForOfStatement(loop)) return this.ofMember(this.of(loop.expression, site));
      return initializer && written();
    }
    if (ts.isBindingElement(declaration)) {
      const owners = !declaration.dotDotDotToken && this.#ofDeclaration(parent.parent, site);
      const key = ts.isArrayBindingPattern(declaration.parent)
        ? String(declaration.parent.elements.indexOf(declaration))
        : keyTextOf(declaration.propertyName ?? declaration.name);
      return owners ? [...this.ofMember(owners, key), ...written()] : undefined;
    }
    if (!ts.isParameter(declaration) || declaration.dotDotDotToken) return undefined;
    const passed = this.#fromIteration(declaration, site) ?? this.#ofParameter(declaration);
    return [...passed, ...written()];
  }

  #fromIteration(parameter: ts.ParameterDeclaration, site: ts.Node): Value[] | undefined {
    const call = outermost(parameter.parent).parent;
    if (!ts.isCallExpression(call) || parameter.parent.parameters[0] !== parameter) {
      return undefined;
    }
    const callee = call.expression;
    return isAccess(callee) && ITERATING_METHOD.test(memberOf(callee) ?? '')
      ? this.ofMember(this.of(callee.expression, site))
      : this.#ofCallback(call);
  }

  #ofParameter(parameter: ts.ParameterDeclaration): Value[] {
    if (!this.#byParameter.has(parameter)) {
      // So that a function which calls itself finds nothing more.
      this.#byParameter.set(parameter, []);
      this.#byParameter.set(parameter, this.#fromCallers(parameter));
    }
    return this.#byParameter.get(parameter)!;
  }

  /** `offset` picks one of a rest parameter's arguments. */
  #fromCallers(parameter: ts.ParameterDeclaration, offset = 0): Value[] {
    const callee = parameter.parent;
    const index = callee.parameters
      .filter(({ name }) => keyTextOf(name) !== 'this')
      .indexOf(parameter);
    const { calls, isOpen } = this.#callers.of(callee);
    const values = calls.flatMap((call) => this.ofArgument(call, index + offset));
    return isOpen ? [...values, { node: parameter, site: parameter, isContainer: true }] : values;
  }
}

/** Wrappers that call each other several times would otherwise multiply their values. */
function withoutRepeats(values: Value[]): Value[] {
  if (values.length < 2) return values;
  const sites = new Map<ts.Node, Set<ts.Node>>();
  return values.filter(({ node, site }) => {
    const seen = ensure(sites, node, () => new Set());
    return !seen.has(site) && seen.add(site);
  });
}

/** Replaces what could not be found with the expression that asked, whose type says more. */
function orByType(values: Value[], node: ts.Node, site: ts.Node): Value[] {
  const known = values.filter(({ isContainer }) => !isContainer);
  return known.length < values.length ? [...known, { node, site }] : values;
}
