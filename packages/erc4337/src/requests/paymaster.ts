import { type Address, type Hex, type Integer, zeroAddress } from '@ethwright/primitives'
import { decodeData, type RpcRequest, toQuantity } from '@ethwright/rpc-core'
import type { EntryPoint, EntryPointVersion } from '../entry-point/entry-point.js'
import { checkKeys } from '../input.js'
import {
  FEES,
  GAS_LIMITS,
  PAYMASTER_GAS_LIMITS,
  type PaymasterFields,
  type UserOperationDraft,
} from '../operation/operation.js'
import { operationParams } from './bundler.js'
import {
  decodeAddressAndData,
  decodeObject,
  decodeQuantities,
  decodeSized,
  type Fields,
  invalidResult,
} from './reply.js'

/** What a paymaster's service is told besides the operation. */
export interface PaymasterOptions {
  readonly entryPoint: EntryPoint
  readonly chainId: Integer
  /** Whatever the service defines, such as a policy's id. */
  readonly context?: Readonly<Record<string, unknown>> | undefined
}

/** What a paymaster's service answers. */
export interface PaymasterAnswer {
  /** To spread into the operation. Whatever else the service sent is left out. */
  readonly fields: PaymasterFields & { readonly paymaster: Address }
  /** Whether a stub is good for sending too. */
  readonly isFinal: boolean
  /** Who pays, in the service's own words. Show the icon only in an `<img>`: it may be an SVG. */
  readonly sponsor?: { readonly name: string; readonly icon?: string }
}

/** Paymaster fields that are good for an estimate (`pm_getPaymasterStubData`, ERC-7677). */
export function getPaymasterStubData(
  operation: UserOperationDraft,
  options: PaymasterOptions,
): RpcRequest<PaymasterAnswer> {
  return paymasterRequest('pm_getPaymasterStubData', operation, options)
}

/** Paymaster fields for an operation whose gas is settled (`pm_getPaymasterData`, ERC-7677). */
export function getPaymasterData(
  operation: UserOperationDraft,
  options: PaymasterOptions,
): RpcRequest<PaymasterAnswer> {
  return paymasterRequest('pm_getPaymasterData', operation, options)
}

function paymasterRequest(
  method: 'pm_getPaymasterStubData' | 'pm_getPaymasterData',
  operation: UserOperationDraft,
  options: PaymasterOptions,
): RpcRequest<PaymasterAnswer> {
  checkKeys(options, ['entryPoint', 'chainId', 'context'], 'options')
  const { entryPoint, chainId, context = {} } = options
  // A service wants every gas field, even before there is an estimate, and no signature.
  const gas = [...GAS_LIMITS, ...FEES].map((name) => [name, operation?.[name] ?? 0n])
  const unsigned = { ...operation, ...Object.fromEntries(gas), signature: undefined }
  return {
    method,
    params: [...operationParams(unsigned, entryPoint), toQuantity(chainId, 'chainId'), context],
    repeatable: true,
    decode(result) {
      const raw = decodeObject(result)
      const { name, icon } = Object(raw.sponsor)
      const sponsor = { name, ...(typeof icon === 'string' && { icon }) }
      return {
        fields: decodePaymasterFields(raw, entryPoint.version),
        isFinal: method === 'pm_getPaymasterData' || raw.isFinal === true,
        ...(typeof name === 'string' && { sponsor }),
      }
    },
  }
}

function decodePaymasterFields(raw: Fields, version: EntryPointVersion): PaymasterAnswer['fields'] {
  const [paymaster, paymasterData] = decodeAddressWithData(raw, version)
  // Without one, the account would pay for what its owner takes to be sponsored.
  if (!paymaster || paymaster === zeroAddress) {
    throw invalidResult('paymaster', "a paymaster's address", paymaster)
  }
  if (version === '0.6') return { paymaster, paymasterData }
  const signature = version === '0.9' ? raw.paymasterSignature : undefined
  return {
    paymaster,
    paymasterData,
    ...decodeQuantities(raw, PAYMASTER_GAS_LIMITS),
    ...(signature !== undefined && {
      paymasterSignature: decodeData(signature, 'paymasterSignature'),
    }),
  }
}

function decodeAddressWithData(raw: Fields, version: EntryPointVersion): [Address, Hex] | [] {
  if (version === '0.6') return decodeAddressAndData(raw.paymasterAndData, 'paymasterAndData')
  const paymaster = decodeSized(raw.paymaster, 'paymaster', 20)
  return [paymaster, decodeData(raw.paymasterData ?? '0x', 'paymasterData')]
}
