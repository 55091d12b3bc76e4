import { createNameResolver, resolveAddress } from '@ethwright/ens'
import { privateKeySigner } from '@ethwright/keystore'
import { createClient } from '@ethwright/rpc-core'
import { rejectionOf } from '@ethwright/testkit'
import { sendTransaction } from '@ethwright/transaction'
import { expect, it } from 'vitest'
import { startChain, startEnsChain } from './chain.fixture.js'

const l1 = await startEnsChain()
const l2 = await startChain(8453)
const [ON_L1, ON_L2, FIRST, SECOND] = ['a1', 'a2', 'b1', 'b2'].map((byte) => `0x${byte.repeat(20)}`)
await l1.setAddress('alice', 60, ON_L1)
await l1.setAddress('alice', 0x80002105, ON_L2)
await l1.setAddress('bob', 60, FIRST)
const { transport, chain } = l1
const client = createClient({ transport, chain, resolveName: resolveAddress })

it('pays a name', async () => {
  await l1.send({ to: 'Alice.eth', value: 7n }, client)
  expect(await l1.balanceOf(ON_L1)).toBe(7n)
})

it('pays the address that was signed, though the name moves before the broadcast', async () => {
  await l1.setAddress('moving', 60, FIRST)
  const { address, privateKey } = l1.anvil.accounts[1]
  const key = privateKeySigner(privateKey)
  const signer = {
    address,
    async signTransaction(transaction) {
      await l1.setAddress('moving', 60, SECOND)
      return key.signTransaction(transaction)
    },
  }
  const pending = await sendTransaction(client, signer, { to: 'moving.eth', value: 5n })
  await pending.wait()
  expect(pending.transaction.to).toBe(FIRST)
  expect([await l1.balanceOf(FIRST), await l1.balanceOf(SECOND)]).toEqual([5n, 0n])
})

it.each([
  ['nobody.eth', 'transaction.unknown-name'],
  ['аlice.eth', 'ens.invalid-name'],
])('sends nothing to %s', async (to, code) => {
  const before = await l1.balanceOf(l1.signer.address)
  expect((await rejectionOf(l1.send({ to, value: 1n }, client))).code).toBe(code)
  expect(await l1.balanceOf(l1.signer.address)).toBe(before)
})

it("pays a name's address on another chain, and never its mainnet address", async () => {
  const payer = createClient({ transport: l2.transport, resolveName: createNameResolver(client) })
  await l2.send({ to: 'alice.eth', value: 3n }, payer)
  expect([await l2.balanceOf(ON_L2), await l2.balanceOf(ON_L1)]).toEqual([3n, 0n])
  const error = await rejectionOf(l2.send({ to: 'bob.eth', value: 3n }, payer))
  expect(error.code).toBe('transaction.unknown-name')
})

it('says what to do when a chain without ENS is asked to resolve', async () => {
  const payer = createClient({ transport: l2.transport, resolveName: resolveAddress })
  expect(await rejectionOf(l2.send({ to: 'alice.eth', value: 1n }, payer))).toMatchObject({
    code: 'ens.unsupported-chain',
    message: expect.stringContaining('createNameResolver'),
  })
})
