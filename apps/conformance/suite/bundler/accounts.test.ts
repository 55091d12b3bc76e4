import {
  eip7702Account,
  getSupportedEntryPoints,
  getUserOperation,
  getUserOperationReceipt,
  safeAccount,
  sendUserOperation,
} from '@ethwright/erc4337'
import { rejectionOf } from '@ethwright/testkit'
import { deploySafe, deploySimple7702Account, transact, VERSIONS } from '@ethwright/testkit/erc4337'
import { verifyMessage } from '@ethwright/verify'
import { describe, expect, it } from 'vitest'
import { newAddress, newOwner, sharedRig } from './rig.js'

const rig = await sharedRig()
const { anvil, client, bundler, deployed, tally } = rig
const entryPoint07 = deployed['0.7'].entryPoint
const safeContracts = await deploySafe(anvil, entryPoint07.address)
const implementations = {
  '0.8': await deploySimple7702Account(anvil, '0.8'),
  '0.9': await deploySimple7702Account(anvil, '0.9'),
}

const newSafe = (owners, threshold) =>
  safeAccount({ client, owners, threshold, entryPoint: entryPoint07, ...safeContracts })
const newDelegated = (version) => {
  const { entryPoint } = deployed[version]
  const implementation = implementations[version]
  return eip7702Account({ client, owner: newOwner(), implementation, entryPoint })
}

const ACCOUNTS = {
  ...Object.fromEntries(VERSIONS.map((v) => [`SimpleAccount ${v}`, () => rig.newAccount(v)])),
  'EIP-7702 account 0.8': () => newDelegated('0.8'),
  'EIP-7702 account 0.9': () => newDelegated('0.9'),
  'Safe of one': () => newSafe([newOwner()], 1),
  'Safe of three in four': () => newSafe([newOwner(), newAddress(), newOwner(), newOwner()], 3),
}

const send = async (account, calls, options = {}) =>
  (await sendUserOperation(client, account, calls, { bundler, ...options })).wait()

describe.each(Object.entries(ACCOUNTS))('%s', (name, create) => {
  it('is set up by a batch, and then pays', async () => {
    const account = await rig.fund(await create())
    expect(await anvil.rpc('eth_getCode', account.address, 'latest')).toBe('0x')
    const batch = [tally.write('count', [1n]), tally.write('count', [2n])]
    const pending = await sendUserOperation(client, account, batch, { bundler })
    const receipt = await pending.wait()
    expect(receipt).toMatchObject({ userOpHash: pending.hash, success: true, paymaster: null })
    expect([await rig.countOf(account, 1n), await rig.countOf(account, 2n)]).toEqual([1n, 1n])

    const to = newAddress()
    const pay = { to, value: 5n }
    await send(account, name.endsWith('0.6') ? [pay] : [tally.write('count', [3n]), pay])
    expect(await rig.balanceOf(to)).toBe(5n)
  })

  it("decodes a revert in a batch with the contract's ABI, and sends nothing", async () => {
    const account = await rig.fund(await create())
    const gate = await rig.newGate()
    await transact(anvil, gate.write('close').transaction)
    const error = await rejectionOf(send(account, [tally.write('count', [1n]), gate.write('pass')]))
    expect(error).toMatchObject({
      code: 'erc4337.would-revert',
      details: { name: 'Closed', args: [account.address] },
    })
    expect(await anvil.rpc('eth_getCode', account.address, 'latest')).toBe('0x')
  })

  // The paymaster has no contract for 0.9.
  if (name.endsWith('0.9')) return
  it('needs no ether with a paymaster', async () => {
    const account = await create()
    const options = { paymaster: await rig.paymaster() }
    const receipt = await send(account, [tally.write('count', [1n])], options)
    expect(receipt.paymaster).toMatch(/^0x[0-9a-f]{40}$/)
    expect(await rig.countOf(account, 1n)).toBe(1n)
  })
})

it.for(['EIP-7702 account 0.8', 'Safe of three in four'])(
  'has a %s sign messages before and after it is set up',
  async (name) => {
    const account = await rig.fund(await ACCOUNTS[name]())
    const verify = (message, signature) =>
      verifyMessage({ client, address: account.address, message, signature })
    const early = await account.signMessage('Hello')
    expect(await verify('Hello', early)).toBe(true)
    await send(account, [tally.write('count', [1n])])
    expect(await verify('Hello', early)).toBe(true)
    expect(await verify('Hello', await account.signMessage('Hello'))).toBe(true)
    expect(await verify('Goodbye', early)).toBe(false)
  },
)

it("decodes a mined revert whose data Safe's MultiSend dropped", async () => {
  const [account, gate] = [await rig.fund(await newSafe([newOwner()], 1)), await rig.newGate()]
  await transact(anvil, gate.write('close').transaction)
  // With every limit given there is no estimate, which would have caught it.
  const gas = {
    callGasLimit: 300_000n,
    verificationGasLimit: 900_000n,
    preVerificationGas: 90_000n,
  }
  const error = await rejectionOf(
    send(account, [tally.write('count', [1n]), gate.write('pass')], gas),
  )
  expect(error).toMatchObject({
    code: 'erc4337.reverted',
    details: { name: 'Closed', callIndex: 1 },
  })
})

it('sends from a Safe that exists, by other owners', async () => {
  const [alice, bob] = [newOwner(), newOwner()]
  const { address } = await rig.fund(await newSafe([alice, bob.address], 1))
  await send(await newSafe([alice, bob.address], 1), [tally.write('count', [1n])])
  const { module, multiSend } = safeContracts
  const existing = { client, address, threshold: 1, entryPoint: entryPoint07, module, multiSend }
  await send(await safeAccount({ ...existing, owners: [bob] }), [tally.write('count', [1n])])
  expect(await rig.countOf({ address }, 1n)).toBe(2n)

  const stranger = await safeAccount({ ...existing, owners: [newOwner()] })
  expect(await rejectionOf(send(stranger, [tally.write('count', [1n])]))).toMatchObject({
    code: 'erc4337.rejected',
    details: { entryPointCode: 'AA24' },
  })
})

it.for(VERSIONS)('says what to do when an account of %s cannot pay', async (version) => {
  const error = await rejectionOf(send(await rig.newAccount(version), [tally.write('count', [1n])]))
  expect(error).toMatchObject({ code: 'erc4337.rejected', details: { entryPointCode: 'AA21' } })
  expect(error.message).toContain('send it ether, or use a paymaster')
})

it.for(VERSIONS)("reads the bundler's own account of an operation of %s", async (version) => {
  const account = await rig.fund(await rig.newAccount(version))
  const pending = await sendUserOperation(client, account, [tally.write('count', [1n])], {
    bundler,
  })
  const { receipt, logs, ...summary } = await pending.wait()
  await expect
    .poll(() => bundler.send(getUserOperationReceipt(pending.hash)))
    .toMatchObject(summary)
  const theirs = await bundler.send(getUserOperationReceipt(pending.hash))
  expect(theirs.logs.map((log) => log.logIndex)).toEqual(logs.map((log) => log.logIndex))
  expect(await bundler.send(getUserOperation(pending.hash))).toEqual({
    operation: pending.operation,
    entryPoint: account.entryPoint.address,
    transactionHash: receipt.transactionHash,
    blockHash: receipt.blockHash,
    blockNumber: receipt.blockNumber,
  })
  expect(await bundler.send(getSupportedEntryPoints())).toContain(account.entryPoint.address)
})
