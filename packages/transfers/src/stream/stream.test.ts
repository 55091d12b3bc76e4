import { defineContract, deploy } from '@ethwright/contract'
import { checksumAddress, encodeRlp, toHex, zeroAddress } from '@ethwright/primitives'
import { Doomed, Keeper, Mover } from '@ethwright/testkit/contracts/EtherMovers'
import { Token } from '@ethwright/testkit/contracts/Token'
import { Collectible } from '@ethwright/testkit/contracts/TokenStandards'
import { afterAll, beforeEach, describe, expect, it, onTestFinished } from 'vitest'
import { newAddress, startChain } from '../chain.fixture.js'
import { TRANSFER } from '../token-events.js'
import { createLedger } from './stream.fixture.js'
import { streamTransfers } from './stream.js'

const chain = await startChain()
afterAll(chain.stop)
const { from, client, send } = chain
const token = await chain.deploy(Token, 'Coin', 'COIN', 10n ** 9n)
const mover = await chain.deploy(Mover)
await send(token.write('transfer', [mover.address, 1000n]))
const tokens = [token.address]

let to: string
let base: object
beforeEach(async () => {
  to = newAddress()
  base = { accounts: new Set([to]), fromBlock: (await chain.height()) + 1n }
})
const read = (options, via = client) => createLedger().catchUp(via, { ...base, ...options })
const total = ({ held }) => held.reduce((sum, { amount }) => sum + amount, 0n)

describe.each([
  ['debug_traceBlockByHash', /^trace_/],
  ['trace_block', /^debug_/],
])('traced by %s', (_, lacking) => {
  it('finds all the ether that arrives, and none that only seems to', async () => {
    const value = 100n
    await send({ to, value: 1000n })
    await send(mover.write('pay', [[to, newAddress(), to], 7n], { value }))
    await send(mover.write('payAroundFailures', [to], { value }))
    await send(mover.write('payThenRevert', [to, 5n], { value }))
    await send(mover.write('borrowCode', [to], { value }))
    await send(mover.write('bequeath', [to], { value: 30n }))
    await send({ ...deploy({ ...Doomed, args: [to] }).transaction, value: 40n })
    await send({ to, value: 0n })

    const ledger = await read({ ether: 'traced' }, (await chain.link(lacking)).client)
    expect(ledger.held.map(({ amount }) => amount)).toEqual([1000n, 7n, 7n, 1n, 2n, 30n, 40n])
    expect(total(ledger)).toBe(await chain.balanceOf(to))
    expect(ledger.errors).toEqual([])
  })

  it('follows ether into a contract that is created, and out when it self-destructs', async () => {
    const { contractAddress: made } = await send({ data: Keeper.bytecode, value: 9n })
    await send(defineContract({ abi: Keeper.abi, address: made }).write('end', [to]))
    const options = { accounts: new Set([made]), ether: 'traced', direction: 'both' }
    expect((await read(options, (await chain.link(lacking)).client)).payments()).toEqual([
      [null, from, made, 9n],
      [null, made, to, 9n],
    ])
  })
})

it('gives only what successful transactions carry when it is direct, and needs no tracer', async () => {
  const receipt = await send({ to, value: 5n })
  await send(mover.write('pay', [[to], 7n], { value: 7n }))
  await send(mover.write('payThenRevert', [to, 1n], { value: 8n }))
  const { client } = await chain.link(/^debug_|^trace_/)
  const { held } = await read({ ether: 'direct', accounts: new Set([to, mover.address]) }, client)
  const { transactionHash, blockHash } = receipt
  const blockNumber = BigInt(receipt.blockNumber)
  const id = expect.stringContaining(transactionHash)
  expect(held).toEqual([
    { id, token: null, from, to, amount: 5n, transactionHash, blockNumber, blockHash },
    expect.objectContaining({ to: mover.address, amount: 7n }),
  ])
})

it('takes no look-alike, NFT, empty transfer or transfer to oneself for a deposit', async () => {
  const nft = await chain.deploy(Collectible)
  await send(mover.write('pretend', [to, 5n]))
  await send(nft.write('transferFrom', [from, to, 2n]))
  await send(token.write('transfer', [to, 0n]))
  await send(token.write('transfer', [from, 3n]))
  await send({ to: from, value: 3n })
  await send(token.write('transfer', [to, 4n]))
  const accounts = new Set([to, from])
  const ledger = await read({ accounts, tokens: [...tokens, nft.address], ether: 'traced' })
  expect(ledger.payments()).toEqual([[token.address, from, to, 4n]])
  expect(ledger.errors).toEqual([])
})

it("reports a token's Transfer of another shape", async () => {
  const odd = newAddress()
  // It logs the topic alone: PUSH32, PUSH0, PUSH0, LOG1.
  await chain.rpc('anvil_setCode', odd, `0x7f${TRANSFER.slice(2)}5f5fa1`)
  await send({ to: odd })
  const { held, errors } = await read({ tokens: [odd] })
  expect([held, errors]).toMatchObject([[], [{ code: 'watch.undecodable-log' }]])
})

