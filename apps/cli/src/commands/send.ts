import type { Abi } from '@ethwright/abi'
import { isError } from '@ethwright/primitives'
import type { Client } from '@ethwright/rpc-core'
import { resolveTransaction, suggestFees, type Transaction } from '@ethwright/transaction'
import { withSalt } from '@ethwright/transaction/internal'
import { type AccountOptions, openSigner } from '../account.js'
import { withNode } from '../connect.js'
import { Failure, usageError } from '../failure.js'
import { type FeeOptions, readFees } from '../input/fees.js'
import {
  type InvocationArguments,
  type InvocationOptions,
  readInvocation,
} from '../input/invocation.js'
import { withKnownItems } from '../input/known-abi.js'
import type { NameOptions } from '../input/names.js'
import { optional, parseCount } from '../input/numbers.js'
import { readWaiting, type WaitingOptions } from '../input/waiting.js'
import { revertReason } from '../output/decoded.js'
import { note } from '../output/print.js'
import { confirm } from '../terminal.js'
import { deliver } from './deliver.js'
import { type DescriptorOptions, readRegistry } from './description.js'
import { reviewTransaction } from './review.js'

/** The options of a command that sends. A replacement has no `speed`, `gasLimit` or `nonce`. */
export interface SendOptions
  extends NameOptions,
    AccountOptions,
    FeeOptions,
    WaitingOptions,
    DescriptorOptions {
  readonly yes?: boolean
  readonly wait: boolean
  readonly speed?: 'slow' | 'standard' | 'fast'
  readonly gasLimit?: string
  readonly nonce?: string
}

export async function send(args: InvocationArguments, options: SendOptions & InvocationOptions) {
  const invocation = await readInvocation(args, options)
  if (invocation.value === undefined && invocation.data === undefined) {
    throw usageError('There is nothing to send; give --value, a function or --data')
  }
  await reviewAndSend(invocation, options)
}

export async function reviewAndSend(
  { to, value, data, abi: given }: Pick<Transaction, 'to' | 'value' | 'data'> & { abi: Abi },
  options: SendOptions,
): Promise<void> {
  const abi = withKnownItems(given)
  const { maxTotalFee, ...fields } = {
    nonce: optional(options.nonce, '--nonce', parseCount),
    gasLimit: optional(options.gasLimit, '--gas-limit', parseCount),
    ...readFees(options),
  }
  const waiting = options.wait ? readWaiting(options) : undefined
  const registry = await readRegistry(options)

  await withNode(options, async (client, chainId) => {
    const signer = await openSigner(options)
    const suggested = options.speed && (await suggestFees(client))[options.speed]
    // As for fees that are left open, so that no earlier, equal payment has this one's hash.
    const fees = suggested && (withSalt(suggested) ?? suggested)
    const asked = { chainId, from: signer.address, to, value, data, ...fields, ...fees }
    const transaction = await resolve(client, asked, maxTotalFee, abi)
    note(await reviewTransaction(client, transaction, abi, registry))
    await confirm('Sign and send this?', options)
    const isNonceGiven = fields.nonce !== undefined
    await deliver({ client, signer, transaction, abi, isNonceGiven, waiting }, options)
  })
}

function resolve(client: Client, asked: Transaction, maxTotalFee: bigint | undefined, abi: Abi) {
  return resolveTransaction(client, asked, { maxTotalFee }).catch((error) => {
    if (!isError(error, 'transaction.would-revert')) throw error
    const reason = revertReason(abi, error.details.revertData)
    throw new Failure(`The transaction would revert, so it was not signed: ${reason}`)
  })
}
