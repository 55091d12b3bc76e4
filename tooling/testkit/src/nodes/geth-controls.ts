import { randomBytes } from 'node:crypto'
import { setTimeout as sleep } from 'node:timers/promises'
import type { Controls } from './controls.js'
import type { Rpc } from './dev-node.js'

/** How often the pool is looked at while blocks are not held back, in milliseconds. */
const POOL_INTERVAL = 15

const randomWord = () => `0x${randomBytes(32).toString('hex')}`

/**
 * The controls of a geth that makes no blocks by itself. They play its consensus client: geth still
 * builds each block from its own pool. They start on hold.
 */
export function gethControls(rpc: Rpc): Controls {
  let last: Promise<unknown> = Promise.resolve()
  let miner: { readonly stop: AbortController; readonly done: Promise<void> } | undefined

  /** Two changes of the head at once would make a fork. */
  function inTurn(change: () => Promise<unknown>): Promise<void> {
    const done = last.then(change).then(() => {})
    last = done.catch(() => {})
    return done
  }

  const mine = () => inTurn(() => commitBlock(rpc))

  async function mineOnDemand(signal: AbortSignal) {
    while (!signal.aborted) {
      const { pending } = (await rpc('txpool_status')) as { pending: string }
      if (Number(pending) > 0) await mine()
      await sleep(POOL_INTERVAL)
    }
  }

  return {
    mine,
    async hold() {
      const running = miner
      miner = undefined
      running?.stop.abort()
      await running?.done
    },
    async release() {
      if (miner) return
      const stop = new AbortController()
      miner = { stop, done: mineOnDemand(stop.signal) }
    },
    async checkpoint() {
      const head = await rpc('eth_blockNumber')
      return () => inTurn(() => rpc('debug_setHead', head))
    },
    evict: async () => void (await rpc('debug_clearTxpool')),
  }
}

async function commitBlock(rpc: Rpc): Promise<void> {
  const head = (await rpc('eth_getBlockByNumber', 'latest', false)) as { timestamp: string }
  const now = Math.floor(Date.now() / 1000)
  const attributes = {
    timestamp: BigInt(Math.max(now, Number(head.timestamp) + 1)),
    prevRandao: randomWord(),
    suggestedFeeRecipient: `0x${'00'.repeat(20)}`,
    withdrawals: [],
    parentBeaconBlockRoot: randomWord(),
  }
  // `null` in place of a list of transactions takes them from the pool.
  await rpc('testing_commitBlockV1', attributes, null, null)
}