it('keeps the order within a block and within a transaction', async () => {
  const { data } = token.write('transfer', [to, 7n]).transaction
  await chain.rpc('evm_setAutomine', false)
  await chain.submit(token.write('transfer', [to, 50n]))
  await chain.submit(mover.write('payAroundCall', [to, token.address, data], { value: 3n }))
  await chain.submit({ to, value: 60n })
  await chain.rpc('evm_mine')
  await chain.rpc('evm_setAutomine', true)
  const { held } = await read({ tokens, ether: 'traced' })
  expect(held.map(({ amount }) => amount)).toEqual([50n, 1n, 7n, 2n, 60n])
  expect(new Set(held.map(({ blockHash }) => blockHash)).size).toBe(1)
})

it('gives a payment one id, whatever the options and the tracer', async () => {
  const other = newAddress()
  await send({ to, value: 1n })
  await send(mover.write('pay', [[other, to, other, to], 7n], { value: 28n }))
  await send(token.write('transfer', [to, 7n]))
  const idsOf = async (...args) =>
    (await read(...args)).held.filter((each) => each.to === to).map(({ id }) => id)
  const ids = await idsOf({ tokens, ether: 'traced' })
  expect(ids).toHaveLength(4)
  const wider = { tokens, ether: 'traced', accounts: { has: () => true }, direction: 'both' }
  expect(await idsOf(wider, (await chain.link(/^debug_/)).client)).toEqual(ids)
  expect(await idsOf({ ether: 'direct' })).toEqual([ids[0]])
  expect(await idsOf({ tokens })).toEqual([ids[3]])
})

it('gives what leaves the accounts only when asked, and a transfer between two of them once', async () => {
  await send(mover.write('pay', [[to], 2n], { value: 5n }))
  const amounts = async (accounts, direction) =>
    (await read({ ether: 'traced', accounts: new Set(accounts), direction })).held.map(
      ({ amount }) => amount,
    )
  expect(await amounts([mover.address])).toEqual([5n])
  expect(await amounts([mover.address], 'out')).toEqual([2n])
  expect(await amounts([mover.address, to], 'both')).toEqual([5n, 2n])
})

it('finds accounts that are held with their checksums', async () => {
  await send({ to, value: 5n })
  expect(total(await read({ ether: 'direct', accounts: new Set([checksumAddress(to)]) }))).toBe(5n)
})

it('asks the same of the node for every account as for one', async () => {
  await send({ to: newAddress(), value: 5n })
  await send(mover.write('pay', [[to, newAddress()], 2n], { value: 5n }))
  await send(token.write('transfer', [newAddress(), 7n]))
  async function callsFor(accounts) {
    const { client, counts } = await chain.link()
    await read({ tokens, ether: 'traced', accounts }, client)
    return counts
  }
  expect(await callsFor({ has: () => true })).toEqual(await callsFor(new Set([to])))
})

it('reads old blocks by ranges for tokens, and counts an account from the next update on', async () => {
  const late = newAddress()
  for (const payee of [to, late, to, late]) await send(token.write('transfer', [payee, 1n]))
  await chain.rpc('anvil_mine', 12n)
  const accounts = new Set([to])
  const ranged = { ...base, accounts, tokens, maxLag: 2, reorgWindow: 2, maxRange: 2 }
  const payees = []
  for await (const { added, caughtUp } of streamTransfers(client, ranged)) {
    payees.push(added.map((transfer) => transfer.to))
    accounts.add(late)
    if (caughtUp) break
  }
  expect(payees.slice(0, 2)).toEqual([[to], [to, late]])
  expect(payees.flat()).toHaveLength(3)
})

it("credits an OP Stack deposit's mint once, and to its sender if it fails", async () => {
  // Left to mine by itself, anvil now and then gives a deposit's receipt another block than its own.
  const op = await startChain('--network', 'optimism', '--no-mining')
  onTestFinished(op.stop)
  const [self, payer, failing, reverter] = Array.from({ length: 4 }, newAddress)
  await op.rpc('anvil_setCode', reverter, '0x5f5ffd')
  async function deposit(sender, target, mint, value) {
    const source = `${newAddress()}${'00'.repeat(12)}`
    const body = encodeRlp([source, sender, target, mint, value, '0x0186a0', '0x', '0x'])
    const hash = await op.rpc('eth_sendRawTransaction', `0x7e${toHex(body).slice(2)}`)
    await op.rpc('evm_mine')
    await op.receiptOf(hash)
  }
  await deposit(self, self, '0x09', '0x09')
  await deposit(payer, to, '0x09', '0x05')
  await deposit(failing, reverter, '0x08', '0x08')
  const accounts = new Set([self, to, failing, reverter])
  for (const ether of ['direct', 'traced']) {
    expect((await read({ ether, accounts, fromBlock: 0n }, op.client)).payments()).toEqual([
      [null, zeroAddress, self, 9n],
      [null, payer, to, 5n],
      [null, zeroAddress, failing, 8n],
    ])
  }
  expect(await Promise.all([...accounts].map(op.balanceOf))).toEqual([9n, 5n, 8n, 0n])
})

it.each([
  [{ tokens, accounts: [from] }, 'accounts'],
  [{ tokens, accounts: { has: async () => false } }, 'accounts'],
  [{ tokens: token.address }, 'tokens'],
  [{ tokens: [] }, 'ether'],
  [{ ether: true }, 'ether'],
  [{ tokens, direction: 'to' }, 'direction'],
  [{ tokens, address: from }, 'address'],
])('refuses bad options %#', async (options, option) => {
  await send(token.write('transfer', [to, 1n]))
  const error = { code: 'watch.invalid-option', details: { option } }
  await expect(read(options)).rejects.toMatchObject(error)
})
