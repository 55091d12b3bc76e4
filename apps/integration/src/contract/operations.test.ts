import { defineContract, erc20Abi, estimate, simulate } from '@ethwright/contract'
import { getBalance } from '@ethwright/rpc-core'
import { rejectionOf } from '@ethwright/testkit'
import { Lab } from '@ethwright/testkit/contracts/ContractLab'
import { Token } from '@ethwright/testkit/contracts/Token'
import { describe, expect, it } from 'vitest'
import { nobody, startChain } from './chain.fixture.js'

const { anvil, client, alice, bob, carol, send, create, nonceOf } = await startChain()
const lab = await create(Lab, 5n)
const { address } = await create(Token, 'Token', 'TKN', 1000n)
const token = defineContract({ abi: erc20Abi, address })
const missing = defineContract({ abi: Lab.abi, address: nobody })
const word = (value) => `0x${value.toString(16).padStart(64, '0')}`
const failureOf = (request) => rejectionOf(client.send(request))

it('reads, simulates and sends a transfer', async () => {
  const transfer = token.write('transfer', [carol.address, 1n], { gasLimit: 78_423n })
  expect(await client.send(simulate(transfer, { from: alice.address }))).toBe(true)
  expect(await client.send(token.read('balanceOf', [carol.address]))).toBe(0n)
  const { transactionHash } = await send(transfer)
  expect(await client.send(token.read('balanceOf', [carol.address]))).toBe(1n)
  expect(await anvil.rpc('eth_getTransactionByHash', transactionHash)).toMatchObject({
    gas: '0x13257',
  })
})

describe('a read', () => {
  it('gives named outputs as an object, and picks overloads', async () => {
    const reads = [lab.read('pair'), lab.read('kind(uint8)', [1n]), lab.read('kind', [256n])]
    expect(await client.batch([...reads, lab.read('kind', [true])])).toEqual([
      { a: 5n, b: [0n, 0n] },
      'uint8',
      'uint256',
      'bool',
    ])
  })

  it('runs at a past block, by number or hash', async () => {
    const other = await create(Lab, 1n)
    const { blockNumber, blockHash } = await send(other.write('store', [2n]))
    await send(other.write('store', [3n]))
    const stored = other.read('stored')
    const blocks = [blockNumber - 1n, blockHash, 'latest']
    expect(await client.batch(blocks.map((block) => stored.with({ block })))).toEqual([1n, 2n, 3n])
    expect((await failureOf(stored.with({ block: blockNumber - 2n }))).code).toBe(
      'contract.no-code',
    )
  })

  it('takes a sender, and state and block overrides, which copies keep', async () => {
    expect(await client.send(lab.read('caller', [], { from: bob.address }))).toBe(bob.address)
    const stateOverrides = { [lab.address]: { stateDiff: { [word(1)]: word(77) } } }
    const pretend = lab.read('stored', [], { stateOverrides }).with({ from: bob.address })
    expect(await client.send(pretend)).toBe(77n)
    expect(await client.send(pretend.with({ stateOverrides: undefined }))).toBe(5n)
    const blockOverrides = { time: 4_000_000_000n }
    expect(await client.send(lab.read('time', [], { blockOverrides }))).toBe(4_000_000_000n)
  })

  it('of a function without outputs succeeds or reverts as the function does', async () => {
    expect(await client.send(lab.read('requireSmall', [1n]))).toBeUndefined()
    expect((await failureOf(lab.read('requireSmall', [1001n]))).details.name).toBe('TooLarge')
  })
})

