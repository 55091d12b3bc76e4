import { defineContract, deploy, simulate } from '@ethwright/contract'
import { getBalance, getCode } from '@ethwright/rpc-core'
import { rejectionOf } from '@ethwright/testkit'
import { Doubler, Lab, Linked, Squarer } from '@ethwright/testkit/contracts/ContractLab'
import { describe, expect, it } from 'vitest'
import { nobody, startChain } from './chain.fixture.js'

const { client, alice, send, create } = await startChain()
const saltOf = (byte) => new Uint8Array(32).fill(byte)

it('deploys with arguments and a value, and simulates to the code that is stored', async () => {
  const operation = deploy({ ...Lab, args: [3n] }, { value: 11n })
  expect(await client.send(simulate(operation, { from: alice.address }))).toBe(Lab.deployedBytecode)
  const { contractAddress: address } = await send(operation)
  const stored = defineContract({ abi: Lab.abi, address }).read('stored')
  expect(await client.batch([stored, getBalance(address)])).toEqual([3n, 11n])
})

it("decodes a constructor's revert", async () => {
  expect(await rejectionOf(send(deploy({ ...Lab, args: [1001n] })))).toMatchObject({
    code: 'contract.reverted',
    details: { name: 'TooLarge', args: [1001n, 1000n], address: null },
  })
})

it('links libraries by name or full name', async () => {
  const libraries = {
    Doubler: (await create(Doubler)).address,
    'ContractLab.sol:Squarer': (await create(Squarer)).address,
  }
  const linked = await create({ ...Linked, libraries })
  expect(await client.send(linked.read('compute', [3n]))).toBe(72n)
})

describe('through CREATE2', () => {
  it('lands at the address that it names beforehand', async () => {
    const operation = deploy({ ...Lab, args: [8n], salt: saltOf(1) }).with({ value: 2n })
    expect(await client.send(simulate(operation, { from: alice.address }))).toBe(operation.address)
    await send(operation)
    const { address } = operation
    expect(await client.batch([getCode(address), getBalance(address)])).toEqual([
      Lab.deployedBytecode,
      2n,
    ])
  })

  it('says that the contract is already there', async () => {
    const operation = deploy({ ...Lab, args: [8n], salt: saltOf(2) })
    await send(operation)
    const estimated = await rejectionOf(send(operation.with({ gasLimit: 'auto' })))
    expect(estimated.code).toBe('contract.already-deployed')
    expect(await rejectionOf(send(operation.with({ gasLimit: 3_000_000n })))).toMatchObject({
      code: 'contract.already-deployed',
      details: { address: operation.address },
    })
  })

  it('sends nothing to a factory that is not on the chain', async () => {
    const operation = deploy({ ...Lab, args: [8n], salt: saltOf(3), factory: nobody })
    const noCode = { code: 'contract.no-code', details: { address: nobody } }
    expect(await rejectionOf(send(operation))).toMatchObject(noCode)
    expect(await rejectionOf(client.send(simulate(operation)))).toMatchObject(noCode)
  })
})
