import { join } from 'node:path';
import { format } from 'prettier';
import typescript from 'typescript';
import { expect, it } from 'vitest';
import { createProgram, repository } from './support/compile.js';
import { ENTRIES } from './support/entries.js';

const INTRODUCTION = `# API listing

Every export of every entry, with the types that they are made of. This is the compatibility promise:
a test writes this page from the built declarations, and fails when they differ. To announce a change,
run \`npx vitest run test/api.test.ts --update\` and commit the result.`;

const path = join(repository, 'examples/entries.ts');
const program = createProgram(
  [],
  {},
  new Map([[path, ENTRIES.map((entry) => `import '${entry}';`).join('')]]),
);
const checker = program.getTypeChecker();
const printer = typescript.createPrinter({ removeComments: true });

const resolve = (symbol) =>
  symbol.flags & typescript.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
const byName = (one, other) => one.name.localeCompare(other.name, 'en');
const statementOf = (node) => (typescript.isVariableDeclaration(node) ? node.parent.parent : node);

/** Whether we declare it, at the top of a file. */
const isOurs = ({ declarations = [] }) =>
  declarations.some(
    (node) =>
      typescript.isSourceFile(statementOf(node).parent ?? node) &&
      !node.getSourceFile().fileName.includes('node_modules'),
  );

async function codeOf(symbols) {
  const print = (node) =>
    printer.printNode(typescript.EmitHint.Unspecified, statementOf(node), node.getSourceFile());
  const text = symbols.map(({ declarations }) => declarations.map(print).join('\n')).join('\n\n');
  return `\`\`\`ts\n${await format(text, { parser: 'typescript', singleQuote: true, printWidth: 100 })}\`\`\``;
}

/** The types of ours that these refer to, at any remove. */
function supportOf(exported) {
  const reached = new Set(exported);
  const visit = (node) => {
    const symbol = typescript.isIdentifier(node) && checker.getSymbolAtLocation(node);
    if (symbol && isOurs(resolve(symbol))) reached.add(resolve(symbol));
    node.forEachChild(visit);
  };
  for (const symbol of reached) symbol.declarations.forEach(visit);
  return [...reached].filter((symbol) => !exported.has(symbol));
}

it('describes every overload of every function and method, since signature help shows no other', () => {
  const exported = program.getSourceFile(path).statements.flatMap(({ moduleSpecifier }) => {
    const entry = checker.getSymbolAtLocation(moduleSpecifier);
    return entry ? checker.getExportsOfModule(entry).map(resolve) : [];
  });
  const members = exported
    .filter(({ name }) => /^(EventBus|Scope|State|BusContext|Recording)$/.test(name))
    .flatMap((symbol) => checker.getDeclaredTypeOfSymbol(symbol).getProperties());
  const isDescribed = (subject) => subject.getDocumentationComment(checker).length > 0;
  const undescribed = [...exported, ...members].filter((symbol) => {
    const type = checker.getTypeOfSymbol(symbol);
    const overloads = [...type.getCallSignatures(), ...type.getConstructSignatures()];
    const isProperty = overloads.length === 1 && isDescribed(symbol);
    return !symbol.name.startsWith('__@') && !isProperty && !overloads.every(isDescribed);
  });
  expect(members.length).toBeGreaterThan(30);
  expect(undescribed.map(({ name }) => name)).toEqual([]);
});

it('exports what docs/api.md lists', async () => {
  const sections = [INTRODUCTION];
  const listed = new Set();

  for (const { moduleSpecifier } of program.getSourceFile(path).statements) {
    const entry = checker.getSymbolAtLocation(moduleSpecifier);
    const exported = entry ? checker.getExportsOfModule(entry).sort(byName) : [];
    const fresh = exported.map(resolve).filter((symbol) => !listed.has(symbol));
    for (const symbol of fresh) listed.add(symbol);

    sections.push(`## \`${moduleSpecifier.text}\``);
    sections.push(`Exports: ${exported.map(({ name }) => `\`${name}\``).join(', ') || 'nothing'}.`);
    if (fresh.length) sections.push(await codeOf(fresh));
  }
  sections.push('## Types that are not exported', await codeOf(supportOf(listed).sort(byName)));

  await expect(`${sections.join('\n\n')}\n`).toMatchFileSnapshot('../docs/api.md');
});