describe('a revert', () => {
  it.each([
    ['a reason', lab.read('refuse', ['no']), 'Error', ['no'], 'Error("no")'],
    ['a panic', lab.read('divide', [1n, 0n]), 'Panic', [18n], 'division or modulo by zero'],
    ['a custom error', simulate(lab.write('store', [1001n])), 'TooLarge', [1001n, 1000n], '1001'],
  ])('with %s is decoded', async (_, request, name, args, text) => {
    const error = await failureOf(request)
    expect(error).toMatchObject({
      code: 'contract.reverted',
      details: { name, args, address: lab.address },
      cause: { code: 'rpc.node-error' },
    })
    expect(error.message).toContain(text)
  })

  it.each(['0x', '0x12', '0xdeadbeef01', '0x08c379a0ff'])('keeps the data %s', async (data) => {
    const error = await failureOf(lab.read('failWith', [data]))
    expect(error.code).toBe('contract.reverted')
    expect(error.details).toEqual({ data, address: lab.address })
  })

  it('cannot put control characters in the message', async () => {
    const error = await failureOf(lab.read('refuse', ['a\u001b[2J\u202e']))
    expect(error.message).not.toMatch(/\p{C}/u)
    expect(error.details.args).toEqual(['a\u001b[2J\u202e'])
  })

  it('with an OpenZeppelin error that the ABI lacks is decoded wherever it arises', async () => {
    const transfer = token.write('transfer', [alice.address, 9n])
    const details = { name: 'ERC20InsufficientBalance', args: [bob.address, 0n, 9n] }
    const reverted = { code: 'contract.reverted', details }
    expect(await failureOf(simulate(transfer, { from: bob.address }))).toMatchObject(reverted)
    expect(await failureOf(estimate(transfer, { from: bob.address }))).toMatchObject(reverted)
    expect(await rejectionOf(send(transfer, bob))).toMatchObject(reverted)
    expect(await rejectionOf(send(transfer.with({ gasLimit: 90_000n }), bob))).toMatchObject({
      code: 'transaction.reverted',
      details,
    })
  })
})

describe('a write', () => {
  it('pays a payable function', async () => {
    const pay = lab.write('pay', [], { value: 7n })
    expect(await client.send(simulate(pay, { from: alice.address }))).toBe(7n)
    await send(pay)
    expect(await client.send(getBalance(lab.address))).toBe(7n)
  })

  it('is simulated with state overrides', async () => {
    const reset = lab.write('reset', [], { from: bob.address })
    expect((await failureOf(simulate(reset))).details.name).toBe('OwnableUnauthorizedAccount')
    const stateOverrides = {
      [lab.address]: { stateDiff: { [word(0)]: word(BigInt(bob.address)) } },
    }
    expect(await client.send(simulate(reset, { stateOverrides }))).toBeUndefined()
  })

  it('is estimated at a gas limit that suffices', async () => {
    const other = await create(Lab, 0n)
    const store = other.write('store', [9n])
    const gasLimit = await client.send(estimate(store, { from: alice.address }))
    const { gasUsed } = await send(store.with({ gasLimit }))
    expect(gasUsed).toBeGreaterThan((gasLimit * 9n) / 10n)
  })
})

describe('an address without code', () => {
  it.each([
    ['a read', missing.read('stored')],
    ['a read without outputs', missing.read('requireSmall', [1n])],
    ['a simulation', simulate(missing.write('store', [1n]))],
    ['a simulation without outputs', simulate(missing.write('reset'))],
  ])('fails %s', async (_, request) => {
    const error = await failureOf(request)
    expect(error).toMatchObject({ code: 'contract.no-code', details: { address: nobody } })
    expect(error.message).toContain(`no code at ${nobody}`)
  })

  it.each([{}, { gasLimit: 50_000n }])('is sent nothing (%o)', async (overrides) => {
    const before = await nonceOf(alice)
    const error = await rejectionOf(send(missing.write('pay', [], { value: 1n, ...overrides })))
    expect(error.code).toBe('contract.no-code')
    expect(await nonceOf(alice)).toBe(before)
  })

  it('can be given code by a state override', async () => {
    const stateOverrides = { [nobody]: { code: Lab.deployedBytecode } }
    const read = missing.read('requireSmall', [1n], { stateOverrides })
    expect(await client.send(read)).toBeUndefined()
  })

  it('can be given code by an authorization in the same transaction', async () => {
    const signed = await carol.signAuthorization({ chainId: 31337, address: lab.address, nonce: 0 })
    const account = defineContract({ abi: Lab.abi, address: carol.address })
    await send(account.write('store', [4n], { authorizationList: [signed] }))
    expect(await client.send(account.read('stored'))).toBe(4n)
  })
})
