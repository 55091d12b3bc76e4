import { encodeParameters } from '@ethwright/abi'
import type { Hex } from '@ethwright/primitives/core'
import { type BlockId, call, findRevert, type RpcRequest } from '@ethwright/rpc-core'
import { aggregatorBytecode } from '../deployless-bytecode.js'
import type { Answers, Call } from './answer.js'

// The formats are those that contracts/Deployless.sol describes.
const PREFIX = '0x616e73776572733a'

/**
 * A request that makes `calls` from a constructor, and so needs no contract on the chain. It runs
 * on any EVM since Byzantium.
 */
export function deployless(calls: readonly Call[], block?: BlockId): RpcRequest<Answers> {
  const argument = encodeParameters(['bytes'], [`0x${packCalls(calls)}`]).slice(2)
  return {
    ...call({ data: `${aggregatorBytecode}${argument}` }, block),
    // The constructor always reverts. A node that reports success either gives the revert's data as
    // the result, or did not run it.
    decode: (result) => parseAnswers(`${result}`.toLowerCase() as Hex, calls.length),
    recover(error) {
      const revert = findRevert(error)
      if (!revert) throw error
      return parseAnswers(revert.revertData ?? '0x', calls.length)
    },
  }
}

/** The hex digits of `calls`, as the aggregator reads them. */
export function packCalls(calls: readonly Call[]): string {
  let packed = ''
  for (const { to, data } of calls) {
    packed += to.slice(2) + (data.length / 2 - 1).toString(16).padStart(8, '0') + data.slice(2)
  }
  return packed
}

/** The answers in the aggregator's revert data, or none if that is not what it is. */
export function parseAnswers(hex: Hex, most: number): Answers {
  if (!hex.startsWith(PREFIX)) return []
  const answers: Answers = []
  for (let at = PREFIX.length; at < hex.length; ) {
    const status = Number.parseInt(hex.slice(at, at + 2), 16)
    const start = at + 10
    at = start + Number.parseInt(hex.slice(at + 2, start), 16) * 2
    if (!(status <= 2 && at <= hex.length) || answers.length === most) return []
    const data: Hex = `0x${hex.slice(start, at)}`
    answers.push(status === 2 ? undefined : { success: status === 1, data })
  }
  return answers
}
