import { describeValue, throwIfAborted } from '@ethwright/primitives/core'
import { unknownKey } from '@ethwright/primitives/internal'
import { type BlockId, type SendOptions, toBlockParam } from '@ethwright/rpc-core'
import { invalidArgument, unexpected } from './errors.js'

/** The block to read at, and how to send. */
export interface ReadOptions extends SendOptions {
  /** `'latest'` by default. */
  readonly block?: BlockId | undefined
}

/** The two parts of `options`. An unknown one is refused, as `blockNumber` would read the latest. */
export function splitOptions(
  options: ReadOptions = {},
  alsoKnown: readonly string[] = [],
): { block: BlockId; send: SendOptions } {
  if (Object(options) !== options) throw unexpected('options', 'an object', options)
  const known = ['block', 'signal', 'retry', ...alsoKnown]
  const stray = unknownKey(options, known)
  if (stray !== undefined) {
    throw invalidArgument('options', `${describeValue(stray)} is none of ${known.join(', ')}`)
  }
  const { block = 'latest', signal, retry } = options
  toBlockParam(block)
  throwIfAborted(signal)
  return { block, send: { signal, retry } }
}
