import { decodeParameters, encodeParameters } from '@ethwright/abi'
import { type BytesLike, describeValue, type Hex, type Integer } from '@ethwright/primitives'
import { toAccount } from './account.js'
import { invalidKey, invalidValue } from './errors.js'
import { mapItems, toParameterType } from './parameter-type.js'

/** An argument as the ABI decodes it, except that an `address` may be a name. */
export type PaymentValue = string | bigint | number | boolean | readonly PaymentValue[]

/** An argument as a caller may give it. */
export type PaymentValueInput = PaymentValue | Uint8Array | readonly PaymentValueInput[]

/** One argument of the function that a link calls. */
export interface PaymentParameter<Value = PaymentValue> {
  /** An ABI type, such as `uint256` or `string[][]`. */
  readonly type: string
  readonly value: Value
}

/** What a link asks for, as a caller may give it. */
export interface PaymentRequestInput {
  /** The payee or the contract: an address, or a name. */
  readonly target: string
  /** When absent, the payer's wallet stays on its current chain. */
  readonly chainId?: Integer | undefined
  /** In wei. When a plain payment has none, the payer chooses the amount. */
  readonly value?: Integer | undefined
  readonly gasLimit?: Integer | undefined
  readonly gasPrice?: Integer | undefined
  /** When absent, the request is a plain payment of the chain's currency. */
  readonly functionName?: string | undefined
  /** The function's arguments, in order. */
  readonly parameters?: readonly PaymentParameter<PaymentValueInput>[] | undefined
  /** Raw calldata (EIP-67), in place of a function and its arguments. */
  readonly data?: BytesLike | undefined
  /** What the link calls its payee (BIP-21). Anyone can write anything here. */
  readonly label?: string | undefined
  /** What the link says the payment is for (BIP-21). It is no part of the transaction. */
  readonly message?: string | undefined
}

/** What a link asks for, checked. Addresses and hex are lowercase; names are as written. */
export interface PaymentRequest extends PaymentRequestInput {
  readonly chainId?: number
  readonly value?: bigint
  readonly gasLimit?: bigint
  readonly gasPrice?: bigint
  readonly functionName?: string
  readonly parameters: readonly PaymentParameter[]
  readonly data?: Hex
  readonly label?: string
  readonly message?: string
}

/** A checked copy of a request, with every value in its output form. */
export function checkRequest(request: PaymentRequestInput): PaymentRequest {
  if (typeof request !== 'object' || !request) {
    throw invalidValue('request', 'an object such as parsePaymentUri gives', request)
  }
  const { target, chainId, value, gasLimit, gasPrice, functionName, parameters, ...more } = request
  const { data, label, message, ...rest } = more
  refuseOtherKeys(rest)
  if (parameters !== undefined && !Array.isArray(parameters)) {
    throw invalidValue('parameters', 'an array of { type, value }', parameters)
  }
  const isCall = functionName !== undefined || !!parameters?.length
  if (isCall && (typeof functionName !== 'string' || !/^[a-z_$][\w$]*$/i.test(functionName))) {
    throw invalidValue('functionName', 'the name of the function to call', functionName)
  }
  if (isCall && data !== undefined) throw invalidKey('data', 'cannot be given with a function')
  return {
    target: toAccount(target, 'target'),
    ...(chainId !== undefined && { chainId: toChainId(chainId, 'chainId') }),
    ...(value !== undefined && { value: toAmount('uint256', value, 'value') }),
    ...(gasLimit !== undefined && { gasLimit: toAmount('uint64', gasLimit, 'gasLimit') }),
    ...(gasPrice !== undefined && { gasPrice: toAmount('uint256', gasPrice, 'gasPrice') }),
    ...(functionName !== undefined && { functionName }),
    ...(data !== undefined && { data: toItem('bytes', data, 'data') as Hex }),
    ...(label !== undefined && { label: toItem('string', label, 'label') as string }),
    ...(message !== undefined && { message: toItem('string', message, 'message') as string }),
    parameters: Array.from(parameters ?? [], (parameter, i) => {
      const path = `parameters[${i}]`
      const type = toParameterType(parameter?.type, path)
      return { type, value: mapItems(type, parameter.value, path, toItem) as PaymentValue }
    }),
  }
}

/** A misspelt amount or chain would otherwise leave a request that has none. */
export function refuseOtherKeys(rest: object): void {
  const [key] = Object.keys(rest)
  if (key !== undefined) throw invalidKey('request', `${describeValue(key)} is not a field`)
}

export function toChainId(chainId: Integer, path: string): number {
  const id = typeof chainId === 'bigint' ? Number(chainId) : chainId
  if (Number.isSafeInteger(id) && id > 0) return id
  throw invalidValue(path, 'a chain id from 1 to 2^53 - 1', chainId)
}

export function toAmount(type: 'uint64' | 'uint256', amount: Integer, path: string): bigint {
  return toItem(type, amount, path) as bigint
}

function toItem(type: string, item: unknown, path: string): unknown {
  if (type === 'address') return toAccount(item, path)
  // The ABI takes any bytes as a string, but a link carries only text.
  if (type === 'string' && typeof item !== 'string') throw invalidValue(path, 'a string', item)
  try {
    return decodeParameters([type], encodeParameters([type], [item]))[0]
  } catch (cause) {
    throw invalidValue(path, `a value that fits ${type}`, item, cause)
  }
}
