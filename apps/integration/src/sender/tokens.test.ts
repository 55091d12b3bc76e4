import { defineContract, deploy, erc20Transfer, erc20TransferFrom } from '@ethwright/contract'
import { privateKeySigner } from '@ethwright/keystore'
import { parseGwei } from '@ethwright/primitives'
import { memoryStore, openQueue } from '@ethwright/sender'
import { rejectionOf } from '@ethwright/testkit'
import { PayoutToken } from '@ethwright/testkit/contracts/SenderTokens'
import { Collectible } from '@ethwright/testkit/contracts/TokenStandards'
import { sendTransaction } from '@ethwright/transaction'
import { describe, expect, it, onTestFinished } from 'vitest'
import { payee, reaches, startChain } from './chain.fixture.js'
import { useStores } from './stores.fixture.js'

const HABITS = ['reverts', 'returns false', 'returns nothing', 'takes a fee', 'logs nothing']
const stores = useStores()

/** A chain with a token of which the sender's account has `funds`. */
async function startWithToken(habit, funds) {
  const chain = await startChain()
  const admin = privateKeySigner(chain.anvil.accounts[1].privateKey)
  const run = async (operation) => (await sendTransaction(chain.client, admin, operation)).wait()
  const made = await run(deploy({ ...PayoutToken, args: [HABITS.indexOf(habit)] }))
  const token = defineContract({ abi: PayoutToken.abi, address: made.contractAddress })
  const mint = (amount, to = chain.signer.address) => run(token.write('mint', [to, amount]))
  await mint(funds)
  return {
    ...chain,
    admin,
    run,
    token,
    mint,
    pay: (at, amount = 10n, overrides = {}) =>
      erc20Transfer({ token: token.address, to: payee(at), amount }, overrides),
    tokensOf: (at) => chain.client.send(token.read('balanceOf', [payee(at)])),
  }
}

const range = (count) => Array.from({ length: count }, (_, at) => at)
const outcomeOf = (sender, id) =>
  sender.wait(`${id}`).then(
    () => 'confirmed',
    ({ code }) => code,
  )
const submitEach = (queue, transactions) =>
  queue.submitAll(transactions.map((transaction, at) => ({ id: `${at}`, transaction })))

describe.for(stores)('with a store in %s', ([, create]) => {
  it('uses no gas for what the tokens cannot cover, and pays it after a top-up and a retry', async () => {
    const chain = await startWithToken('returns false', 50n)
    const store = await create()
    // The process that works has never seen the operations.
    const queue = openQueue({
      store,
      account: chain.signer.address,
      chainId: 31337,
      pollInterval: 5,
    })
    onTestFinished(() => queue.close())
    await submitEach(
      queue,
      range(8).map((at) => chain.pay(at)),
    )
    chain.open({ store })
    const outcomes = () => Promise.all(range(8).map((at) => outcomeOf(queue, at)))
    expect(await outcomes()).toEqual(
      range(8).map((at) => (at < 5 ? 'confirmed' : 'sender.unsendable')),
    )
    expect(await chain.nonceOf()).toBe(5)

    await queue.pause()
    await chain.mint(30n)
    for (const { id } of await queue.list({ state: 'failed' })) await queue.retry(id)
    const { eth_getBlockByNumber: looks } = chain.proxy.counts
    await expect.poll(() => chain.proxy.counts.eth_getBlockByNumber).toBeGreaterThan(looks + 5)
    expect(await queue.stats()).toMatchObject({ queued: 3, blockedBy: { paused: 3 } })
    await queue.resume()
    expect(await outcomes()).toEqual(range(8).map(() => 'confirmed'))
    expect(await Promise.all(range(8).map(chain.tokensOf))).toEqual(range(8).map(() => 10n))
  })
})

