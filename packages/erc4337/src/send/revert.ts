import { decodeRevert, describeRevert } from '@ethwright/abi'
import {
  type Address,
  type ErrorOf,
  EthwrightError,
  type Hex,
  isError,
  isHex,
  throwIfAborted,
} from '@ethwright/primitives'
import { type BlockId, type Client, findRevert, simulateBlocks } from '@ethwright/rpc-core'
import type { SmartAccount } from '../accounts/account.js'
import { entryPointCodeIn } from '../entry-point/advice.js'
import type { CallRevert } from '../errors.js'
import { explain, rejectedError } from './answer.js'
import type { KnownCall } from './calls.js'

/** What gives an operation's revert data a meaning. */
export interface Caller {
  readonly client: Client
  readonly sender: Address
  readonly calls: readonly KnownCall[]
  readonly account?: Pick<SmartAccount, 'unwrapRevert'> | undefined
}

interface Revert {
  readonly data: Hex
  readonly callIndex?: number | undefined
}

/** ERC-7769's code for calls that revert. */
const EXECUTION_REVERTED = -32521

/** The error to throw for a failed estimate. */
export async function estimateFailure(
  error: unknown,
  caller: Caller,
  signal: AbortSignal | undefined,
): Promise<unknown> {
  if (!isError(error, 'rpc.node-error')) return error
  if (entryPointCodeIn(error.details.message)) return rejectedError(error)
  if (error.details.code !== EXECUTION_REVERTED && !findRevert(error)) return error

  const data = revertDataIn(error)
  // Safe's MultiSend before 1.5 drops the data, and some bundlers give only words.
  const revert =
    data === '0x' ? await replayRevert(caller, 'latest', signal) : readRevert(data, caller)
  throwIfAborted(signal)
  const { details, text } = revert ?? { details: {}, ...explain(error) }
  const message = `The operation would revert, so it was not sent: ${text}`
  return new EthwrightError('erc4337.would-revert', message, details, error)
}

/** What the data that the account reverted with says. */
export function readRevert(data: Hex, caller: Caller) {
  return describe(unwrap(data, caller), caller)
}

function revertDataIn({ details }: ErrorOf<'rpc.node-error'>): Hex {
  const inWords = /reason: (0x[\da-f]*)$/i.exec(details.message)?.[1]
  const places = [Object(details.data).revertData, details.data, inWords]
  const data = places.find(isHex) ?? findRevert(details)?.revertData ?? '0x'
  return data.toLowerCase() as Hex
}

function unwrap(data: Hex, { account, calls }: Caller): Revert {
  if (calls.length === 1) return { data, callIndex: 0 }
  const inner = account?.unwrapRevert?.(data)
  return inner && inner.callIndex < calls.length ? inner : { data }
}

/** What the first call to revert says, when the node runs them in order on `block`, if it can. */
export async function replayRevert(
  caller: Caller,
  block: BlockId,
  signal: AbortSignal | undefined,
) {
  const { client, sender: from, calls } = caller
  const sent = calls.map(({ to, value, data }) => ({ from, to, value, data }))
  const blocks = await client
    .send(simulateBlocks([{ calls: sent }], { block }), { signal, retry: false })
    .catch(() => undefined)
  const outcomes = blocks?.[0]?.calls ?? []
  const callIndex = outcomes.findIndex(({ status }) => status === 'reverted')
  const failed = outcomes[callIndex]
  if (!failed) return undefined
  const data = findRevert(failed.error)?.revertData ?? failed.returnData
  return describe({ data, callIndex }, caller)
}

function describe({ data, callIndex }: Revert, { calls }: Caller) {
  const suspects = callIndex === undefined ? calls : calls.slice(callIndex, callIndex + 1)
  const decoded = decodeStandard(data) ?? suspects.map((call) => decodeBy(call, data)).find(Boolean)
  const details: CallRevert = {
    revertData: data,
    ...(decoded && { name: decoded.name, args: decoded.args }),
    ...(callIndex !== undefined && { callIndex }),
  }
  const undecoded = data === '0x' ? 'no reason' : `the unknown error ${data.slice(0, 10)}`
  const who = callIndex === undefined ? 'a call' : `calls[${callIndex}]`
  return { details, text: `${who} reverted with ${decoded ? describeRevert(decoded) : undecoded}` }
}

function decodeStandard(data: Hex) {
  try {
    return decodeRevert([], data)
  } catch {
    return undefined
  }
}

function decodeBy({ explainRevert }: KnownCall, data: Hex) {
  const { name, args } = Object(Object(explainRevert?.(data, undefined)).details)
  return typeof name === 'string' && Array.isArray(args) ? { name, args } : undefined
}
