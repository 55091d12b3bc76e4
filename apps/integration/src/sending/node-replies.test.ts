import { decodeTransaction } from '@ethwright/rpc-core'
import { loadVectors, thrownBy } from '@ethwright/testkit'
import { recoverSender, transactionHash } from '@ethwright/transaction'
import { expect, it } from 'vitest'

const vectors = loadVectors('execution-apis.json.gz')

function* transactionsIn(value) {
  if (typeof value !== 'object' || !value) return
  if (value.hash && value.from && value.r) yield value
  else for (const member of Object.values(value)) yield* transactionsIn(member)
}

it.skipIf(!vectors)(
  "hashes each of a real node's transactions to its hash, and recovers its sender",
  () => {
    const replies = vectors.flatMap(({ exchanges }) =>
      exchanges.map(({ response }) => response.result),
    )
    // Those of eth_simulateV1 were never signed.
    const signed = [...transactionsIn(replies)].filter((raw) => BigInt(raw.r))
    const types = new Set()
    for (const raw of signed) {
      const transaction = decodeTransaction(raw)
      expect([transactionHash(transaction), recoverSender(transaction)]).toEqual([
        raw.hash,
        raw.from,
      ])
      types.add(transaction.type)
    }
    expect([...types].sort()).toEqual(['eip1559', 'eip2930', 'eip7702', 'legacy'])
  },
)

it("names the type of another chain's transaction rather than give a wrong hash", () => {
  const deposit = decodeTransaction({
    type: '0x7e',
    hash: `0x${'11'.repeat(32)}`,
    from: `0x${'22'.repeat(20)}`,
  })
  expect(thrownBy(() => transactionHash(deposit)).details).toEqual({ type: '0x7e' })
})
