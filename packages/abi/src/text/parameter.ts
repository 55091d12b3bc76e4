import { MAX_DEPTH } from '../codec/compile.js'
import { pastLimit } from '../codec/path.js'
import { IDENTIFIER } from '../signature.js'
import { readLength } from './length.js'
import type { Scanner } from './scanner.js'

/** A parameter as it was written: `base` may still be a declared name, such as `IPool.Key`. */
export interface Written {
  readonly base: string | readonly Written[]
  readonly suffix: string
  readonly name: string | undefined
  readonly indexed: boolean
}

const LOCATIONS = ['memory', 'calldata', 'storage']
const RESERVED = /* @__PURE__ */ LOCATIONS.concat('indexed', 'payable')

export function readParameters(scanner: Scanner, indexable: boolean, depth: number): Written[] {
  const parameters: Written[] = []
  if (scanner.peek() === ')' || !scanner.peek()) return parameters
  do parameters.push(readParameter(scanner, indexable, depth))
  while (scanner.take(','))
  return parameters
}

export function readTuple(scanner: Scanner, depth: number): Written[] {
  scanner.expect('(')
  const members = readParameters(scanner, false, depth)
  scanner.expect(')')
  return members
}

export function readParameter(scanner: Scanner, indexable: boolean, depth: number): Written {
  if (depth > MAX_DEPTH) throw pastLimit(MAX_DEPTH, 'levels of nesting', scanner.path)
  scanner.count()
  const base = readBase(scanner, depth)
  let suffix = ''
  while (scanner.take('[')) {
    suffix += `[${scanner.peek() === ']' ? '' : readLength(scanner)}]`
    scanner.expect(']')
    scanner.count()
  }
  const indexed = indexable && scanner.take('indexed') !== undefined
  scanner.take(...LOCATIONS)
  const isName = IDENTIFIER.test(scanner.peek()) && !RESERVED.includes(scanner.peek())
  return { base, suffix, indexed, name: isName ? scanner.next() : undefined }
}

function readBase(scanner: Scanner, depth: number): Written['base'] {
  if (scanner.take('tuple') || scanner.peek() === '(') return readTuple(scanner, depth + 1)
  const name = readPath(scanner, 'a type')
  if (name === 'address') scanner.take('payable')
  if (scanner.peek() !== '(') return name
  if (name === 'function') return readFunctionType(scanner, depth + 1)
  if (name === 'mapping') readMapping(scanner, depth + 1)
  return name
}

/** A name, with the contract or import that it is from. */
export function readPath(scanner: Scanner, what: string): string {
  let path = scanner.identifier(what)
  while (scanner.take('.')) path += `.${scanner.identifier(what)}`
  return path
}

/** An external function is coded as an address and a selector, whatever it takes. */
function readFunctionType(scanner: Scanner, depth: number): string {
  readTuple(scanner, depth)
  let isExternal = false
  while (['external', 'internal', 'pure', 'view', 'payable'].includes(scanner.peek())) {
    if (scanner.next() === 'external') isExternal = true
  }
  if (scanner.take('returns')) readTuple(scanner, depth)
  return isExternal ? 'function' : 'internal function'
}

/** A struct may hold one, as long as no item uses that struct. */
function readMapping(scanner: Scanner, depth: number): void {
  scanner.expect('(')
  readParameter(scanner, false, depth)
  scanner.expect('=')
  scanner.expect('>')
  readParameter(scanner, false, depth)
  scanner.expect(')')
}
