import type { Address, Hex } from '@ethwright/primitives'
import type { Movement } from './effects.js'

/** `Transfer(address,address,uint256)`, of ERC-20 and ERC-721 alike. */
export const TRANSFER = '0xddf252ad1be2c89b69c2b068fc378daa952ba7f163c4a11628f55a4df523b3ef'

/** What a log says, wherever it stands. */
export interface LogContents {
  readonly address: Address
  readonly topics: readonly Hex[]
  readonly data: Hex
}

/** The address in a word, unless it holds more than one. */
export function addressIn(word: Hex | undefined): Address | undefined {
  return word?.startsWith('0x000000000000000000000000') ? `0x${word.slice(26)}` : undefined
}

/** The number in data of exactly one word. */
export function numberIn(data: Hex): bigint | undefined {
  return data.length === 66 ? BigInt(data) : undefined
}

/** What an ERC-20 `Transfer` log says. ERC-721's has a fourth topic in place of the amount. */
export function erc20Movement({ address, topics, data }: LogContents): Movement | undefined {
  if (topics[0] !== TRANSFER || topics.length !== 3) return undefined
  const from = addressIn(topics[1])
  const to = addressIn(topics[2])
  const amount = numberIn(data)
  return from && to && amount !== undefined ? { token: address, from, to, amount } : undefined
}
