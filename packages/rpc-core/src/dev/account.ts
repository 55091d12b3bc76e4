import { type BytesLike, type Integer, toAddress, toHex, toUint } from '@ethwright/primitives/core'
import { toQuantity } from '../params/value.js'
import type { RpcRequest } from '../request.js'
import { toSlot } from '../requests/account.js'
import { command } from './command.js'

/** Gives an account a balance, in wei. */
export function setBalance(address: string, balance: Integer): RpcRequest<void> {
  return command('hardhat_setBalance', toAddress(address), toQuantity(balance, 'balance'))
}

/** Puts runtime code at an address. No constructor runs, and its storage stays. */
export function setCode(address: string, code: BytesLike): RpcRequest<void> {
  return command('hardhat_setCode', toAddress(address), toHex(code, 'code'))
}

/** Gives an account a nonce. Hardhat refuses to lower one. */
export function setNonce(address: string, nonce: Integer): RpcRequest<void> {
  return command('hardhat_setNonce', toAddress(address), toQuantity(nonce, 'nonce'))
}

/**
 * Writes a word of a contract's storage. The value is an integer or 32 bytes.
 *
 * @example
 * await client.send(setStorageAt(token, 2, parseEther('1000')))
 */
export function setStorageAt(
  address: string,
  slot: Integer | BytesLike,
  value: Integer | BytesLike,
): RpcRequest<void> {
  // Hardhat wants the slot without leading zeros, and the value with all of them.
  const word = `0x${readWord(value).toString(16).padStart(64, '0')}`
  const position = toQuantity(BigInt(toSlot(slot, 'slot')))
  return command('hardhat_setStorageAt', toAddress(address), position, word)
}

/** Has the node send transactions from an account without its key, as through `nodeSigner`. */
export function impersonateAccount(address: string): RpcRequest<void> {
  return command('hardhat_impersonateAccount', toAddress(address))
}

/** Ends what {@link impersonateAccount} began. */
export function stopImpersonatingAccount(address: string): RpcRequest<void> {
  return command('hardhat_stopImpersonatingAccount', toAddress(address))
}

/** Fewer bytes are refused, since they could be meant for either end of the word. */
function readWord(word: Integer | BytesLike): bigint {
  const isInteger = typeof word === 'bigint' || typeof word === 'number'
  return isInteger ? toUint(word, 'value') : BigInt(toHex(word, 'value', 32))
}
