import { defineContract, deploy, estimate, receiptEvents, simulate } from '@ethwright/contract'
import { createAddress } from '@ethwright/primitives'
import { rejectionOf } from '@ethwright/testkit'
import { Lab } from '@ethwright/testkit/contracts/berlin/ContractLab'
import { sendTransaction } from '@ethwright/transaction'
import { describe, expect } from 'vitest'
import { it, newAddress, WritableLab } from './rig/index.js'

it('deploys a contract, reads it, writes to it and decodes its events', async ({ chain }) => {
  const signer = await chain.account()
  const from = signer.address
  const lab = await chain.deploy(signer, Lab, 7n)
  expect(lab.address).toBe(createAddress({ from, nonce: 1n }))
  expect(await chain.client.send(lab.read('pair'))).toEqual({ a: 7n, b: [0n, 0n] })

  const store = lab.write('store', [8n])
  expect(await chain.client.send(simulate(store, { from }))).toBe(7n)
  const gas = await chain.client.send(estimate(store, { from }))
  const receipt = await chain.send(signer, store.with({ gasLimit: gas }))

  expect(receiptEvents(lab, receipt)).toMatchObject([
    { name: 'Stored', args: { by: from, value: 8n } },
  ])
  expect(await chain.client.send(lab.read('stored'))).toBe(8n)
})

it('says when there is no contract at an address', async ({ chain }) => {
  const nothing = defineContract({ abi: Lab.abi, address: newAddress() })
  const signer = await chain.newAccount()
  const noCode = { code: 'contract.no-code' }
  await expect(chain.client.send(nothing.read('stored'))).rejects.toMatchObject(noCode)
  await expect(chain.send(signer, nothing.write('store', [1n]))).rejects.toMatchObject(noCode)
})

it('explains a constructor that reverts', async ({ chain }) => {
  const sent = chain.send(await chain.newAccount(), deploy({ ...Lab, args: [1001n] }))
  await expect(sent).rejects.toMatchObject({ details: { name: 'TooLarge', args: [1001n, 1000n] } })
})

const reason = (text) => ['refuse', [text], { name: 'Error', args: [text] }]

describe.for([
  ['a reason', ...reason('no')],
  ['a reason that reads like a refusal', ...reason('nonce too low, rate limit, out of gas')],
  ['a reason that reads like data', ...reason('x (return data: 0xdeadbeef) {"data":"0xdead"}')],
  ['a custom error', 'requireSmall', [1001n], { name: 'TooLarge', args: [1001n, 1000n] }],
  ['a panic', 'divide', [1n, 0n], { name: 'Panic', args: [0x12n] }],
  ['no data', 'failWith', ['0x'], {}],
])('a revert with %s', ([, name, args, expected]) => {
  const decoded = ({ code, details }) => ({ code, name: details.name, args: details.args })

  it('is decoded from a call, an estimate and a mined transaction', async ({ chain }) => {
    const signer = await chain.account()
    const lab = await chain.deploy(signer, WritableLab, 0n)
    const write = lab.write(name, args)

    const errors = await Promise.all([
      rejectionOf(chain.client.send(lab.read(name, args))),
      rejectionOf(chain.client.send(estimate(write, { from: signer.address }))),
      rejectionOf(sendTransaction(chain.client, signer, write)),
    ])
    expect(errors.map(decoded)).toEqual(Array(3).fill({ code: 'contract.reverted', ...expected }))
    expect(await chain.nonceOf(signer)).toBe(2n)

    const mined = await rejectionOf(chain.send(signer, write.with({ gasLimit: 100_000n })))
    expect(decoded(mined)).toEqual({ code: 'transaction.reverted', ...expected })
    expect(await chain.nonceOf(signer)).toBe(3n)
  })
})

it('reports a transaction that runs out of gas as mined and failed', async ({ chain }) => {
  const signer = await chain.account()
  const lab = await chain.deploy(signer, Lab, 0n)
  const starved = lab.write('store', [1n], { gasLimit: 30_000n })
  expect(await rejectionOf(chain.send(signer, starved))).toMatchObject({
    code: 'transaction.reverted',
    details: { receipt: { status: 'reverted', gasUsed: 30_000n } },
  })
})

it('never calls a mined revert unsent when a look-up of it fails', async ({ chain }) => {
  const signer = await chain.account()
  const lab = await chain.deploy(signer, Lab, 0n)
  const { client, intercept } = await chain.link()
  const failed = new Set()
  intercept(({ method }) => {
    if (!/^eth_getTransaction(ByHash|Receipt)$/.test(method) || failed.has(method)) return undefined
    failed.add(method)
    return { error: { code: -32000, message: 'try again' } }
  })

  const write = lab.write('store', [1001n], { gasLimit: 100_000n })
  const error = await rejectionOf(
    sendTransaction(client, signer, write).then((sent) => sent.wait()),
  )
  expect(error.code).toBeOneOf(['transaction.reverted', 'transaction.outcome-unknown'])
  await expect.poll(() => chain.nonceOf(signer)).toBe(3n)
})
