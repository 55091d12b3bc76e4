import { deploy } from '@ethwright/contract'
import { createAddress, zeroAddress } from '@ethwright/primitives'
import { createClient } from '@ethwright/rpc-core'
import { rejectionOf } from '@ethwright/testkit'
import { Doomed, Mover } from '@ethwright/testkit/contracts/EtherMovers'
import { DepositBox, WrappedEther } from '@ethwright/testkit/contracts/EtherWrappers'
import { Token } from '@ethwright/testkit/contracts/Token'
import { Collectible, Items } from '@ethwright/testkit/contracts/TokenStandards'
import { resolveTransaction } from '@ethwright/transaction'
import { afterAll, describe, expect, it } from 'vitest'
import { newAddress, startChain } from '../chain.fixture.js'
import { previewTransaction } from './preview.js'

const chain = await startChain()
afterAll(chain.stop)
const { from } = chain
const token = await chain.deploy(Token, 'Coin', 'COIN', 1000n)
const mover = await chain.deploy(Mover)
const nft = await chain.deploy(Collectible)
const items = await chain.deploy(Items)
await chain.send(token.write('transfer', [mover.address, 100n]))
const weth9 = await chain.deploy(WrappedEther, false)
const laterWeth = await chain.deploy(WrappedEther, true)
const box = await chain.deploy(DepositBox)
for (const { address } of [weth9, laterWeth]) await chain.send({ to: address, value: 10n })
const to = newAddress()
const ether = (from, to, amount) => ({ token: null, from, to, amount })

describe.each([
  ['the tracer', /simulate/],
  ['a simulation', /^debug_/],
])('by %s', (_, lacking) => {
  async function preview(source) {
    return previewTransaction((await chain.link(lacking)).client, source, { from })
  }

  it('gives ether and tokens in the order in which they would move, and sends nothing', async () => {
    const { data } = token.write('transfer', [to, 7n]).transaction
    const call = mover.write('payAroundCall', [to, token.address, data], { value: 5n })
    expect(await preview(call)).toEqual({
      status: 'success',
      transfers: [
        ether(from, mover.address, 5n),
        ether(mover.address, to, 1n),
        { token: token.address, from: mover.address, to, amount: 7n },
        ether(mover.address, to, 2n),
      ],
      approvals: [],
    })
    expect(await chain.balanceOf(to)).toBe(0n)
  })

  it.each([
    ['without', weth9],
    ['with', laterWeth],
  ])('gives wrapping and unwrapping once, for a wrapper %s Transfer logs', async (_, weth) => {
    const token = weth.address
    expect((await preview({ to: token, value: 5n })).transfers).toEqual([
      ether(from, token, 5n),
      { token, from: zeroAddress, to: from, amount: 5n },
    ])
    const { transfers } = await preview(weth.write('withdraw', [3n]))
    expect(transfers).toHaveLength(2)
    expect(transfers).toContainEqual(ether(token, from, 3n))
    expect(transfers).toContainEqual({ token, from, to: zeroAddress, amount: 3n })
  })

  it('takes no other Deposit log for wrapping', async () => {
    expect((await preview({ to: box.address, value: 5n })).transfers).toEqual([
      ether(from, box.address, 5n),
    ])
    expect((await preview(weth9.write('stake', [5n]))).transfers).toEqual([])
  })

  it('tells NFTs from amounts', async () => {
    const moved = async (call) => (await preview(call)).transfers
    const item = { token: items.address, from, to }
    expect(await moved(nft.write('transferFrom', [from, to, 3n]))).toEqual([
      { token: nft.address, from, to, amount: 1n, tokenId: 3n },
    ])
    expect(await moved(items.write('safeTransferFrom', [from, to, 2n, 9n, '0x']))).toEqual([
      { ...item, amount: 9n, tokenId: 2n },
    ])
    const batch = items.write('safeBatchTransferFrom', [from, to, [1n, 2n], [5n, 6n], '0x'])
    expect(await moved(batch)).toEqual([
      { ...item, amount: 5n, tokenId: 1n },
      { ...item, amount: 6n, tokenId: 2n },
    ])
  })

  it.each([
    [token.write('approve', [to, 9n]), { kind: 'allowance', amount: 9n }],
    [token.write('approve', [to, 0n]), { kind: 'allowance', amount: 0n }],
    [nft.write('approve', [to, 2n]), { kind: 'nft', tokenId: 2n }],
    [nft.write('setApprovalForAll', [to, true]), { kind: 'operator', approved: true }],
    [items.write('setApprovalForAll', [to, false]), { kind: 'operator', approved: false }],
  ])('gives approval %#', async (call, approval) => {
    expect(await preview(call)).toEqual({
      status: 'success',
      transfers: [],
      approvals: [{ token: call.transaction.to, owner: from, spender: to, ...approval }],
    })
  })

  it('gives nothing but the reason for a transaction that would revert', async () => {
    expect(await preview(mover.write('payThenRevert', [to, 1n], { value: 1n }))).toEqual({
      status: 'reverted',
      transfers: [],
      approvals: [],
      revertData: expect.stringContaining(Buffer.from('undone').toString('hex')),
    })
  })

  it('takes a resolved transaction, whatever its nonce', async () => {
    const resolved = await resolveTransaction(chain.client, { from, to, value: 3n, nonce: 999n })
    expect((await preview(resolved)).transfers).toEqual([ether(from, to, 3n)])
  })

  it("throws the node's error for more ether than the account has", async () => {
    const error = await rejectionOf(preview({ to, value: 10n ** 30n }))
    expect(error).toMatchObject({ code: 'rpc.node-error' })
    expect(error.message).toMatch(/insufficient funds/i)
  })
})

