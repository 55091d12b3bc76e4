import { keccak256 } from '@ethwright/primitives'
import { to } from '../job/sample.fixture.js'

export const token = `0x${'70'.repeat(20)}`
export const word = (value) => BigInt(value).toString(16).padStart(64, '0')

const hashOf = (signature) => keccak256(new TextEncoder().encode(signature))

export const transferCall = (amount) => ({
  to: token,
  value: 0n,
  data: hashOf('transfer(address,uint256)').slice(0, 10) + word(to) + word(amount),
})

/** A `Transfer` log whose first `indexed` fields are topics. */
export function logOf(payer, payee, amount, indexed = 2) {
  const words = [payer, payee, amount].map(word)
  const topics = words.slice(0, indexed).map((each) => `0x${each}`)
  return {
    address: token,
    topics: [hashOf('Transfer(address,address,uint256)'), ...topics],
    data: `0x${words.slice(indexed).join('')}`,
  }
}
