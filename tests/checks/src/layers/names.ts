import { join, relative, sep } from 'node:path'
import ts from 'typescript'

/** Other packages' files, and those that declare what is stored, sent, or handed to another library. */
const OUTWARD = [
  '../',
  'protocol/',
  'persist/layout.ts',
  'persist/news.ts',
  'persist/edits/edit.ts',
  'devtools/',
  'inspection/report.ts',
  'hot/events.ts',
  'redux/types.ts',
  'redux/bundler-proxy.ts',
]

/**
 * The property names in the core that its build must leave as they are, each with one file that shows why: those that
 * the public types, the platform, another library, a message or stored data has too, and those spelt in a string.
 */
export function namesToKeep(core: string): Map<string, string> {
  const { config } = ts.readConfigFile(join(core, 'tsconfig.json'), (file) => ts.sys.readFile(file))
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, core)
  const program = ts.createProgram(fileNames, options)
  const checker = program.getTypeChecker()
  const kept = new Map<string, string>()
  const pathOf = (node: ts.Node): string =>
    relative(join(core, 'src'), node.getSourceFile().fileName).replaceAll(sep, '/')
  /** A type in a cast or in a `declare` describes someone else's object. */
  const describesForeign = (node: ts.Node): boolean =>
    ts.isTypeElement(node) &&
    !!ts.findAncestor(
      node,
      (outer) =>
        ts.isAsExpression(outer) ||
        (ts.isVariableStatement(outer) &&
          !!outer.modifiers?.some(({ kind }) => kind === ts.SyntaxKind.DeclareKeyword)),
    )
  const isOurs = (declaration: ts.Node): boolean =>
    !OUTWARD.some((path) => pathOf(declaration).startsWith(path)) && !describesForeign(declaration)

  /** Where the property that a name stands for is declared. Nothing, if the name is no property's. */
  function declarationsOf(name: ts.Identifier): readonly ts.Node[] | undefined {
    const { parent } = name
    const within = (type?: ts.Type): ts.Node[] =>
      (type?.isUnion() ? type.types : [type]).flatMap(
        (part) => part?.getProperty(name.text)?.declarations ?? [],
      )
    const typeOf = (node: ts.Node): ts.Type =>
      checker.getApparentType(checker.getTypeAtLocation(node).getNonNullableType())
    if (ts.isPropertyAccessExpression(parent))
      return parent.name === name ? within(typeOf(parent.expression)) : undefined
    if (ts.isBindingElement(parent) && ts.isObjectBindingPattern(parent.parent)) {
      const isKey = (parent.propertyName ?? parent.name) === name && !parent.dotDotDotToken
      return isKey ? within(typeOf(parent.parent)) : undefined
    }
    if ((parent as ts.NamedDeclaration).name !== name || !ts.isObjectLiteralExpression(parent.parent))
      return undefined
    const expected = within(checker.getContextualType(parent.parent))
    return expected.length ? expected : [parent]
  }

  function visitUses(node: ts.Node): void {
    if (ts.isStringLiteral(node) && !ts.isLiteralTypeNode(node.parent)) kept.set(node.text, pathOf(node))
    const declarations = ts.isIdentifier(node) ? declarationsOf(node) : undefined
    if (declarations && !(declarations.length && declarations.every(isOurs)))
      kept.set(node.getText(), pathOf(node))
    ts.forEachChild(node, visitUses)
  }

  const reached = new Set<ts.Node>()
  /** Follows the types that an export names, and leaves out the bodies of its functions. */
  function visitPublic(node: ts.Node): void {
    if (reached.has(node) || ts.isBlock(node) || pathOf(node).startsWith('..')) return
    reached.add(node)
    if ((ts.isTypeElement(node) || ts.isClassElement(node)) && node.name)
      kept.set(node.name.getText(), pathOf(node))
    if (
      ts.isIdentifier(node) &&
      (ts.isExportSpecifier(node.parent) || ts.findAncestor(node, ts.isTypeNode))
    ) {
      const symbol = checker.getSymbolAtLocation(node)
      const target = symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol
      target?.declarations?.forEach(visitPublic)
    }
    ts.forEachChild(node, visitPublic)
  }

  for (const file of fileNames.map((name) => program.getSourceFile(name)!)) {
    visitUses(file)
    const isEntry = !pathOf(file).includes('/')
    if (isEntry) visitPublic(file)
  }
  return kept
}
