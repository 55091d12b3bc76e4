// A node that answers each `eth_call` with the last word of its data, and does nothing else. anvil
// would take longer over a call than any library does, and so hide the differences between them.
import { createServer } from 'node:http'

interface Call {
  readonly id: number
  readonly params: readonly [{ readonly data?: string; readonly input?: string }]
}

function answer({ id, params: [{ data, input }] }: Call) {
  return { jsonrpc: '2.0', id, result: `0x${(data ?? input)?.slice(-64)}` }
}

const server = createServer({ keepAliveTimeout: 600_000 }, (request, response) => {
  let text = ''
  request.setEncoding('utf8')
  request.on('data', (chunk) => {
    text += chunk
  })
  request.on('end', () => {
    const calls: Call | Call[] = JSON.parse(text)
    response.setHeader('content-type', 'application/json')
    response.end(JSON.stringify(Array.isArray(calls) ? calls.map(answer) : answer(calls)))
  })
})
server.listen(0, '127.0.0.1', () => process.send?.(server.address()))
process.on('disconnect', () => process.exit())
