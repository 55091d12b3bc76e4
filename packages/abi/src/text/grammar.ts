import { readParameters, readPath, readTuple, type Written } from './parameter.js'
import type { Scanner } from './scanner.js'

/** One item as it was written. */
export interface Declaration {
  readonly path: string
  readonly type: Keyword
  readonly name: string
  readonly inputs: readonly Written[]
  readonly outputs: readonly Written[]
  readonly modifiers: readonly string[]
}

const KEYWORDS = ['function', 'event', 'error', 'constructor', 'fallback', 'receive'] as const
type Keyword = (typeof KEYWORDS)[number]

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
  fallback: [VISIBILITY, ['payable', 'nonpayable'], ['virtual'], ['override']],
  receive: [VISIBILITY, ['payable'], ['virtual'], ['override']],
  event: [['anonymous']],
  error: [],
}

export function readDeclaration(scanner: Scanner): Declaration {
  const { path } = scanner
  const keyword = scanner.take(...KEYWORDS)
  if (!keyword) throw scanner.unexpected(`one of ${KEYWORDS.join(', ')}, struct, enum, type`)
  // Before Solidity 0.6, the fallback was a function with no name.
  const isOldFallback = keyword === 'function' && scanner.peek() === '('
  const type = isOldFallback ? 'fallback' : keyword
  const isNamed = type === 'function' || type === 'event' || type === 'error'
  const name = isNamed ? scanner.identifier('a name') : ''

  scanner.expect('(')
  // A fallback may take and return the raw bytes, which the ABI does not show.
  const isRaw = keyword === 'fallback' && scanner.peek() === 'bytes'
  const takesInputs = isNamed || type === 'constructor' || isRaw
  const inputs = takesInputs ? readParameters(scanner, type === 'event', 0) : []
  scanner.expect(')')
  const modifiers = readModifiers(scanner, MODIFIERS[type])
  const hasOutputs = (type === 'function' || isRaw) && scanner.take('returns')
  return { path, type, name, inputs, outputs: hasOutputs ? readTuple(scanner, 0) : [], modifiers }
}

function readModifiers(scanner: Scanner, groups: readonly (readonly string[])[]): string[] {
  const group = groups.find((words) => words.includes(scanner.peek()))
  if (!group) return []
  const word = scanner.next()
  if (word === 'override' && scanner.take('(')) {
    readNames(scanner)
    scanner.expect(')')
  }
  const others = groups.filter((words) => words !== group)
  return [word, ...readModifiers(scanner, others)]
}

/** One or more names, with commas between them. */
export function readNames(scanner: Scanner): string[] {
  const names: string[] = []
  do {
    scanner.count()
    names.push(readPath(scanner, 'a name'))
  } while (scanner.take(','))
  return names
}
