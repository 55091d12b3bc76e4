import { abiFunction, parseAbi } from '@ethwright/abi'
import { type Address, bytesToHex } from '@ethwright/primitives'
import { type BlockId, type Client, call } from '@ethwright/rpc-core'
import { sendShared } from '@ethwright/transaction/internal'
import type { CheckedEntryPoint } from './entry-point.js'

const abi = /* @__PURE__ */ parseAbi([
  'function getNonce(address sender, uint192 key) view returns (uint256)',
])

/** One nonce of one account. */
export interface Slot {
  readonly entryPoint: CheckedEntryPoint
  readonly sender: Address
  readonly nonce: bigint
}

/** A nonce is a key of 192 bits, and below it a count of that key's operations. */
export function keyOf(nonce: bigint): bigint {
  return nonce >> 64n
}

export function firstNonceOf(key: bigint): bigint {
  return key << 64n
}

/** The first nonce of a key that nobody else has. */
export function freshNonce(): bigint {
  return firstNonceOf(BigInt(bytesToHex(crypto.getRandomValues(new Uint8Array(16)))))
}

/** The next nonce with the slot's key. */
export async function readNextNonce(
  client: Client,
  { entryPoint, sender, nonce }: Slot,
  block: BlockId,
  signal: AbortSignal | undefined,
): Promise<bigint> {
  const getNonce = abiFunction(abi, 'getNonce')
  const data = getNonce.encodeCall([sender, keyOf(nonce)])
  const answer = await sendShared(client, call({ to: entryPoint.address, data }, block), signal)
  // A search may reach a block from before the EntryPoint was deployed.
  return answer === '0x' ? firstNonceOf(keyOf(nonce)) : getNonce.decodeResult(answer)
}

export async function isNonceUsed(
  client: Client,
  slot: Slot,
  block: BlockId,
  signal: AbortSignal | undefined,
): Promise<boolean> {
  return (await readNextNonce(client, slot, block, signal)) > slot.nonce
}
