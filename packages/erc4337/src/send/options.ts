import { type Integer, type SignalOptions, toUint } from '@ethwright/primitives'
import type { Client } from '@ethwright/rpc-core'
import type { FeeSpeed } from '@ethwright/transaction'
import { checkClient, checkKeys, invalidArgument, unexpected } from '../input.js'
import { FEES, GAS_LIMITS } from '../operation/operation.js'

/** What an operation may cost. These are also the options of `speedUp` and `cancel`. */
export interface UserOperationFeeOptions extends SignalOptions {
  /** `'standard'` by default. A replacement pays `'fast'`, and at least 10% more than before. */
  readonly maxFeePerGas?: Integer | FeeSpeed | undefined
  readonly maxPriorityFeePerGas?: Integer | FeeSpeed | undefined
  /** Refuses an operation that could cost more wei, whoever pays. It holds for replacements too. */
  readonly maxTotalFee?: Integer | undefined
}

/** Options of {@link sendUserOperation}. */
export interface SendUserOperationOptions extends UserOperationFeeOptions {
  readonly bundler: Client
  /** A client of a paymaster's service (ERC-7677). Without one, the account pays. */
  readonly paymaster?: Client | undefined
  /** Whatever that service defines, such as a policy's id. */
  readonly paymasterContext?: Readonly<Record<string, unknown>> | undefined
  /** The bundler estimates the limits that are left out. */
  readonly callGasLimit?: Integer | undefined
  readonly verificationGasLimit?: Integer | undefined
  readonly preVerificationGas?: Integer | undefined
  /** Operations with one key run in order, each sent once the one before is mined. */
  readonly nonceKey?: Integer | undefined
  /** The nonce of an earlier operation, to repeat or replace it. For a new payment, leave it out. */
  readonly nonce?: Integer | undefined
}

export interface FeeTerms {
  readonly maxFeePerGas: bigint | FeeSpeed
  readonly maxPriorityFeePerGas: bigint | FeeSpeed
  readonly maxTotalFee: bigint | undefined
}

export type GasLimits = { readonly [Name in (typeof GAS_LIMITS)[number]]?: bigint }

const SPEEDS: readonly unknown[] = ['slow', 'standard', 'fast']

/** A checked copy, so that what the caller changes later has no effect. */
export function readSendOptions(options: SendUserOperationOptions) {
  const own = ['bundler', 'paymaster', 'paymasterContext', 'nonceKey', 'nonce', 'maxTotalFee']
  checkKeys(options, [...own, ...GAS_LIMITS, ...FEES, 'signal'], 'options')
  const { paymaster, paymasterContext, nonceKey, nonce } = options
  if (paymasterContext !== undefined && paymaster === undefined) {
    throw invalidArgument('paymasterContext', 'needs a paymaster')
  }
  if (nonce !== undefined && nonceKey !== undefined) {
    throw invalidArgument('nonceKey', 'is a part of the nonce, so give only one of them')
  }
  const gasLimits: GasLimits = Object.fromEntries(
    GAS_LIMITS.flatMap((name) => {
      const limit = options[name]
      return limit === undefined ? [] : [[name, toUint(limit, name, 120)]]
    }),
  )
  return {
    bundler: checkClient(options.bundler, 'bundler'),
    paymaster: paymaster === undefined ? undefined : checkClient(paymaster, 'paymaster'),
    paymasterContext: paymasterContext && { ...paymasterContext },
    gasLimits,
    fees: readFeeTerms(options, 'standard'),
    nonceKey: nonceKey === undefined ? undefined : toUint(nonceKey, 'nonceKey', 192),
    nonce: nonce === undefined ? undefined : toUint(nonce, 'nonce'),
  }
}

export function readReplaceOptions(options: UserOperationFeeOptions, before: FeeTerms): FeeTerms {
  checkKeys(options, [...FEES, 'maxTotalFee', 'signal'], 'options')
  const terms = readFeeTerms(options, 'fast')
  return { ...terms, maxTotalFee: terms.maxTotalFee ?? before.maxTotalFee }
}

function readFeeTerms(options: UserOperationFeeOptions, usual: FeeSpeed): FeeTerms {
  const read = (name: (typeof FEES)[number], speed: FeeSpeed) => {
    const fee = options[name] === undefined ? speed : options[name]
    if (typeof fee !== 'string') return toUint(fee, name, 120)
    if (SPEEDS.includes(fee)) return fee
    throw unexpected(name, "wei, 'slow', 'standard' or 'fast'", fee)
  }
  const cap = read('maxFeePerGas', usual)
  const tip = read('maxPriorityFeePerGas', typeof cap === 'string' ? cap : usual)
  if (typeof cap === 'bigint' && typeof tip === 'bigint' && tip > cap) {
    throw invalidArgument('maxPriorityFeePerGas', `${tip} is above maxFeePerGas, ${cap}`)
  }
  const { maxTotalFee } = options
  return {
    maxFeePerGas: cap,
    maxPriorityFeePerGas: tip,
    maxTotalFee: maxTotalFee === undefined ? undefined : toUint(maxTotalFee, 'maxTotalFee'),
  }
}
