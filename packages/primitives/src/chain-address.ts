import {
  type Address,
  checksumAddress,
  EIP1191_CHAINS,
  isAddress,
  mixCase,
  toAddress,
} from './address.js'
import { EthwrightError } from './error.js'
import { isHex } from './hex.js'
import { type Integer, toUint } from './integer.js'

/** Whether {@link toAddressOn} accepts `value` as an address on this chain. */
export function isAddressOn(value: unknown, chainId: Integer): value is Address {
  const prefix = prefixOf(chainId)
  if (!prefix) return isAddress(value)
  if (!hasAddressShape(value)) return false
  const isOneCase = !/[a-f]/.test(value) || !/[A-F]/.test(value)
  return isOneCase || mixCase(value.toLowerCase(), prefix) === value
}

/**
 * The lowercase form of an address. One in mixed case must pass the checksum that the chain uses:
 * EIP-1191 on Rootstock (30 and 31), and EIP-55 elsewhere. Errors name the value by `path`.
 *
 * @example
 * toAddressOn('0x5aaEB6053f3e94c9b9a09f33669435E7ef1bEAeD', 30) // '0x5aaeb605…ef1beaed'
 */
export function toAddressOn(text: string, chainId: Integer, path = 'address'): Address {
  if (!prefixOf(chainId) || !hasAddressShape(text)) return toAddress(text, path)
  if (isAddressOn(text, chainId)) return text.toLowerCase() as Address
  const isForeign = [1, ...EIP1191_CHAINS].some((other) => isAddressOn(text, other))
  const problem = isForeign
    ? `has the checksum of another chain than ${chainId} (EIP-1191); check which chain it is for`
    : `fails its checksum on chain ${chainId} (EIP-1191); copy it again from its source`
  throw new EthwrightError('address.checksum', `${path}: ${text} ${problem}`, { path })
}

/**
 * An address in the mixed case that a chain uses (EIP-1191), for showing to people. It may be given
 * with that checksum, or with EIP-55's.
 */
export function checksumAddressOn(address: string, chainId: Integer): Address {
  const lowercase = isAddress(address) ? address.toLowerCase() : toAddressOn(address, chainId)
  const prefix = prefixOf(chainId)
  return prefix ? mixCase(lowercase, prefix) : checksumAddress(lowercase)
}

/** What a chain hashes before an address's digits, which under EIP-55 is nothing. */
function prefixOf(chainId: Integer): string {
  const id = Number(toUint(chainId, 'chainId'))
  return EIP1191_CHAINS.includes(id) ? `${id}0x` : ''
}

function hasAddressShape(value: unknown): value is Address {
  return isHex(value) && value.length === 42
}
