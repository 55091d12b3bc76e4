import { createClient, type RpcCall, type Transport } from '@ethwright/rpc-core'
import { createBloom, scanLogs } from '@ethwright/watch'
import { runApart } from './section.js'

interface Measurement {
  readonly milliseconds: number
  readonly peakHeap: number
  readonly peakLive: number
  readonly requests: number
}

const LOGS_PER_BLOCK = 25
const MAX_RESULTS = 10_000
const RUNS = 3

const quantity = (value: number) => `0x${value.toString(16)}`
const word = (value: number) => `0x${value.toString(16).padStart(64, '0')}` as const
const address = `0x${'ab'.repeat(20)}`
const topic = word(1)

function logsOf(block: number): string {
  const logs = Array.from({ length: LOGS_PER_BLOCK }, (_, i) => {
    const serial = (block - 1) * LOGS_PER_BLOCK + i
    return `{"address":"${address}","topics":["${topic}","${word(serial)}","${word(i)}"],"data":"${word(serial)}","blockHash":"${word(block)}","blockNumber":"${quantity(block)}","transactionHash":"${word(serial)}","transactionIndex":"${quantity(i)}","logIndex":"${quantity(i)}","removed":false}`
  })
  return logs.join()
}

/** A node with a cap on results, which makes up each reply as JSON text and keeps none. */
function syntheticNode(head: number, onCall: () => void): Transport {
  const logsBloom = createBloom([{ address, topics: [topic] }])
  async function request({ method, params }: RpcCall): Promise<unknown> {
    onCall()
    const [first] = params as [unknown]
    if (method === 'eth_getBlockByNumber') {
      const height = first === 'latest' ? head : Number(first)
      const number = quantity(height)
      const parentHash = word(Math.max(height - 1, 0))
      return { number, hash: word(height), parentHash, timestamp: number, logsBloom }
    }
    const {
      blockHash,
      fromBlock = blockHash,
      toBlock = blockHash,
    } = first as Record<string, string>
    const length = Number(toBlock) - Number(fromBlock) + 1
    if (length * LOGS_PER_BLOCK > MAX_RESULTS) {
      throw new Error(`query returned more than ${MAX_RESULTS} results`)
    }
    return JSON.parse(`[${Array.from({ length }, (_, i) => logsOf(Number(fromBlock) + i))}]`)
  }
  return { request }
}

async function scan(count: number, onBatch: () => void): Promise<number> {
  let requests = 0
  const transport = syntheticNode(count / LOGS_PER_BLOCK, () => requests++)
  let seen = 0
  for await (const logs of scanLogs(createClient({ transport }), { address, fromBlock: 1 })) {
    for (const log of logs) {
      if (Number(log.data) !== seen++) throw new Error(`Log ${seen - 1} is out of place`)
    }
    onBatch()
  }
  if (seen !== count) throw new Error(`Scanned ${seen} logs of ${count}`)
  return requests
}

async function measure(count: number): Promise<Measurement> {
  await scan(50_000, () => {})
  let peakHeap = 0
  let milliseconds = Infinity
  let requests = 0
  for (let run = 0; run < RUNS; run++) {
    globalThis.gc?.()
    const start = performance.now()
    requests = await scan(count, () => {
      peakHeap = Math.max(peakHeap, process.memoryUsage().heapUsed)
    })
    milliseconds = Math.min(milliseconds, performance.now() - start)
  }
  // Collecting after each batch shows what is really held, but would spoil the timing.
  let peakLive = 0
  await scan(count, () => {
    globalThis.gc?.()
    peakLive = Math.max(peakLive, process.memoryUsage().heapUsed)
  })
  return { milliseconds, peakHeap, peakLive, requests }
}

/** Each size gets a process of its own, so that one's heap does not count against the other. */
function measureApart(count: number): Measurement {
  return runApart(new URL(import.meta.url), `${count}`)
}

if (process.argv[2]) console.log(JSON.stringify(await measure(Number(process.argv[2]))))
else {
  const [small, large] = [measureApart(100_000), measureApart(1_000_000)]
  const row = (key: keyof Measurement, unit: number) => ({
    '100,000 logs': Math.round(small[key] / unit),
    '1,000,000 logs': Math.round(large[key] / unit),
    ratio: Number((large[key] / small[key]).toFixed(2)),
  })
  console.table({
    [`Time, best of ${RUNS} (ms)`]: row('milliseconds', 1),
    'Peak heap (MB)': row('peakHeap', 1e6),
    'Peak heap after collection (MB)': row('peakLive', 1e6),
    Requests: row('requests', 1),
  })
}
