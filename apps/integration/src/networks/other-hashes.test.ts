import { keccak256, parseEther } from '@ethwright/primitives'
import { createClient, eip1193 } from '@ethwright/rpc-core'
import { mainnet } from '@ethwright/rpc-core/chains'
import { sqliteStore } from '@ethwright/sender/sqlite'
import { rejectionOf } from '@ethwright/testkit'
import { sendTransaction } from '@ethwright/transaction'
import { walletSigner } from '@ethwright/wallet'
import { describe } from 'vitest'
import { scratchFile } from '../sender/chain.fixture.js'
import { renamesTransactions } from './habits.fixture.js'
import { it, LONG, payment, soon, submitAll, until } from './network.fixture.js'

const SAFE = '0x0000000000000000000000000000000000005afe'

/** A Safe's provider. It answers a send with a hash of its own, which it alone can look up. */
async function openSafe({ rpc }) {
  await rpc('anvil_setCode', SAFE, '0x00')
  await rpc('anvil_setBalance', SAFE, parseEther('1'))
  await rpc('anvil_impersonateAccount', SAFE)
  const ownHash = keccak256('0x5afe')
  let proposal = null
  let realHash = null
  const provider = {
    async request({ method, params = [] }) {
      if (method === 'eth_accounts' || method === 'eth_requestAccounts') return [SAFE]
      if (method !== 'eth_sendTransaction') {
        return rpc(method, ...params.map((each) => (each === ownHash ? (realHash ?? each) : each)))
      }
      proposal = params[0]
      return ownHash
    },
  }
  async function execute() {
    realHash = await rpc('eth_sendTransaction', proposal)
    return realHash
  }
  return { provider, wallet: await walletSigner(provider), execute }
}

describe.concurrent("a Safe's own hash", () => {
  it.for([
    { through: 'a node', blocks: 1, isChainGiven: false },
    { through: 'a node', blocks: LONG },
    { through: 'the wallet', blocks: LONG },
  ])(
    'gives the receipt through $through, when owners take $blocks blocks',
    async (row, { start, expect }) => {
      const network = await start({ chain: mainnet, ...row })
      const { provider, wallet, execute } = await openSafe(network)
      const client =
        row.through === 'a node'
          ? network.client
          : createClient({ transport: eip1193(provider), pollInterval: 40 })
      const pending = await sendTransaction(client, wallet, payment(1))
      const waiting = pending.wait(soon).catch((error) => error.code)
      await network.miner.blocks(row.blocks)
      const transactionHash = await execute()
      expect(await waiting).toMatchObject({ status: 'success', transactionHash })
      expect(await network.paid(1)).toEqual([1n])
    },
  )

  it('is never called dropped, whatever the limit', async ({ start, expect }) => {
    const network = await start({ chain: mainnet })
    const { wallet } = await openSafe(network)
    const pending = await sendTransaction(network.client, wallet, payment(1))
    const error = await rejectionOf(pending.wait({ droppedAfter: 200, timeout: 2000 }))
    expect(error.code).toBe('transaction.timeout')
  })
})

describe.concurrent.each([{ isChainGiven: true }, { isChainGiven: false }])(
  'a node with its own names for transactions (chain given: $isChainGiven)',
  (row) => {
    it('gives each of two equal sends its own receipt', async ({ start, expect }) => {
      const network = await start({ chain: mainnet, ...row })
      renamesTransactions(network)
      const sent = [await network.send(payment(1)), await network.send(payment(1))]
      const receipts = await Promise.all(sent.map((pending) => pending.wait(soon)))
      expect(receipts[0].transactionHash).not.toBe(receipts[1].transactionHash)
      expect(await network.paid(1)).toEqual([2n])
    })

    it('is not thought to have dropped what waits in its pool', async ({ start, expect }) => {
      const network = await start({ chain: mainnet, ...row })
      renamesTransactions(network)
      // The pool keeps the second nonce until the first is used.
      const pending = await network.send({ ...payment(2), nonce: 1n })
      const waiting = pending.wait({ ...soon, droppedAfter: 500 }).catch((error) => error.code)
      await network.miner.blocks(20)
      await network.send({ ...payment(1), nonce: 0n })
      expect(await waiting).toMatchObject({ status: 'success' })
    })

    it("pays each of the sender's jobs once", async ({ start, expect }) => {
      const network = await start({ chain: mainnet, ...row })
      renamesTransactions(network)
      const jobs = await submitAll(network.open({ reorgDepth: 2 }), 1, 2)
      for (const job of jobs) await job.wait({ final: true, ...soon })
      expect(await network.paid(1, 2)).toEqual([1n, 2n])
    })
  },
)

it('finds a job that was mined under another name while no sender ran', async ({
  start,
  expect,
}) => {
  const path = scratchFile('renamed.db')
  const network = await start({ chain: mainnet })
  const nameOf = renamesTransactions(network)
  await network.miner.pause()
  const before = network.open({ store: sqliteStore(path), reorgDepth: 2 })
  const [job] = await submitAll(before, 1)
  await until(async () => (await network.nonceOf('pending')) === 1n)
  const [hash] = (await before.status(job.id)).hashes
  await before.close()
  network.miner.resume()
  await network.miner.blocks(5)

  const after = network.open({ store: sqliteStore(path), reorgDepth: 2 })
  const receipt = await after.wait(job.id, { final: true, ...soon })
  expect(receipt.transactionHash).toBe(nameOf(hash))
  expect(await network.paid(1)).toEqual([1n])
})
