import { type Address, describeValue, EthwrightError, type Hex } from '@ethwright/primitives'

/** Why a gateway gave no answer. */
export type GatewayFailure =
  | 'http-error'
  | 'connection-failed'
  | 'timeout'
  | 'too-large'
  | 'too-many-redirects'
  | 'invalid-reply'

/** The error codes of `@ethwright/ens`, each with its details. */
export interface EnsErrors {
  /** The name is not valid under ENSIP-15, or is past a limit. */
  'ens.invalid-name': Record<string, never>
  /** An argument or option is not allowed. Nothing was sent. */
  'ens.invalid-argument': { readonly path: string }
  /** The client's chain has no ENS contracts, or they cannot speak for the chain asked about. */
  'ens.unsupported-chain': { readonly chainId: number }
  /** The name's resolver reverted, for some other reason than having no such record. */
  'ens.resolver-reverted': { readonly data: Hex }
  /** The resolver answered with something that is not a record of the kind asked for. */
  'ens.invalid-record': Record<string, never>
  /** The name has no resolver of its own in the registry, so there is nowhere to write a record. */
  'ens.no-resolver': { readonly name: string }
  /** An `OffchainLookup` is malformed, or was raised by another contract than the one called. */
  'ens.invalid-lookup': { readonly address: Address }
  /** One read asked for more off-chain look-ups than the limit. */
  'ens.lookup-limit': { readonly limit: number }
  /** The contract named no gateway that may be asked, or a gateway redirected to one that may not. */
  'ens.gateway-refused': { readonly origin: string | undefined }
  /** No gateway gave an answer. This is the failure of the last one that was asked. */
  'ens.gateway-failed': {
    readonly origin: string
    readonly reason: GatewayFailure
    readonly httpStatus: number | undefined
  }
}

declare global {
  interface EthwrightErrors extends EnsErrors {}
}

export function invalidArgument(path: string, expected: string, value: unknown, cause?: unknown) {
  const message = `${path}: expected ${expected}, got ${describeValue(value)}`
  return new EthwrightError('ens.invalid-argument', message, { path }, cause)
}

export function invalidRecord(problem: string, cause?: unknown) {
  return new EthwrightError('ens.invalid-record', `The name's resolver gave ${problem}`, {}, cause)
}
