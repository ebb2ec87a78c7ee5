// Follows an expression back to where its values are written: through constants, objects, arrays and
// the parameters of the user's own functions.
import ts from 'typescript';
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

const isChoice = ({ operatorToken: { kind } }: ts.BinaryExpression) =>
  kind === ts.SyntaxKind.QuestionQuestionToken || kind === ts.SyntaxKind.BarBarToken;

export class Values {
  readonly #code: Code;
  readonly #following = new Set<ts.Node>();
  readonly #byParameter = new Map<ts.Node, Value[] | undefined>();
  /** Gives the values of a parameter of a callback that Bellwire calls. */
  readonly #ofCallback: (call: Call, callback: ts.Node) => Value[] | undefined;

  constructor(code: Code, ofCallback: (call: Call, callback: ts.Node) => Value[] | undefined) {
    this.#code = code;
    this.#ofCallback = ofCallback;
  }

  of(expression: ts.Node, from = expression): Value[] {
    const node = unwrap(expression);
    const site = isInside(node, from) ? node : from;
    // A value that leads back to itself adds nothing new.
    if (this.#following.has(node)) return [];
    this.#following.add(node);
    const values = this.#follow(node, site) ?? [{ node, site }];
    this.#following.delete(node);
    return values;
  }

  ofArgument(call: Call, index: number): Value[] {
    const given = argumentsOf(call);
    const spread = given.slice(0, index + 1).findIndex(ts.isSpreadElement);
    if (spread < 0) return given[index] ? this.of(given[index]) : [];

    const list = unwrap((given[spread] as ts.SpreadElement).expression);
    const rest = this.#code.declarationOf(list);
    const passed = rest && ts.isParameter(rest) && this.#fromCallers(rest, index - spread);
    return passed || this.ofMember(this.of(list), String(index - spread));
  }

  /** With no key, gives every member or item. */
  ofMember(owners: Value[], key?: string): Value[] {
    return owners.flatMap(({ node, site, isContainer, part }): Value[] => {
      if (part === 'entry' && key === '0') return [{ node, site, part: 'key' }];
      if (!isContainer && ts.isCallExpression(node) && node.arguments[0]) {
        const lister = /^Object\.(keys|entries|values)$/.exec(node.expression.getText())?.[1];
        const objects = lister && this.of(node.arguments[0], site);
        if (objects && lister === 'values') return this.ofMember(objects);
        if (objects) return this.#partsOf(objects, lister === 'keys' ? 'key' : 'entry');
      }
      if (!isContainer && ts.isArrayLiteralExpression(node)) {
        const isIndex = key !== undefined && !node.elements.some(ts.isSpreadElement);
        const items = isIndex ? node.elements.slice(+key, +key + 1) : node.elements;
        return items.flatMap((item) =>
          ts.isSpreadElement(item)
            ? this.ofMember(this.of(item.expression, site))
            : this.of(item, site),
        );
      }
      if (isContainer || !(ts.isObjectLiteralExpression(node) || ts.isJsxAttributes(node))) {
        return [{ node, site, isContainer: true }];
      }
      return [...node.properties].flatMap((member): Value[] => {
        if (ts.isSpreadAssignment(member) || ts.isJsxSpreadAttribute(member)) {
          return this.ofMember(this.of(member.expression, site), key);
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
          ? this.#partsOf(this.of(member.expression, site), part)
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
    // `this.name` is not followed to the constructor's parameter, since a method may change it.
    if (!ts.isParameter(declaration) || ts.isParameterPropertyDeclaration(declaration, parent)) {
      return undefined;
    }
    if (declaration.dotDotDotToken) return undefined;
    const passed = this.#fromIteration(declaration, site) ?? this.#ofParameter(declaration);
    return passed && [...passed, ...written()];
  }

  #fromIteration(parameter: ts.ParameterDeclaration, site: ts.Node): Value[] | undefined {
    const callback = outermost(parameter.parent);
    const call = callback.parent;
    if (!ts.isCallExpression(call) || parameter.parent.parameters[0] !== parameter) {
      return undefined;
    }
    const callee = call.expression;
    return isAccess(callee) && ITERATING_METHOD.test(memberOf(callee) ?? '')
      ? this.ofMember(this.of(callee.expression, site))
      : this.#ofCallback(call, callback);
  }

  #ofParameter(parameter: ts.ParameterDeclaration): Value[] | undefined {
    if (!this.#byParameter.has(parameter)) {
      // So that a function which calls itself finds nothing more.
      this.#byParameter.set(parameter, []);
      this.#byParameter.set(parameter, this.#fromCallers(parameter));
    }
    return this.#byParameter.get(parameter);
  }

  /** `offset` picks one of a rest parameter's arguments. */
  #fromCallers(parameter: ts.ParameterDeclaration, offset = 0): Value[] | undefined {
    const code = this.#code;
    const callee = parameter.parent;
    const index = callee.parameters
      .filter(({ name }) => keyTextOf(name) !== 'this')
      .indexOf(parameter);
    // A function that is given a type, as in `const send: Send = …`, is called by that type.
    const isExpression = ts.isArrowFunction(callee) || ts.isFunctionExpression(callee);
    const typed = isExpression
      ? code.functionOf(code.checker.getContextualType(callee))
      : undefined;
    const isByType = typed && typed !== callee && code.isTheirs(typed);
    const calls = [...code.callersOf(callee), ...code.callersOf(isByType ? typed : undefined)];

    // A callback or a method that nothing is seen to call is called by someone else.
    const isPlain =
      ts.isFunctionDeclaration(callee) || ts.isVariableDeclaration(outermost(callee).parent);
    if (!calls.length && (!isPlain || typed)) return undefined;
    const values = calls.flatMap((call) => this.ofArgument(call, index + offset));
    if (code.isHandedOn(callee)) {
      values.push({ node: parameter, site: parameter, isContainer: true });
    }
    // Wrappers that call each other several times would otherwise multiply their values.
    return [
      ...new Map(
        values.map((value) => [`${idOf(value.node)} ${idOf(value.site)}`, value]),
      ).values(),
    ];
  }
}

const idOf = (node: ts.Node) => `${node.getSourceFile().fileName}:${node.pos}:${node.kind}`;

/** Replaces what could not be found with the expression that asked, whose type says more. */
function orByType(values: Value[], node: ts.Node, site: ts.Node): Value[] {
  const known = values.filter(({ isContainer }) => !isContainer);
  return known.length < values.length ? [...known, { node, site }] : values;
}
