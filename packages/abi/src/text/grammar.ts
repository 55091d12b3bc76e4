import { MAX_DEPTH } from '../codec/compile.js'
import { pastLimit } from '../codec/path.js'
import { IDENTIFIER } from '../signature.js'
import type { Scanner } from './scanner.js'

/** A parameter as it was written: `base` may still be the name of a struct. */
export interface Written {
  readonly base: string | readonly Written[]
  readonly suffix: string
  readonly name: string | undefined
  readonly indexed: boolean
}

/** One declaration as it was written. */
export interface Declaration {
  readonly path: string
  readonly type: Keyword
  readonly name: string
  readonly inputs: readonly Written[]
  readonly outputs: readonly Written[]
  readonly modifiers: readonly string[]
}

const KEYWORDS = [
  'function',
  'event',
  'error',
  'struct',
  'constructor',
  'fallback',
  'receive',
] as const
type Keyword = (typeof KEYWORDS)[number]

const LOCATIONS = ['memory', 'calldata', 'storage']
const RESERVED = /* @__PURE__ */ LOCATIONS.concat('indexed', 'payable')

// A declaration takes at most one word from each group.
const VISIBILITY = ['external', 'public']
const MODIFIERS: Record<Keyword, readonly (readonly string[])[]> = {
  function: [
    VISIBILITY,
    ['pure', 'view', 'constant', 'payable', 'nonpayable'],
    ['virtual'],
    ['override'],
  ],
  constructor: [VISIBILITY, ['payable', 'nonpayable']],
  fallback: [VISIBILITY, ['payable', 'nonpayable']],
  receive: [VISIBILITY, ['payable']],
  event: [['anonymous']],
  error: [],
  struct: [],
}

export function readDeclaration(scanner: Scanner): Declaration {
  const { path } = scanner
  const type = scanner.take(...KEYWORDS)
  if (!type) throw scanner.unexpected(`one of ${KEYWORDS.join(', ')}`)
  const takesNothing = type === 'fallback' || type === 'receive'
  const name = takesNothing || type === 'constructor' ? '' : scanner.identifier('a name')
  if (type === 'struct') {
    return { path, type, name, inputs: readStruct(scanner), outputs: [], modifiers: [] }
  }
  scanner.expect('(')
  const inputs = takesNothing ? [] : readParameters(scanner, type === 'event', 0)
  scanner.expect(')')
  const modifiers = readModifiers(scanner, MODIFIERS[type])
  const outputs = type === 'function' && scanner.take('returns') ? readTuple(scanner, 0) : []
  return { path, type, name, inputs, outputs, modifiers }
}

function readModifiers(scanner: Scanner, groups: readonly (readonly string[])[]): string[] {
  const group = groups.find((words) => words.includes(scanner.peek()))
  if (!group) return []
  const others = groups.filter((words) => words !== group)
  return [scanner.next(), ...readModifiers(scanner, others)]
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

export function readParameters(scanner: Scanner, indexable: boolean, depth: number): Written[] {
  const parameters: Written[] = []
  if (scanner.peek() === ')' || !scanner.peek()) return parameters
  do parameters.push(readParameter(scanner, indexable, depth))
  while (scanner.take(','))
  return parameters
}

function readTuple(scanner: Scanner, depth: number): Written[] {
  if (depth > MAX_DEPTH) throw pastLimit(MAX_DEPTH, 'levels of nesting', scanner.path)
  scanner.expect('(')
  const members = readParameters(scanner, false, depth)
  scanner.expect(')')
  return members
}

function readParameter(scanner: Scanner, indexable: boolean, depth: number): Written {
  const isTuple = scanner.take('tuple') || scanner.peek() === '('
  const base = isTuple ? readTuple(scanner, depth + 1) : scanner.identifier('a type')
  if (base === 'address') scanner.take('payable')
  let suffix = ''
  while (scanner.take('[')) {
    suffix += `[${/^\d+$/.test(scanner.peek()) ? scanner.next() : ''}]`
    scanner.expect(']')
  }
  const indexed = indexable && scanner.take('indexed') !== undefined
  scanner.take(...LOCATIONS)
  const isName = IDENTIFIER.test(scanner.peek()) && !RESERVED.includes(scanner.peek())
  return { base, suffix, indexed, name: isName ? scanner.next() : undefined }
}
