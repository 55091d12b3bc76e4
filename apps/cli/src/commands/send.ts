import type { Abi } from '@ethwright/abi'
import { checksumAddress, isError, zeroAddress } from '@ethwright/primitives'
import { type Client, getCode } from '@ethwright/rpc-core'
import {
  type ResolvedTransaction,
  resolveTransaction,
  suggestFees,
  type Transaction,
} from '@ethwright/transaction'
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
import { note, table } from '../output/print.js'
import { transactionRows } from '../output/transaction.js'
import { confirm } from '../terminal.js'
import { deliver } from './deliver.js'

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

// The OP Stack and Scroll charge for posting data to Ethereum, and have these oracles to price it.
const L1_FEE_ORACLES = [
  '0x420000000000000000000000000000000000000f',
  '0x5300000000000000000000000000000000000002',
]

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
    const fees = options.speed && (await suggestFees(client))[options.speed]
    const asked = { chainId, from: signer.address, to, value, data, ...fields, ...fees }
    const transaction = await resolve(client, asked, maxTotalFee, abi)
    note([...table(transactionRows(transaction, abi)), ...(await warnings(client, transaction))])
    await confirm('Sign and send this?', options)
    await deliver({ client, signer, transaction, abi, waiting }, options)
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

async function warnings(client: Client, { to, data }: ResolvedTransaction): Promise<string[]> {
  const addresses = [to ?? zeroAddress, ...L1_FEE_ORACLES]
  const codes = await Promise.all(addresses.map((address) => client.send(getCode(address))))
  const [isContract, ...oracles] = codes.map((code) => code !== '0x')
  return [
    to === zeroAddress && 'nobody can spend what is sent to the zero address',
    to && data !== '0x' && !isContract && `${checksumAddress(to)} has no code to run this call`,
    oracles.includes(true) && 'this chain adds an L1 data fee, which the total does not include',
  ].flatMap((warning) => (warning ? [`warning: ${warning}`] : []))
}
