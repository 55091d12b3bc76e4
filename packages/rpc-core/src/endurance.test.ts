import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import { startAnvil, startProxy } from '@ethwright/testkit'
import { expect, it, onTestFinished } from 'vitest'

// The reader has a process of its own, so that its heap holds nothing of the proxy or the runner.
const reader = `
  import * as rpc from '@ethwright/rpc-core'
  const [kind, url, count] = process.argv.slice(1)
  const transport = kind === 'batching' ? rpc.batching(rpc.http(url), { maxSize: 10 }) : rpc[kind](url)
  const client = rpc.createClient({ transport, retry: { attempts: 1000, delay: 1, maxDelay: 4 } })
  const { signal } = new AbortController()
  const identity = '0x0000000000000000000000000000000000000004'
  let next = 0
  let right = 0
  async function heapAfter(total) {
    await Promise.all(Array.from({ length: kind === 'webSocket' ? 3 : 10 }, async () => {
      while (next < total) {
        const data = '0x' + (next++).toString(16).padStart(2 * Math.ceil(2_500_000 / count), '0')
        if ((await client.send(rpc.call({ to: identity, data }), { signal })) === data) right++
      }
    }))
    // What fetch leaves behind is released by finalizers, which run between collections.
    for (let round = 0; round < 4; round++) await gc({ type: 'major', execution: 'async' })
    return process.memoryUsage().heapUsed
  }
  const warm = await heapAfter(count * 0.4)
  const growth = (await heapAfter(count)) - warm
  console.log(JSON.stringify({ right, growth }))`

it.each([
  [10_000, 'http'],
  [2000, 'batching'],
  [2000, 'webSocket'],
])(
  'gets %i reads right by %s while a fifth of requests fail, in flat memory',
  async (count, kind) => {
    const anvil = await startAnvil()
    const share = 0.04
    const proxy = await startProxy(anvil, {
      refuse: share,
      dropReply: share,
      rateLimit: share,
      unavailable: share,
      garble: share,
      reorder: 0.5,
      delay: 0.02,
      delayMs: 5,
    })
    const url = kind === 'webSocket' ? proxy.wsUrl : proxy.url
    const running = promisify(execFile)(
      process.execPath,
      ['--expose-gc', '--input-type=module', '-e', reader, kind, url, `${count}`],
      { cwd: import.meta.dirname },
    )
    onTestFinished(async () => {
      running.child.kill()
      await proxy.stop()
      await anvil.stop()
    })
    const { right, growth } = JSON.parse((await running).stdout)
    expect(right).toBe(count)
    expect(proxy.stats.failures / proxy.stats.requests).toBeCloseTo(0.2, 1)
    // Keeping only the text of the requests made between the two measurements would take 3 MB.
    expect(growth).toBeLessThan(1_500_000)
  },
  400_000,
)