describe('tokens in flight', () => {
  it.for([{}, { gasLimit: 200_000n }])(
    'are counted for a token that reverts, given %o',
    async (gas) => {
      const chain = await startWithToken('reverts', 25n)
      const sender = chain.open()
      await submitEach(
        sender,
        [10n, 10n, 10n, 5n].map((amount, at) => chain.pay(at, amount, gas)),
      )
      expect((await Promise.all(range(4).map((at) => outcomeOf(sender, at)))).join()).toBe(
        'confirmed,confirmed,sender.unsendable,confirmed',
      )
      expect(await chain.nonceOf()).toBe(3)
    },
  )

  it('hold back a job, even after a restart, which gets them if the one ahead is cancelled', async () => {
    const chain = await startWithToken('reverts', 10n)
    await chain.rpc('evm_setAutomine', false)
    const store = memoryStore()
    const first = chain.open({ store })
    await first.submit(chain.pay(0), { id: 'a' })
    await chain.pooled(first, 'a')
    await first.close()
    const sender = chain.open({ store })
    await sender.submit(chain.pay(1), { id: 'b' })
    await reaches(sender, 'b', { state: 'queued', blockedBy: 'insufficient-tokens' })
    await sender.cancel('a')
    await chain.pooled(sender, 'a', 2)
    await chain.mine()
    await chain.pooled(sender, 'b')
    await chain.mine()
    expect(await outcomeOf(sender, 'b')).toBe('confirmed')
  })

  it('are waited for with waitForTokens', async () => {
    const chain = await startWithToken('reverts', 15n)
    const sender = chain.open({ waitForTokens: true })
    await submitEach(sender, [chain.pay(0), chain.pay(1)])
    await sender.wait('0')
    await chain.polls(3)
    expect(await sender.status('1')).toMatchObject({ blockedBy: 'insufficient-tokens' })
    await chain.mint(5n)
    await sender.wait('1')
    expect([await chain.tokensOf(1), await chain.nonceOf()]).toEqual([10n, 2])
  })

  it('count against an allowance', async () => {
    const chain = await startWithToken('returns false', 0n)
    await chain.mint(100n, chain.admin.address)
    await chain.run(chain.token.write('approve', [chain.signer.address, 25n]))
    const pull = { token: chain.token.address, from: chain.admin.address, amount: 10n }
    const sender = chain.open()
    await submitEach(
      sender,
      range(3).map((at) => erc20TransferFrom({ ...pull, to: payee(at) })),
    )
    expect((await Promise.all(range(3).map((at) => outcomeOf(sender, at)))).join()).toBe(
      'confirmed,confirmed,sender.unsendable',
    )
    expect(await chain.nonceOf()).toBe(2)
  })

  it("are not an NFT's ids", async () => {
    const chain = await startChain()
    const sender = chain.open()
    const made = await (await sender.submit(deploy(Collectible), { id: 'deploy' })).wait()
    const nft = defineContract({ abi: Collectible.abi, address: made.contractAddress })
    await chain.rpc('evm_setAutomine', false)
    const give = (id) => nft.write('transferFrom', [chain.signer.address, payee(0), id])
    await submitEach(sender, [3n, 2n].map(give))
    await chain.pooled(sender, '0')
    await chain.pooled(sender, '1')
    await chain.mine()
    expect([await outcomeOf(sender, 0), await outcomeOf(sender, 1)]).toEqual([
      'confirmed',
      'confirmed',
    ])
  })
})

describe('a transfer that is mined', () => {
  it.for([
    ['returns nothing', 50n],
    ['takes a fee', 45n],
  ])('is confirmed by the log of a token that %s', async ([habit, transferred]) => {
    const chain = await startWithToken(habit, 100n)
    const toSelf = erc20Transfer({
      token: chain.token.address,
      to: chain.signer.address,
      amount: 50n,
    })
    const sender = chain.open()
    await submitEach(sender, [chain.pay(0, 50n), chain.pay(1, 0n), toSelf])
    await Promise.all(range(3).map((at) => sender.wait(`${at}`)))
    const amounts = (await sender.list()).map((status) => status.transferred)
    expect(amounts).toEqual([transferred, 0n, transferred])
    expect(await chain.tokensOf(0)).toBe(transferred)
  })

  it('fails after a restart if the token returned false, and can be retried once that is final', async () => {
    const chain = await startWithToken('returns false', 10n)
    await chain.rpc('evm_setAutomine', false)
    const store = memoryStore()
    const first = chain.open({ store })
    await first.submit(chain.pay(0), { id: 'a' })
    await chain.pooled(first, 'a')
    await first.close()
    const fees = { maxFeePerGas: parseGwei('90'), maxPriorityFeePerGas: parseGwei('90') }
    await sendTransaction(chain.client, chain.admin, chain.token.write('freeze', [true], fees))
    await chain.rpc('evm_setAutomine', true)
    await chain.mine()

    const sender = chain.open({ store, reorgDepth: 4 })
    expect(await outcomeOf(sender, 'a')).toBe('sender.no-transfer')
    expect((await rejectionOf(sender.retry('a'))).details.reason).toBe('not-final')
    await chain.run(chain.token.write('freeze', [false]))
    await chain.mine(3)
    await reaches(sender, 'a', { final: true, retryable: true })
    await sender.retry('a')
    await sender.wait('a')
    expect([await chain.tokensOf(0), await chain.nonceOf()]).toEqual([10n, 2])
  })

  it('is neither confirmed nor retryable if the token paid without a log', async () => {
    const chain = await startWithToken('logs nothing', 10n)
    const sender = chain.open({ reorgDepth: 1 })
    await sender.submit(chain.pay(0), { id: 'a' })
    expect((await rejectionOf(sender.wait('a', { final: true }))).code).toBe('sender.no-transfer')
    expect((await rejectionOf(sender.retry('a'))).details.reason).toBe('may-have-paid')
    expect(await chain.tokensOf(0)).toBe(10n)
  })
})

it('sends no plain transaction that a frozen token, or an address without code, would ignore', async () => {
  const chain = await startWithToken('returns false', 10n)
  await chain.run(chain.token.write('freeze', [true]))
  const { transaction } = chain.pay(0)
  const sender = chain.open()
  await submitEach(sender, [transaction, { ...transaction, to: payee(7) }])
  expect((await rejectionOf(sender.wait('0'))).message).toContain('with false')
  expect((await rejectionOf(sender.wait('1'))).message).toContain('no contract')
  expect(await chain.nonceOf()).toBe(0)
})
