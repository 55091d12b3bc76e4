import { multicall } from '@ethwright/contract'
import { withOffchainLookup } from '@ethwright/ens'
import { rejectionOf } from '@ethwright/testkit'
import { OffchainReader } from '@ethwright/testkit/contracts/EnsResolvers'
import { expect, it } from 'vitest'
import { startChain } from './chain.fixture.js'

const { client, install, signer } = await startChain(31337)
const reader = await install(OffchainReader)
const read = reader.read('read', [['https://gateway.example/{data}'], '0x01', 2], {
  from: signer.address,
})
const answering = (data) => ({ fetch: async () => Response.json({ data }) })

it("decodes the callback's result as the read's own, alone or in a batch", async () => {
  const request = withOffchainLookup(read, answering('0xab'))
  const result = { answers: '0xabab', caller: signer.address }
  expect(await client.send(request)).toEqual(result)
  expect(await client.batch([request, request])).toEqual([result, result])
})

it("explains a revert of the callback by the contract's ABI", async () => {
  const error = await rejectionOf(client.send(withOffchainLookup(read, answering('0x'))))
  expect(error).toMatchObject({ code: 'contract.reverted', details: { name: 'EmptyAnswer' } })
})

it('reverts when the read does not opt in', async () => {
  const error = await rejectionOf(client.send(read))
  expect(error).toMatchObject({ code: 'contract.reverted', details: { name: 'OffchainLookup' } })
})

it('follows look-ups in a copy of the read, and inside a multicall', async () => {
  const shared = withOffchainLookup(
    reader.read('read', [['https://gateway.example/{data}'], '0x01', 1]),
    answering('0xab'),
  )
  const [first, second] = await multicall(client, [shared, shared.with({ from: signer.address })])
  expect([first.answers, second]).toEqual(['0xab', { answers: '0xab', caller: signer.address }])
})
