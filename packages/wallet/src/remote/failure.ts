import { EthwrightError, type Hex, isError, isHex } from '@ethwright/primitives'
import {
  classifyRpcError,
  type FailureDetails,
  type RpcErrorKind,
  type RpcRequest,
} from '@ethwright/rpc-core'
import { type Meaning, meaningOfWords, tellsOfLookUp } from './wording.js'

/** Who holds the key. A node's error is its own verdict, whereas a wallet relays others' errors. */
export type Keeper = 'wallet' | 'node'

const ADVICE: Readonly<Record<Meaning, string>> = {
  'user-rejected': 'The request was refused in the wallet',
  unauthorized: 'The wallet is locked, or has not given this site the account; connect it again',
  unsupported: 'The request is not supported',
  'unknown-chain': 'The wallet does not know the chain; pass its rpcUrls to add it',
  busy: 'The wallet is waiting for an answer to an earlier request',
  disconnected: 'The wallet cannot reach its chain',
}

// From EIP-1193, EIP-1474, EIP-3326 and EIP-5792.
const MEANINGS: Readonly<Record<string, Meaning>> = {
  4001: 'user-rejected',
  5750: 'user-rejected',
  4100: 'unauthorized',
  4200: 'unsupported',
  5700: 'unsupported',
  5710: 'unsupported',
  5760: 'unsupported',
  '-32004': 'unsupported',
  '-32601': 'unsupported',
  4902: 'unknown-chain',
  '-32002': 'busy',
  4900: 'disconnected',
  4901: 'disconnected',
}

/** A malformed request, a transaction that could not be made, and a batch that is too large. */
const REFUSALS: readonly unknown[] = [-32600, -32602, -32003, 5740]

/** What a node says only of a transaction that it does not have, even at a wallet's second attempt. */
const VERDICTS: readonly RpcErrorKind[] = [
  'invalid-transaction',
  'fee-too-high',
  'insufficient-funds',
  'gas-too-low',
  'gas-too-high',
  'fee-too-low',
  'replacement-underpriced',
  'nonce-too-high',
]

function meaningOf(error: unknown, keeper: Keeper): Meaning | undefined {
  if (!isError(error, 'rpc.node-error')) return undefined
  const { kind } = classifyRpcError(error)
  if (kind === 'user-rejected') return 'user-rejected'
  if (kind === 'method-unsupported') return 'unsupported'
  // To nodes, the same numbers mean other things: geth's -32002 is a timeout.
  if (keeper === 'node' || kind !== 'unknown') return undefined
  const { code, data, inDoubt } = error.details
  const coded = MEANINGS[`${wrappedCode(data)}`] ?? (inDoubt ? undefined : MEANINGS[`${code}`])
  return coded ?? meaningOfWords(error.details)
}

/** MetaMask on phones, and others, wrap the real error in an internal one. */
function wrappedCode(data: unknown): number | undefined {
  const { originalError, cause, code } = Object(data)
  // The last two may hold a node's error, so only the codes of EIP-1193 count there.
  return originalError?.code ?? [cause?.code, code].find((each) => each >= 4000 && each < 5000)
}

/** The error with a code of its own, if it is one that a program would act on. */
export function explainFailure(error: unknown, method: string, keeper: Keeper): unknown {
  const meaning = meaningOf(error, keeper)
  if (!meaning) return error
  const message = `${ADVICE[meaning]}. ${(error as Error).message}`
  return new EthwrightError(`wallet.${meaning}`, message, { method }, error)
}

/**
 * Whether a failed send certainly broadcast nothing. Whatever is not understood may have. Wallets
 * and gateways retry on their own, so a used nonce may be the work of their first attempt.
 */
export function isRefusal(error: unknown, { params }: RpcRequest, keeper: Keeper): boolean {
  if (isError(error, 'rpc.node-error') && tellsOfLookUp(error.details)) return false
  const meaning = meaningOf(error, keeper)
  // Some wallets give these no code, or that of an internal error, and such errors are otherwise in doubt.
  if (meaning === 'user-rejected' || meaning === 'unauthorized') return !hashNamedIn(error)
  if (!isError(error) || (error.details as Partial<FailureDetails>).inDoubt !== false) return false
  if (error.code !== 'rpc.node-error') return true
  // Wallets also give the code for `busy` when their node is out of reach.
  if (meaning) return meaning !== 'disconnected' && meaning !== 'busy'
  const { kind } = classifyRpcError(error)
  // What a wallet relays may be the answer to its second attempt.
  if (kind === 'rate-limited') return keeper === 'node'
  // The specification gives this code to a nonce gap, but gateways number their own errors from 1.
  if (error.details.code === 2) return false
  // With a gas limit nothing is estimated, so the revert may be of a transaction that was mined.
  if (kind === 'reverted') return !hashNamedIn(error) && Object(params[0]).gas === undefined
  return kind === 'unknown' ? REFUSALS.includes(error.details.code) : VERDICTS.includes(kind)
}

/** The transaction that an error is about, in Ganache's field or in Hardhat's. */
function hashNamedIn(error: unknown): Hex | undefined {
  const data = Object(isError(error, 'rpc.node-error') ? error.details.data : undefined)
  const named: unknown = data.hash ?? data.txHash
  return isHex(named) && named.length === 66 ? (named.toLowerCase() as Hex) : undefined
}

export function outcomeUnknown(cause: unknown, method: string, keeper: Keeper) {
  const hash = hashNamedIn(cause)
  const advice = hash ? `Wait for ${hash}` : "Look at the account's transactions"
  const why = isError(cause) ? cause.message : 'unknown'
  const message = `The ${keeper} may or may not have broadcast. ${advice} before sending again, which could pay twice. Last failure: ${why}`
  return new EthwrightError(
    'wallet.outcome-unknown',
    message,
    { method, ...(hash && { hash }) },
    cause,
  )
}
