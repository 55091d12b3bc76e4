import { isRecord } from '@ethwright/primitives/internal'
import { MAX_DEPTH } from './codec/compile.js'

// A library's functions are coded as any others, but solc hashes their selectors from the names of
// their enums, contracts and structs. In the ABI it writes the first two by name too.

const NAMED = /^(enum|contract|struct) ([\w$.]+)((?:\[\d*\])*)$/

/** Whether `items` are a library's: some type has its name, and nothing could keep state. */
export function isLibrary(items: readonly unknown[]): boolean {
  const isStateless = (item: unknown) =>
    !isRecord(item) ||
    ['event', 'error'].includes(item.type as string) ||
    ['pure', 'view'].includes(item.stateMutability as string)
  return items.some(isLibraryFunction) && items.every(isStateless)
}

/** Whether `item` shows by itself that it is a library's function. */
export function isLibraryFunction(item: unknown): boolean {
  if (!isRecord(item) || item.type !== 'function') return false
  return 'signatureTypes' in item || hasNamedType(item.inputs, 0) || hasNamedType(item.outputs, 0)
}

function hasNamedType(list: unknown, depth: number): boolean {
  if (!Array.isArray(list) || depth > MAX_DEPTH) return false
  return list.some((each) => codedType(each) || hasNamedType(each?.components, depth + 1))
}

/** The type as which an enum or contract is coded, if `parameter` has its name for a type. */
function codedType(parameter: unknown): string | undefined {
  if (!isRecord(parameter) || typeof parameter.internalType !== 'string') return undefined
  const [, kind, name, suffix] = NAMED.exec(parameter.internalType) ?? []
  if (!kind || kind === 'struct' || parameter.type !== `${name}${suffix}`) return undefined
  return (kind === 'enum' ? 'uint8' : 'address') + suffix
}

/** `list` with the types as which it is coded. What is not well formed is left for the checks. */
export function withCodedTypes(list: unknown, depth = 0): unknown {
  if (!Array.isArray(list) || depth > MAX_DEPTH) return list
  return list.map((parameter) => {
    if (!isRecord(parameter)) return parameter
    const type = codedType(parameter) ?? parameter.type
    return { ...parameter, type, components: withCodedTypes(parameter.components, depth + 1) }
  })
}

/** What a library's signature has for a parameter, if that is not its type in the ABI. */
export function nameInSignature(internalType: string | undefined): string | undefined {
  const [, , name, suffix] = NAMED.exec(internalType ?? '') ?? []
  return name && name + suffix
}
