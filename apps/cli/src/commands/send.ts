import type { Abi } from '@ethwright/abi'
import { isError } from '@ethwright/primitives'
import type { Client } from '@ethwright/rpc-core'
import { resolveTransaction, suggestFees, type Transaction } from '@ethwright/transaction'
import { withSalt } from '@ethwright/transaction/internal'
import { type AccountOptions, openSigner } from '../account.js'
import { type NodeOptions, withNode } from '../connect.js'
import { Failure, usageError } from '../failure.js'
import {
  type InvocationArguments,
  type InvocationOptions,
  readInvocation,
} from '../input/invocation.js'
import { optional, parseAmount, parseConfirmations, parseCount } from '../input/numbers.js'
import { revertReason } from '../output/decoded.js'
import { note } from '../output/print.js'
import { confirm } from '../terminal.js'
import { deliver } from './deliver.js'
import { reviewTransaction } from './review.js'

interface Options extends NodeOptions, InvocationOptions, AccountOptions {
  readonly yes?: boolean
  readonly wait: boolean
  readonly confirmations?: string
  readonly timeout?: string
  readonly speed?: 'slow' | 'standard' | 'fast'
  readonly maxFeePerGas?: string
  readonly priorityFee?: string
  readonly gasPrice?: string
  readonly maxTotalFee?: string
  readonly gasLimit?: string
  readonly nonce?: string
}

export async function send(args: InvocationArguments, options: Options): Promise<void> {
  const { abi, to, value, data } = await readInvocation(args, options)
  if (value === undefined && data === undefined) {
    throw usageError('There is nothing to send; give --value, a function or --data')
  }
  const fields = readFields(options)
  const maxTotalFee = optional(options.maxTotalFee, '--max-total-fee', parseAmount)
  const waiting = readWaiting(options)

  await withNode(options, async (client, chainId) => {
    const signer = await openSigner(options)
    const suggested = options.speed && (await suggestFees(client))[options.speed]
    // As for fees that are left open, so that no earlier, equal payment has this one's hash.
    const fees = suggested && (withSalt(suggested) ?? suggested)
    const asked = { chainId, from: signer.address, to, value, data, ...fields, ...fees }
    const transaction = await resolve(client, asked, maxTotalFee, abi)
    note(await reviewTransaction(client, transaction, abi))
    await confirm('Sign and send this?', options)
    const isNonceGiven = fields.nonce !== undefined
    await deliver({ client, signer, transaction, abi, isNonceGiven, waiting }, options)
  })
}

function readFields(options: Options): Transaction {
  return {
    nonce: optional(options.nonce, '--nonce', parseCount),
    gasLimit: optional(options.gasLimit, '--gas-limit', parseCount),
    gasPrice: optional(options.gasPrice, '--gas-price', parseAmount),
    maxFeePerGas: optional(options.maxFeePerGas, '--max-fee-per-gas', parseAmount),
    maxPriorityFeePerGas: optional(options.priorityFee, '--priority-fee', parseAmount),
  }
}

function readWaiting({ wait, confirmations, timeout }: Options) {
  const seconds = optional(timeout, '--timeout', parseCount)
  if (seconds === 0n) throw usageError('--timeout: expected at least 1 second; see --no-wait')
  if (!wait) return undefined
  return {
    confirmations: optional(confirmations, '--confirmations', parseConfirmations),
    timeout: seconds === undefined ? undefined : Number(seconds) * 1000,
  }
}

function resolve(client: Client, asked: Transaction, maxTotalFee: bigint | undefined, abi: Abi) {
  return resolveTransaction(client, asked, { maxTotalFee }).catch((error) => {
    if (!isError(error, 'transaction.would-revert')) throw error
    const reason = revertReason(abi, error.details.revertData)
    throw new Failure(`The transaction would revert, so it was not signed: ${reason}`)
  })
}
