import { expect, it } from 'vitest'
import { nameOf } from './chance.js'
import { inVirtualTime } from './clock.js'
import { drawNetwork } from './draw.js'
import { Journal } from './journal.js'
import { createNetwork } from './network.js'

const account = `0x${'aa'.repeat(20)}`
const market = { baseFee: 1000n, tip: 100n, isQuiet: true, outlandishShare: 0 }
const healthy = { seed: 1, chainId: 5, blockTime: 1000, calmFrom: 20, firstNonce: 0n, market }

/** Here a raw transaction is its nonce, tip and fee cap as text. */
function decode(raw) {
  const [nonce, maxPriorityFeePerGas, maxFeePerGas] = raw.split(' ').map(BigInt)
  const fields = {
    chainId: 5,
    from: account,
    to: account,
    value: 0n,
    data: '0x',
    gasLimit: 21_000n,
  }
  const signature = { r: '0x1', s: '0x1', yParity: 0 }
  return { ...fields, hash: nameOf(raw), nonce, maxFeePerGas, maxPriorityFeePerGas, signature }
}

async function onNetwork(faults, program) {
  const plan = { ...healthy, nodes: [{}], ...faults }
  const hasEnded = await inVirtualTime({ seed: 1, deadline: 1e7 }, (clock) => {
    const network = createNetwork({ plan, account, clock, journal: new Journal(), decode })
    const ask = async (method, ...params) => {
      const reply = await network.request({ method, params })
      return reply.kind === 'result' ? reply.result : (reply.message ?? reply.kind)
    }
    return program({ network, clock, ask, send: (raw) => ask('eth_sendRawTransaction', raw) })
  })
  expect(hasEnded).toBe(true)
}

it('replaces a transaction only for a tenth more on both fees', () =>
  onNetwork({}, async ({ send, network }) => {
    expect(await send('0 100 2000')).toBe(nameOf('0 100 2000'))
    expect(await send('0 100 2000')).toBe('already known')
    expect(await send('0 109 9000')).toBe('replacement transaction underpriced')
    expect(await send('0 500 2199')).toBe('replacement transaction underpriced')
    expect(await send('0 110 2200')).toBe(nameOf('0 110 2200'))
    expect(network.mined(1000)).toMatchObject([{ hash: nameOf('0 110 2200'), price: 1110n }])
    expect(await send('0 500 9000')).toMatch(/^nonce too low/)
  }))

it('mines nothing behind a gap or below the base fee', () =>
  onNetwork({}, async ({ send, ask, network }) => {
    await send('1 100 2000')
    expect(await ask('eth_getTransactionCount', account, 'pending')).toBe('0x0')
    await send('0 100 999')
    expect(await ask('eth_getTransactionCount', account, 'pending')).toBe('0x2')
    expect(network.mined(5000)).toEqual([])
  }))

it('lets a lagging node take bytes at a used nonce, until the faults stop', () =>
  onNetwork({ nodes: [{ lag: 5 }] }, async ({ send, ask, clock, network }) => {
    const first = await send('0 100 2000')
    await clock.sleep(2000)
    expect(await ask('eth_getTransactionReceipt', first)).toBe(null)
    expect(await send('0 200 4000')).toBe(nameOf('0 200 4000'))
    await clock.sleep(18_000)
    expect(await ask('eth_getTransactionReceipt', first)).toMatchObject({ status: '0x1' })
    expect(network.mined()).toMatchObject([{ hash: first }])
  }))

it('mines what a node with a hidden pool said had failed', () => {
  const forwarding = { from: 0, until: 5, share: 1, fates: ['arrive'], words: 'known-words' }
  return onNetwork({ nodes: [{ hidesPool: true, forwarding }] }, async ({ send, ask, network }) => {
    expect(await send('0 100 2000')).toMatch(/Gateway|sequencer/)
    expect(await ask('eth_getTransactionByHash', nameOf('0 100 2000'))).toBe(null)
    expect(await ask('eth_getTransactionCount', account, 'pending')).toBe('0x0')
    expect(network.mined(1000)).toHaveLength(1)
  })
})

it('calls refused bytes known until the next block', () =>
  onNetwork({ nodes: [{ remembersRefused: true, tipFloor: 200n }] }, async ({ send, clock }) => {
    expect(await send('0 100 2000')).toMatch(/below minimum/)
    expect(await send('0 100 2000')).toBe('already known')
    await clock.sleep(1000)
    expect(await send('0 100 2000')).toMatch(/below minimum/)
  }))

it('keeps blocks linked, and reorgs no deeper than planned', () =>
  onNetwork({ deepestReorg: 2, calmFrom: 100 }, async ({ ask, clock }) => {
    const seen = new Map()
    let deepest = 0
    for (let slot = 1; slot < 100; slot++) {
      await clock.sleep(slot * 1000 - clock.now())
      let block = await ask('eth_getBlockByNumber', 'latest', false)
      for (let depth = 0; depth < 5; depth++) {
        if ((seen.get(block.number) ?? block.hash) !== block.hash) {
          deepest = Math.max(deepest, depth)
        }
        seen.set(block.number, block.hash)
        const parent = await ask('eth_getBlockByNumber', `0x${(block.number - 1).toString(16)}`)
        expect(parent.hash).toBe(block.parentHash)
        block = parent
      }
    }
    expect(deepest).toBe(2)
  }))

it('answers a request alike, however many others are made', async () => {
  async function heights(seed, others) {
    const answers = []
    const plan = drawNetwork(seed)
    await onNetwork(plan, async ({ ask, clock }) => {
      for (let slot = 0; slot < 12; slot++) {
        await clock.sleep(slot * plan.blockTime + 1 - clock.now())
        for (let count = 0; count < others; count++) ask('eth_blockNumber')
        answers.push(await ask('eth_blockNumber'))
      }
    })
    return answers
  }
  for (let seed = 1; seed <= 20; seed++) {
    expect(await heights(seed, 3)).toEqual(await heights(seed, 0))
  }
})
