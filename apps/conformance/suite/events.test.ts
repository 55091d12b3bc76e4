import { scanLogs, streamBlocks, streamLogs } from '@ethwright/watch'
import { describe, expect } from 'vitest'
import { deployEmitter, follow, numberOf, range } from './rig/events.js'
import { it, newAddress, unreliably } from './rig/index.js'

async function scan(client, options) {
  const numbers = []
  for await (const events of scanLogs(client, options)) numbers.push(...events.map(numberOf))
  return numbers
}

describe('a scan', () => {
  it('gives every match in order, in ranges of any size', async ({ chain }) => {
    const { pings, ping, pong } = await deployEmitter(chain)
    for (const first of [0, 3, 6, 9]) {
      await ping(first, 3)
      await pong()
      await chain.mine()
    }
    for (const maxRange of [undefined, 1, 5]) {
      expect(await scan(chain.client, { ...pings, maxRange })).toEqual(range(12))
    }
    expect(await scan(chain.client, { ...pings, address: newAddress() })).toEqual([])
  })

  it('reads from the first block, through blocks far behind the head', async ({ chain }) => {
    const { pings, ping } = await deployEmitter(chain)
    await ping(0, 2)
    await chain.mine(6)
    await ping(2)
    expect(await scan(chain.client, { ...pings, fromBlock: 0n, maxLag: 2 })).toEqual(range(3))
  })

  it('takes more addresses than a node may allow in one query', async ({ chain }) => {
    const [one, other] = [await deployEmitter(chain), await deployEmitter(chain)]
    for (const number of range(4)) await (number % 2 ? one : other).ping(number)
    const address = [one.address, ...range(1100).map(newAddress), other.address]
    const decodeLog = ({ data }) => ({ args: { value: data } })
    const options = { address, decodeLog, fromBlock: one.pings.fromBlock }
    expect(await scan(chain.client, options)).toEqual(range(4))

    const view = follow(streamLogs(chain.client, options), numberOf)
    await other.ping(4)
    await view.reaches(range(5))
  })
})

describe('a stream of logs', () => {
  it('catches up and stays live', async ({ chain }) => {
    const { pings, ping, pong } = await deployEmitter(chain)
    await ping(0, 2)
    const view = follow(streamLogs(chain.client, pings), numberOf)
    await view.reaches([0, 1])
    await pong()
    await ping(2, 3)
    await view.reaches(range(5))
    expect(view.removed).toEqual([])
  })

  it('holds an event back until it has its confirmations', async ({ chain }) => {
    const { pings, ping } = await deployEmitter(chain)
    const { blockNumber } = await ping(0)
    async function heightAtDelivery() {
      for await (const { added } of streamLogs(chain.client, { ...pings, confirmations: 4 })) {
        if (added.length) return chain.height()
      }
    }
    expect(await chain.whileMining(heightAtDelivery(), 200)).toBeGreaterThanOrEqual(
      blockNumber + 3n,
    )
  })

  it.for([
    ['shorter', 1],
    ['as long', 2],
    ['longer', 4],
  ])('takes back what a reorg orphans, when the new chain is %s', async ([, length], { chain }) => {
    const { pings, ping } = await deployEmitter(chain)
    await ping(0)
    const rewind = await chain.checkpoint()
    await ping(1, 2)
    await ping(3)
    const view = follow(streamLogs(chain.client, pings), numberOf)
    await view.reaches(range(4))

    await rewind()
    for (const number of range(length, 10)) await ping(number)
    await view.reaches([0, ...range(length, 10)])
    expect(view.removed).toEqual([3, 2, 1])
  })

  it('resumes from a cursor with no hole and no repeat', async ({ chain }) => {
    const { pings, ping } = await deployEmitter(chain)
    await ping(0, 2)
    const before = follow(streamLogs(chain.client, pings), numberOf)
    await before.reaches([0, 1])
    await before.stop()

    await ping(2, 2)
    const resumed = streamLogs(chain.connect(), { ...pings, cursor: before.cursor })
    await follow(resumed, numberOf, before.held).reaches(range(4))
  })

  it('takes back what was orphaned while it was stopped', async ({ chain }) => {
    const { pings, ping } = await deployEmitter(chain)
    await ping(0)
    const rewind = await chain.checkpoint()
    await ping(1, 2)
    const before = follow(streamLogs(chain.client, pings), numberOf)
    await before.reaches(range(3))
    await before.stop()

    await rewind()
    await ping(10)
    await ping(11)
    const resumed = streamLogs(chain.connect(), { ...pings, cursor: before.cursor })
    const after = follow(resumed, numberOf, before.held)
    await after.reaches([0, 10, 11])
    expect(after.removed).toEqual([2, 1])
  })

  it('loses nothing to failing requests', async ({ chain }) => {
    const { pings, ping } = await deployEmitter(chain)
    const { client, intercept } = await chain.link()
    const faults = unreliably()
    intercept(faults)
    const view = follow(streamLogs(client, { ...pings, onError() {} }), numberOf)
    let count = 0
    while (count < 5 || faults.failures < 3) {
      await ping(count++)
      await view.reaches(range(count))
    }
    expect(view.removed).toEqual([])
  })
})

it("streams the chain's blocks through a reorg", async ({ chain }) => {
  const { ping } = await deployEmitter(chain)
  const fromBlock = await chain.height()
  async function canonical() {
    const numbers = range(Number((await chain.height()) - fromBlock) + 1, Number(fromBlock))
    const read = (number) => chain.rpc('eth_getBlockByNumber', `0x${number.toString(16)}`, false)
    return (await Promise.all(numbers.map(read))).map(({ hash }) => hash)
  }
  const view = follow(streamBlocks(chain.client, { fromBlock }), ({ hash }) => hash)
  const rewind = await chain.checkpoint()
  const orphan = await ping(0)
  await view.reaches(await canonical())

  await rewind()
  await ping(1)
  await ping(2)
  await view.reaches(await canonical())
  expect(view.removed).toContain(orphan.blockHash)
})