// anvil cannot simulate a creation.
it('follows ether through a creation and a self-destruction, and sees a mint', async () => {
  const preview = (source) => previewTransaction(chain.client, source, { from })
  const nonce = BigInt(await chain.rpc('eth_getTransactionCount', from, 'latest'))
  const created = createAddress({ from, nonce })
  const { transaction } = deploy({ ...Doomed, args: [to] })
  expect((await preview({ ...transaction, value: 4n })).transfers).toEqual([
    ether(from, created, 4n),
    ether(created, to, 4n),
  ])
  expect((await preview(deploy({ ...Token, args: ['A', 'A', 8n] }))).transfers).toEqual([
    { token: created, from: zeroAddress, to: from, amount: 8n },
  ])
})

it('leaves out what failed calls and borrowed code seem to move', async () => {
  const moved = async (name) => {
    const call = mover.write(name, [to], { value: 100n })
    return (await previewTransaction(chain.client, call, { from })).transfers
  }
  const paid = ether(from, mover.address, 100n)
  expect(await moved('borrowCode')).toEqual([paid])
  expect(await moved('payAroundFailures')).toEqual([
    paid,
    ether(mover.address, to, 1n),
    ether(mover.address, to, 2n),
  ])
})

it('refuses a simulation that logs ether which failed calls did not move', async () => {
  const { client } = await chain.link(/^debug_/)
  const call = mover.write('payAroundFailures', [to], { value: 100n })
  await expect(previewTransaction(client, call, { from })).rejects.toMatchObject({
    code: 'transfers.preview-unavailable',
    message: expect.stringContaining('do not add up'),
  })
})

it('does not believe a tracer that leaves logs out', async () => {
  const { client, intercept } = await chain.link()
  intercept((call, forward) => {
    if (call.method !== 'debug_traceCall') return undefined
    return forward({ ...call, params: [...call.params.slice(0, 2), { tracer: 'callTracer' }] })
  })
  const { transfers } = await previewTransaction(client, token.write('transfer', [to, 7n]), {
    from,
  })
  expect(transfers).toEqual([{ token: token.address, from, to, amount: 7n }])
})

it('throws for a node with neither method, and for a link that is down', async () => {
  const { client, pause } = await chain.link(/^debug_|simulate/)
  const failure = () => rejectionOf(previewTransaction(client, { from, to, value: 1n }))
  expect(await failure()).toMatchObject({ code: 'transfers.preview-unavailable' })
  await pause()
  expect((await failure()).code).toMatch(/^rpc\./)
})

it("resolves a name with the client's resolver", async () => {
  const client = createClient({ transport: chain.client.transport, resolveName: async () => to })
  const { transfers } = await previewTransaction(client, { to: 'a.eth', value: 1n }, { from })
  expect(transfers).toEqual([ether(from, to, 1n)])
})

it.each([
  [{ to }, {}, 'transfers.invalid-option'],
  [{ to }, { form: from }, 'transfers.invalid-option'],
  [{ to, from: to }, { from }, expect.stringMatching(/^transaction\./)],
  [{ to, chainId: 1 }, { from }, 'rpc.chain-mismatch'],
  [{ to }, { from, signal: AbortSignal.abort() }, 'signal.aborted'],
])('refuses bad input %#', async (transaction, options, code) => {
  await expect(previewTransaction(chain.client, transaction, options)).rejects.toMatchObject({
    code,
  })
})
