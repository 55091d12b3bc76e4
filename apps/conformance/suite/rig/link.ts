import { eip1193, http, webSocket } from '@ethwright/rpc-core'
import { seed, seededRandom, startProxy } from '@ethwright/testkit'

export function transportTo({ url, wsUrl, provider, timeout }, route) {
  if (route === 'in-process') return eip1193(provider)
  return route === 'ws' ? webSocket(wsUrl, { timeout }) : http(url, { timeout })
}

/** A way to the node that counts calls, and fails those that an interceptor says. */
export async function startLink(subject, route) {
  // Ganache does not answer a broadcast behind a nonce gap, which a lost request can leave.
  if (subject.url) return { ...(await startProxy(subject)), route, timeout: 5000 }
  // The proxy reaches a node by HTTP. Without that, calls are failed just above the transport.
  const transport = transportTo(subject, route)
  const provider = subject.provider ?? transport
  return { ...providerLink(provider), route: 'in-process', stop: () => transport.close?.() }
}

function providerLink(provider) {
  const interceptors = new Set()
  const counts = {}
  async function request(call) {
    counts[call.method] = (counts[call.method] ?? 0) + 1
    for (const interceptor of interceptors) {
      const outcome = interceptor(call)
      if (outcome?.error) throw outcome.error
      if (outcome === 'dropReply') await provider.request(call).catch(() => {})
      if (outcome) throw new Error('The connection was lost')
    }
    return provider.request(call)
  }
  function intercept(interceptor) {
    interceptors.add(interceptor)
    return () => interceptors.delete(interceptor)
  }
  return { provider: { request }, counts, intercept }
}

/** An interceptor that loses some requests and some replies, and many of those of broadcasts. */
export function unreliably() {
  const random = seededRandom(seed)
  const interceptor = ({ method }) => {
    if (random() >= (method === 'eth_sendRawTransaction' ? 0.3 : 0.04)) return undefined
    interceptor.failures++
    return random() < 0.5 ? 'refuse' : 'dropReply'
  }
  interceptor.failures = 0
  return interceptor
}
