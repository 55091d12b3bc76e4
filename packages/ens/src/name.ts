import { ens_normalize } from '@adraffy/ens-normalize'
import {
  bytesToHex,
  describeValue,
  EthwrightError,
  escapeText,
  type Hex,
  keccak256,
  keccak256Bytes,
  textToBytes,
} from '@ethwright/primitives'

/** @limit Length of an ENS name, in characters. */
const MAX_LENGTH = 4096
/** @limit Depth of an ENS name, in labels. */
const MAX_LABELS = 128

/**
 * The one spelling of a name that ENS uses (ENSIP-15). A name with forbidden or confusable
 * characters is refused.
 *
 * @example
 * normalizeName('Alice.ETH') // 'alice.eth'
 */
export function normalizeName(name: string): string {
  if (typeof name !== 'string') throw invalidName(name, 'it is not a string')
  if (name.length > MAX_LENGTH) throw invalidName(name, `it is over ${MAX_LENGTH} characters`)
  if (name.split('.').length > MAX_LABELS) {
    throw invalidName(name, `it has over ${MAX_LABELS} labels`)
  }
  try {
    return ens_normalize(name)
  } catch (error) {
    // The label that the library quotes could be a phrase, passed in the wrong place.
    const reason = (error as Error).message.replace(/^Invalid label ".*?"\u200e: /s, '')
    throw invalidName(name, escapeText(reason.replaceAll('\u200e', '')))
  }
}

/**
 * The node that stands for a name in ENS contracts (ENSIP-1). The name is normalised first.
 *
 * @example
 * namehash('eth') // '0x93cdeb70…93fc4ae'
 */
export function namehash(name: string): Hex {
  return nodeOf(labelsOf(name))
}

/** The hash of one normalised label, by which registries and registrars know it. */
export function labelhash(label: string): Hex {
  const [only, more] = labelsOf(label)
  if (!only || more) throw invalidName(label, 'one label is expected, with no dot')
  return keccak256(textToBytes(only))
}

/**
 * A normalised name in DNS wire format, as wildcard resolvers take it (ENSIP-10).
 *
 * @example
 * dnsEncodeName('a.eth') // '0x01610365746800'
 */
export function dnsEncodeName(name: string): Hex {
  return dnsEncode(labelsOf(name))
}

/** The normalised labels of a name. The root has none. */
export function labelsOf(name: string): string[] {
  const normal = normalizeName(name)
  return normal ? normal.split('.') : []
}

export function nodeOf(labels: readonly string[]): Hex {
  const pair = new Uint8Array(64)
  for (const label of labels.toReversed()) {
    pair.set(keccak256Bytes(textToBytes(label)), 32)
    pair.set(keccak256Bytes(pair))
  }
  return bytesToHex(pair.subarray(0, 32))
}

export function dnsEncode(labels: readonly string[]): Hex {
  const bytes = labels.flatMap((label) => {
    const text = textToBytes(label)
    if (text.length > 255) {
      throw invalidName(labels.join('.'), 'DNS format has no room for a label of over 255 bytes')
    }
    return [text.length, ...text]
  })
  return bytesToHex(Uint8Array.from([...bytes, 0]))
}

export function invalidName(name: unknown, reason: string) {
  const message = `name: ${describeValue(name)} is not a valid ENS name: ${reason}`
  return new EthwrightError('ens.invalid-name', message, {})
}
