import { abiFunction } from '@ethwright/abi'
import { type Address, isError } from '@ethwright/primitives/core'
import { type BlockId, call, type RpcRequest } from '@ethwright/rpc-core'
import type { Answers, Call } from './answer.js'

const abi = [
  {
    type: 'function',
    name: 'aggregate3',
    stateMutability: 'payable',
    inputs: [
      { type: 'tuple[]', components: [{ type: 'address' }, { type: 'bool' }, { type: 'bytes' }] },
    ],
    outputs: [{ type: 'tuple[]', components: [{ type: 'bool' }, { type: 'bytes' }] }],
  },
] as const

/** A request that makes `calls` through Multicall3. It gives no answers if that is not there. */
export function multicall3(
  address: Address,
  calls: readonly Call[],
  block?: BlockId,
): RpcRequest<Answers> {
  const codec = abiFunction(abi, 'aggregate3')
  const data = codec.encodeCall([calls.map(({ to, data }) => [to, true, data] as const)])
  const request = call({ to: address, data }, block)
  return {
    method: request.method,
    params: request.params,
    decode(result) {
      try {
        const results = codec.decodeResult(request.decode(result))
        if (results.length !== calls.length) return []
        // Multicall3 does not say whether a call that failed without a reason ran out of gas.
        return results.map(([success, data]) =>
          success || data !== '0x' ? { success, data } : undefined,
        )
      } catch (error) {
        if (isError(error) && error.code.startsWith('abi.')) return []
        throw error
      }
    },
  }
}
