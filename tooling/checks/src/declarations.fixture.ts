import ts from 'typescript-5'
import { entries } from './workspace.fixture.js'

/** The built declarations of every package, as TypeScript 5 sees them. */
export const program = ts.createProgram(
  entries.map((entry) => entry.declarations),
  { module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ES2022, strict: true, types: [] },
)
export const checker = program.getTypeChecker()

export function exportsOf(entry) {
  const module = checker.getSymbolAtLocation(program.getSourceFile(entry.declarations))
  return checker.getExportsOfModule(module).map((exported) => {
    const isAlias = exported.flags & ts.SymbolFlags.Alias
    const symbol = isAlias ? checker.getAliasedSymbol(exported) : exported
    return { name: exported.name, symbol, isValue: Boolean(symbol.flags & ts.SymbolFlags.Value) }
  })
}

export function docComment(symbol) {
  return ts.displayPartsToString(symbol.getDocumentationComment(checker)).replace(/\s+/g, ' ')
}
