import { EthwrightError, escapeText } from '@ethwright/primitives/core'
import { timerDelay } from '@ethwright/primitives/internal'
import { isServerTrouble } from '../classify/transient.js'
import type { FailureDetails } from '../errors.js'
import { invalidArgument, refuseOptions } from '../params/value.js'
import type { RpcCall } from '../rpc-call.js'

/** A JSON-RPC reply or notification, of which nothing is known yet. */
export interface Reply {
  readonly id?: unknown
  readonly result?: unknown
  readonly error?: unknown
  readonly params?: { readonly subscription?: unknown; readonly result?: unknown } | null
}

/** The codes of the failures in which no node gave a verdict. */
export type FailureCode =
  | 'rpc.connection-failed'
  | 'rpc.timeout'
  | 'rpc.http-error'
  | 'rpc.invalid-reply'
  | 'rpc.reply-too-large'
  | 'rpc.closed'

/** Options that every transport with a connection of its own takes. */
export interface ConnectionOptions {
  /** How long one attempt may take, in milliseconds. The default is 30,000. */
  readonly timeout?: number | undefined
  /** The largest reply to accept, in bytes. The default is 128 MiB. */
  readonly maxReplySize?: number | undefined
}

/** @limit Size of a node's reply, in bytes, unless `maxReplySize` is given. */
const MAX_REPLY_SIZE = 134_217_728
/** @limit Objects and arrays in a node's reply, or one for each 64 bytes of a larger `maxReplySize`. */
const MAX_CONTAINERS = 2_097_152

/** Gives a test of whether a reply, read part by part, has more objects than memory should hold. */
export function crowdingTest(maxReplySize: number): (part: string) => boolean {
  let room = Math.max(MAX_CONTAINERS, maxReplySize / 64)
  return (part) => {
    const bracket = /[[{]/g
    while (bracket.test(part)) room--
    return room < 0
  }
}

export function limitsOf({
  timeout = 30_000,
  maxReplySize = MAX_REPLY_SIZE,
  ...unknown
}: ConnectionOptions) {
  refuseOptions(unknown)
  return {
    timeout: timerDelay(positive(timeout, 'timeout')),
    maxReplySize: positive(maxReplySize, 'maxReplySize'),
  }
}

export function positive(value: number, path: string): number {
  if (typeof value === 'number' && value > 0) return value
  throw invalidArgument(path, 'a number above zero', value)
}

export function encodeCall(id: number, { method, params = [] }: RpcCall): string {
  try {
    return JSON.stringify({ jsonrpc: '2.0', id, method, params })
  } catch {
    throw invalidArgument('params', 'plain JSON, with each bigint in hex', params)
  }
}

export function parseReply(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return undefined
  }
}

/** `problem` must be free of secrets already. */
export function failure(code: FailureCode, problem: string, details: FailureDetails) {
  return new EthwrightError(code, explain(details, problem), details as never)
}

/** The error for the `error` member of a reply, which some servers make a bare string. */
export function nodeError(
  error: unknown,
  context: Omit<FailureDetails, 'inDoubt'>,
  redact?: (text: string) => string,
) {
  const clean = (_: string, value: unknown) =>
    redact && typeof value === 'string' ? redact(value) : value
  const fields = Object(typeof error === 'string' ? { message: error } : error)
  const message = clean('', typeof fields.message === 'string' ? fields.message : '') as string
  const details = {
    ...context,
    code: typeof fields.code === 'number' ? fields.code : undefined,
    message,
    data: redact && fields.data ? JSON.parse(JSON.stringify(fields.data, clean)) : fields.data,
    // A gateway that gave up on its node cannot know what the node went on to do.
    inDoubt: isServerTrouble(message, context.httpStatus),
  }
  const problem = `${message || 'no reason given'} (code ${details.code ?? 'none'})`
  return new EthwrightError('rpc.node-error', explain(details, problem), details)
}

function explain({ method, origin }: FailureDetails, problem: string): string {
  return escapeText(`${method} failed${origin ? ` at ${origin}` : ''}: ${problem.slice(0, 500)}`)
}
