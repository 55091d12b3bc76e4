import { expect } from 'vitest'
import { newAddress } from './chain.js'

/** Submits payments of 1 wei to new addresses, each of which is also its job's id. */
export async function submitPayouts(sender, count) {
  const payees = Array.from({ length: count }, newAddress)
  for (const to of payees) await sender.submit({ to, value: 1n }, { id: to })
  return payees
}

/** Checks that each payee has 1 wei, and that the account sent only so many `others`. */
export async function expectPaidOnce(chain, signer, payees, others = 0n) {
  expect(await Promise.all(payees.map(chain.balanceOf))).toEqual(payees.map(() => 1n))
  expect(await chain.nonceOf(signer)).toBe(BigInt(payees.length) + others)
}

/** The hash of a job's copy number `copy`, once the node's pool holds it. */
export async function pooledJob(chain, sender, id, copy = 1) {
  const hashOf = async () => (await sender.status(id)).hashes[copy - 1]
  await expect.poll(hashOf).toBeDefined()
  await chain.pooled(await hashOf())
  return hashOf()
}
