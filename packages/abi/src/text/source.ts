import { type Declaration, readDeclaration, readNames } from './grammar.js'
import { readParameter, type Written } from './parameter.js'
import type { Scanner } from './scanner.js'

/** A struct, enum, value type or interface. `meaning` is its members, or the type that codes it. */
export interface Definition {
  readonly path: string
  /** The interface that it is in, or an empty string. */
  readonly scope: string
  readonly name: string
  readonly meaning: string | readonly Written[]
  /** Only an interface has these. */
  readonly parents?: readonly string[]
}

/** All that some texts declare. */
export interface Source {
  readonly items: (Declaration & { readonly scope: string })[]
  readonly types: Definition[]
}

/** Adds to `source` what one text declares. */
export function readSource(scanner: Scanner, source: Source): void {
  while (scanner.peek()) {
    if (scanner.take('pragma', 'import', 'using')) skipDirective(scanner)
    else if (scanner.take('interface')) readInterface(scanner, source)
    else readMember(scanner, source, '')
  }
}

function skipDirective(scanner: Scanner): void {
  while (scanner.peek() && scanner.peek() !== ';') scanner.next()
  scanner.expect(';')
}

function readInterface(scanner: Scanner, source: Source): void {
  const name = scanner.identifier('a name')
  const parents = scanner.take('is') ? readNames(scanner) : []
  scanner.count()
  source.types.push({ path: scanner.path, scope: '', name, meaning: 'address', parents })
  scanner.expect('{')
  while (!scanner.take('}')) readMember(scanner, source, name)
}

function readMember(scanner: Scanner, source: Source, scope: string): void {
  scanner.count()
  const kind = scanner.take('struct', 'enum', 'type')
  if (kind) {
    const name = scanner.identifier('a name')
    const read = { struct: readStruct, enum: readEnum, type: readValueType }[kind]
    source.types.push({ path: scanner.path, scope, name, meaning: read(scanner) })
  } else source.items.push({ ...readDeclaration(scanner), scope })
  scanner.take(';')
}

function readStruct(scanner: Scanner): Written[] {
  const members: Written[] = []
  scanner.expect('{')
  do {
    members.push(readParameter(scanner, false, 1))
    scanner.expect(';')
  } while (!scanner.take('}'))
  return members
}

function readEnum(scanner: Scanner): string {
  scanner.expect('{')
  const { length } = readNames(scanner)
  scanner.expect('}')
  // Only Solidity before 0.8 allows more than 256 members.
  return length > 256 ? 'uint16' : 'uint8'
}

function readValueType(scanner: Scanner): string {
  scanner.expect('is')
  const type = scanner.identifier('a type')
  if (type === 'address') scanner.take('payable')
  return type
}
