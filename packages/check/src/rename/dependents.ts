// Finds the code that depends on an event's name without spelling it, and so cannot be renamed.
import ts from 'typescript';
import { identify, type Reader } from '../collect/calls.js';
import {
  argumentsOf,
  calleeOf,
  hasBody,
  isAccess,
  isAssignment,
  memberOf,
  unwrap,
  walk,
} from '../collect/syntax.js';
import type { References } from './references.js';

interface Dependent {
  node: ts.Node;
  message: string;
}

const TEXT_TESTS = ['startsWith', 'endsWith', 'includes'] as const;

export function findDependents(
  reader: Reader,
  { holdsName, refersToMap }: References,
  written: Set<ts.Node>,
  [old, name]: [string, string],
): Dependent[] {
  const { code, values, namer } = reader;
  const { checker } = code;
  const found: Dependent[] = [];

  /** For a constant, or a wrapper's argument, that is also a URL, a class or a storage key. */
  function noteOtherUse(node: ts.Node): void {
    if (written.has(unwrap(node))) return;
    const isShared = namer
      .names(values.of(node))
      .some(({ spelling, pieces = [] }) =>
        [spelling?.node, ...pieces].some((each) => each && written.has(each)),
      );
    if (isShared) {
      found.push({
        node,
        message: `This is the same string as the event's name, so it becomes "${name}" too.`,
      });
    }
  }

  function visit(node: ts.Node): void {
    if (ts.isMappedTypeNode(node) && node.nameType && refersToMap(node.typeParameter)) {
      found.push({
        node: node.nameType,
        message: 'These keys are made from the names, so one of them changes.',
      });
    } else if (
      ts.isElementAccessExpression(node) &&
      !ts.isLiteralExpression(node.argumentExpression)
    ) {
      const declaration = checker.getTypeAtLocation(node.expression).getProperty(old)
        ?.declarations?.[0];
      const key = declaration && code.isTheirs(declaration) && ts.getNameOfDeclaration(declaration);
      if (key && !written.has(key) && holdsName(node.argumentExpression)) {
        found.push({ node: key, message: "This key is looked up by the event's name." });
      }
    } else if (isAssignment(node) && isAccess(node.left)) {
      // The user's own variables and fields only pass the name on.
      const target = code.declarationOf(node.left);
      if (!target || !code.isTheirs(target)) noteOtherUse(node.right);
    } else if (ts.isCallExpression(node) && code.calls.has(node)) {
      visitCall(node);
    }
  }

  function visitCall(call: ts.CallExpression): void {
    const callee = unwrap(calleeOf(call));
    const [first] = call.arguments;
    const test = TEXT_TESTS.find((each) => each === memberOf(callee));
    if (
      test &&
      first &&
      ts.isStringLiteralLike(first) &&
      old[test](first.text) !== name[test](first.text) &&
      holdsName((callee as ts.AccessExpression).expression)
    ) {
      found.push({
        node: first,
        message: `This test gives another result for "${name}" than for "${old}".`,
      });
    }
    const declaration = code.calls.get(call);
    const isFollowed = (declaration && hasBody(declaration)) || identify(reader, call);
    const isLog = isAccess(callee) && callee.expression.getText() === 'console';
    if (!isFollowed && !isLog) argumentsOf(call).forEach(noteOtherUse);
  }

  for (const source of code.project.sources) walk(source, visit);
  return found;
}
