import { isError } from '@ethwright/primitives'

// From EIP-1193, EIP-1474 and EIP-3326.
export const USER_REJECTED = 4001
export const UNAUTHORIZED = 4100
export const UNSUPPORTED_METHOD = 4200
export const DISCONNECTED = 4900
export const CHAIN_DISCONNECTED = 4901
export const UNKNOWN_CHAIN = 4902
export const INVALID_REQUEST = -32600
export const INVALID_PARAMS = -32602
export const INTERNAL = -32603
export const NOT_SENT = -32003
// The code of a `disconnect` event is one of a WebSocket's `CloseEvent`.
export const TRY_AGAIN_LATER = 1013

const ABOUT_FIELDS = /^transaction\.(invalid|unknown-field|conflict|unresolved|unsupported-type)$/

/** What a site is told. It has no `cause`, which could reveal the wallet's node or key service. */
export class ProviderRpcError extends Error {
  override readonly name = 'ProviderRpcError'
  readonly code: number
  declare readonly data?: unknown

  constructor(code: number, message: string, data?: unknown) {
    super(message)
    this.code = code
    if (data !== undefined) this.data = data
  }
}

/** Carries to `onError` a failure of which the site is told nothing, whatever its code. */
export class PrivateFailure extends Error {
  constructor(cause: unknown) {
    super('The wallet failed', { cause })
  }
}

/** Runs `approve` or a signer, whose errors may come from services that the site must not hear of. */
export async function privately<Result>(run: () => Result | Promise<Result>): Promise<Result> {
  try {
    return await run()
  } catch (error) {
    throw isError(error, 'wallet.user-rejected') ? rejection() : new PrivateFailure(error)
  }
}

export function rejection() {
  return new ProviderRpcError(USER_REJECTED, 'User rejected the request')
}

/** Runs a parser of a site's parameters, whose errors quote nothing but those. */
export function readParams<Result>(read: () => Result): Result {
  try {
    return read()
  } catch (error) {
    if (error instanceof ProviderRpcError) throw error
    const problem = isError(error) ? error.message : 'The parameters cannot be read'
    throw new ProviderRpcError(INVALID_PARAMS, problem)
  }
}

export function otherChain(subject: string, stated: bigint | number, chainId: number) {
  const message = `The ${subject} is for chain ${stated}, but the wallet is on chain ${chainId}`
  return new ProviderRpcError(INVALID_PARAMS, message)
}

/** What the site may know of a failure of the node, a signer or `approve`. */
export function toProviderError(error: unknown, isSend: boolean): ProviderRpcError {
  if (isSend) return sendFailure(error)
  if (isError(error, 'rpc.node-error')) {
    const { code = INTERNAL, message, data } = error.details
    return new ProviderRpcError(code, message, data)
  }
  if (isError(error, 'rpc.invalid-argument'))
    return new ProviderRpcError(INVALID_PARAMS, error.message)
  if (isError(error, 'rpc.connection-failed') || isError(error, 'rpc.closed')) {
    return new ProviderRpcError(DISCONNECTED, 'The wallet cannot reach its node')
  }
  return new ProviderRpcError(INTERNAL, 'The wallet failed to answer')
}

/** A site must be able to tell whether trying again could pay twice. */
function sendFailure(error: unknown): ProviderRpcError {
  if (isError(error, 'transaction.outcome-unknown')) {
    const { hash } = error.details
    if (hash === '0x') return new ProviderRpcError(INTERNAL, error.message)
    const message = `Transaction ${hash} may have been broadcast; wait for it before sending again`
    return new ProviderRpcError(INTERNAL, message, { hash })
  }
  if (isError(error, 'transaction.would-revert')) {
    return new ProviderRpcError(3, 'execution reverted', error.details.revertData)
  }
  const cause = isError(error, 'transaction.rejected') ? error.cause : error
  if (isError(cause, 'rpc.node-error')) {
    return new ProviderRpcError(NOT_SENT, cause.details.message, cause.details.data)
  }
  // The others may quote a failed request, and with it where the node is.
  const isAboutFields = isError(cause) && ABOUT_FIELDS.test(cause.code)
  return new ProviderRpcError(NOT_SENT, isAboutFields ? cause.message : 'The wallet sent nothing')
}
