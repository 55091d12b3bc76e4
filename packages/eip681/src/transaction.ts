import { encodeParameters, selectorOf } from '@ethwright/abi'
import {
  type Address,
  abortable,
  describeValue,
  EthwrightError,
  type Hex,
  type Integer,
  type SignalOptions,
  throwIfAborted,
  zeroAddress,
} from '@ethwright/primitives'
import { isName, toPayableAddress } from './account.js'
import { invalidValue } from './errors.js'
import { refuseUnfinished } from './open-amount.js'
import { mapItems } from './parameter-type.js'
import {
  checkRequest,
  type PaymentRequest,
  type PaymentRequestInput,
  toChainId,
} from './request.js'

/** A transaction for `sendTransaction`. It has only the fields that the request gave. */
export interface PaymentTransaction {
  readonly to: Address
  readonly data?: Hex
  readonly chainId?: number
  readonly value?: bigint
  readonly gasLimit?: bigint
  readonly gasPrice?: bigint
}

/** Options of {@link paymentTransaction}. */
export interface PaymentTransactionOptions extends SignalOptions {
  /** Gives a name's address on the chain of the payment, or `null` if it has none there. */
  readonly resolveName: (
    name: string,
    options: SignalOptions & { readonly chainId: number | undefined },
  ) => Promise<string | null> | string | null
  /** The chain of the payment when the request names none: the one that the wallet is on. */
  readonly defaultChainId?: Integer | undefined
}

/**
 * The transaction that a request asks for. A request that holds names needs `resolveName`, and the
 * result is then a promise. One that leaves a token's amount open needs `withAmount` first.
 *
 * @example
 * await sendTransaction(client, signer, paymentTransaction(parsePaymentUri(link)))
 */
export function paymentTransaction(request: PaymentRequestInput): PaymentTransaction
/** The transaction that a request asks for, once every name in it is resolved. */
export function paymentTransaction(
  request: PaymentRequestInput,
  options: PaymentTransactionOptions,
): Promise<PaymentTransaction>
export function paymentTransaction(
  request: PaymentRequestInput,
  options?: PaymentTransactionOptions,
): PaymentTransaction | Promise<PaymentTransaction> {
  if (options) return resolveAndBuild(request, options)
  return build(checkRequest(request), (name, path) => {
    throw needsResolver(name, path)
  })
}

async function resolveAndBuild(input: PaymentRequestInput, options: PaymentTransactionOptions) {
  const { resolveName, defaultChainId, signal, ...unknown } = options
  for (const key in unknown) {
    throw invalidValue('options', 'only resolveName, defaultChainId and signal', key)
  }
  // Writing the chain into the transaction keeps it from being sent where the addresses differ.
  const request = {
    ...(defaultChainId !== undefined && { chainId: toChainId(defaultChainId, 'defaultChainId') }),
    ...checkRequest(input),
  }
  const paths = new Map<string, string>()
  build(request, (name, path) => {
    if (!paths.has(name)) paths.set(name, path)
    return zeroAddress
  })

  // One at a time, since a stranger's link could hold thousands.
  const addresses = new Map<string, Address>()
  for (const [name, path] of paths) {
    if (typeof resolveName !== 'function') throw needsResolver(name, path)
    throwIfAborted(signal)
    const asked = resolveName(name, { chainId: request.chainId, signal })
    const address = await abortable(Promise.resolve(asked), signal)
    if (!address || address === zeroAddress) {
      const message = `${path}: the name ${describeValue(name)} has no address on the chain of the payment`
      throw new EthwrightError('eip681.unknown-name', message, { path, name })
    }
    addresses.set(name, toPayableAddress(address, path, 'an address from resolveName'))
  }
  return build(request, (name) => addresses.get(name) as Address)
}

function build(
  request: PaymentRequest,
  addressOf: (name: string, path: string) => Address,
): PaymentTransaction {
  refuseUnfinished(request)
  const { target, functionName: name, parameters, label: _, message: __, ...fields } = request
  const resolve = (type: string, item: unknown, path: string) =>
    type === 'address' && isName(item as string) ? addressOf(item as string, path) : item
  const to = resolve('address', target, 'target') as Address
  if (!name) return { to, ...fields }
  const inputs = parameters.map(({ type }) => ({ type }))
  const values = parameters.map(({ type, value }, i) =>
    mapItems(type, value, `parameters[${i}]`, resolve),
  )
  const selector = selectorOf({
    type: 'function',
    name,
    inputs,
    outputs: [],
    stateMutability: 'payable',
  })
  return { to, data: `${selector}${encodeParameters(inputs, values).slice(2)}`, ...fields }
}

function needsResolver(name: string, path: string) {
  const message = `${path}: ${describeValue(name)} is a name; pass { resolveName } to look it up`
  return new EthwrightError('eip681.needs-resolver', message, { path, name })
}
