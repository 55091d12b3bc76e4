import { allowFailure, multicall, simulate } from '@ethwright/contract'
import { Lab } from '@ethwright/testkit/contracts/berlin/ContractLab'
import { startHardhat } from '@ethwright/testkit/nodes'
import { expect } from 'vitest'
import { asSubject } from '../../dist/targets.js'
import { itOn, nodeName } from '../rig/index.js'

const quietly = itOn(async () => {
  const settings = { throwOnCallFailures: false, throwOnTransactionFailures: false }
  return asSubject(await startHardhat(Number(nodeName.at(-1)), settings), {})
})

quietly("throws a revert that Hardhat gives as a call's result", async ({ chain }) => {
  const signer = await chain.account()
  const lab = await chain.deploy(signer, Lab, 7n)
  const reverted = (name) => ({ code: 'contract.reverted', details: { name } })
  const { send } = chain.client

  await expect(send(lab.read('refuse', ['no']))).rejects.toMatchObject(reverted('Error'))
  await expect(send(lab.read('divide', [1n, 0n]))).rejects.toMatchObject(reverted('Panic'))
  await expect(send(lab.read('requireSmall', [1001n]))).rejects.toMatchObject(reverted('TooLarge'))
  const tooLarge = lab.write('store', [1001n])
  await expect(send(simulate(tooLarge))).rejects.toMatchObject(reverted('TooLarge'))
  await expect(chain.send(signer, tooLarge.with({ gasLimit: 99_000n }))).rejects.toMatchObject({
    code: 'transaction.reverted',
  })

  const { client, counts } = await chain.link()
  const reads = [lab.read('stored'), allowFailure(lab.read('refuse', ['no']))]
  expect(await multicall(client, reads)).toMatchObject([7n, { error: reverted('Error') }])
  expect(counts).toEqual({ eth_call: 1 })
})
