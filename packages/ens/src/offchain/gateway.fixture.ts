import { once } from 'node:events'
import { createServer } from 'node:http'
import { text } from 'node:stream/consumers'

/**
 * A gateway on loopback. The first segment of a path picks one of `routes`, which returns the data
 * to answer with, or else writes its own response.
 */
export async function startGateway(routes) {
  const requests = []
  const server = createServer(async (request, response) => {
    const { method, url, headers } = request
    const body = await text(request)
    requests.push({ method, url, type: headers['content-type'], body })
    const [, route, ...rest] = url.split('/')
    const data = await routes[route](body ? JSON.parse(body).data : rest.at(-1), response)
    if (typeof data !== 'string') return
    response.setHeader('content-type', 'application/json').end(JSON.stringify({ data }))
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const origin = `http://127.0.0.1:${server.address().port}`
  return {
    origin,
    requests,
    allowUrl: (url) => url.origin === origin,
    stop() {
      server.close().closeAllConnections()
    },
  }
}
