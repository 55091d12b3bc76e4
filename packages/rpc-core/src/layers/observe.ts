import type { RpcCall } from '../rpc-call.js'
import type { Transport } from '../transport.js'

/** One attempt at a call, and how it ended. `result` is raw. */
export type Observation = { readonly call: RpcCall; readonly durationMs: number } & (
  | { readonly ok: true; readonly result: unknown }
  | { readonly ok: false; readonly error: unknown }
)

/**
 * Calls `hook` after each attempt, retries included. A hook that throws is ignored: a broken logger
 * must not turn a payment that went through into an error.
 *
 * @example
 * observe(http(url), ({ call, durationMs }) => console.log(call.method, durationMs))
 */
export function observe(inner: Transport, hook: (observation: Observation) => unknown): Transport {
  const report = async (observation: Observation) => hook(observation)
  const ignore = () => {}
  return {
    ...inner,
    async request(call, options) {
      const start = performance.now()
      try {
        const result = await inner.request(call, options)
        report({ call, durationMs: performance.now() - start, ok: true, result }).catch(ignore)
        return result
      } catch (error) {
        report({ call, durationMs: performance.now() - start, ok: false, error }).catch(ignore)
        throw error
      }
    },
  }
}
