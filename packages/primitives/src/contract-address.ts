import { type Address, toAddress } from './address.js'
import { type BytesLike, type Hex, toHex } from './hex.js'
import { type Integer, toUint } from './integer.js'
import { keccak256 } from './keccak.js'
import { encodeRlp } from './rlp.js'

/** The address of the contract that `from` creates with `nonce`, by a transaction or `CREATE`. */
export function createAddress(creation: { from: string; nonce: Integer }): Address {
  const { from, nonce } = { ...creation }
  return addressOfHash(encodeRlp([toAddress(from, 'from'), toUint(nonce, 'nonce', 64)]))
}

/** The address of the contract that `from` creates by `CREATE2` (EIP-1014). `salt` is 32 bytes. */
export function create2Address(creation: {
  from: string
  salt: BytesLike
  initCodeHash: BytesLike
}): Address {
  const from = toAddress(creation?.from, 'from').slice(2)
  const salt = toHex(creation.salt, 'salt', 32).slice(2)
  const initCodeHash = toHex(creation.initCodeHash, 'initCodeHash', 32).slice(2)
  return addressOfHash(`0xff${from}${salt}${initCodeHash}`)
}

function addressOfHash(preimage: Hex): Address {
  return `0x${keccak256(preimage).slice(26)}`
}
