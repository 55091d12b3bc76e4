import { type Address, EthwrightError, zeroAddress } from '@ethwright/primitives'
import type { Client } from '@ethwright/rpc-core'
import {
  normalizeTransaction,
  type Operation,
  type Transaction,
  type TransactionSource,
} from '@ethwright/transaction'
import { isName, resolveRecipient } from '@ethwright/transaction/internal'
import type { Call } from '../accounts/account.js'
import { invalidArgument, unexpected } from '../input.js'

/** A call, with what its contract operation knows about it. */
export interface KnownCall extends Call, Pick<Operation, 'explainRevert'> {}

/** A checked copy of a call as it was given. */
export interface AskedCall extends KnownCall, Pick<Operation, 'check'> {
  /** If there is one, `to` is not known yet. */
  readonly name: string | undefined
  readonly chainId: number | undefined
}

export function readCalls(calls: readonly TransactionSource[], sender: Address): AskedCall[] {
  if (!Array.isArray(calls) || !calls.length) {
    throw unexpected('calls', 'a list of one or more transactions or contract operations', calls)
  }
  return Array.from(calls, (source, index) => readCall(source, sender, `calls[${index}]`))
}

function readCall(source: TransactionSource, sender: Address, path: string): AskedCall {
  const operation = 'transaction' in Object(source) ? (source as Operation) : undefined
  if (operation && 'method' in operation) {
    throw invalidArgument(path, 'is a read, which needs no gas; pass it to client.send')
  }
  const given = operation ? operation.transaction : (source as Transaction)
  const name = isName(given?.to) ? given.to : undefined
  const { to, value, data, from, chainId, ...rest } = normalizeTransaction(
    name ? { ...given, to: zeroAddress } : given,
  )
  if (!to) throw invalidArgument(`${path}.to`, 'is missing; an account creates no contract itself')
  if (from && from !== sender)
    throw invalidArgument(`${path}.from`, `is not the account, ${sender}`)
  // `type` is implied by another field, which is the one to name.
  const keys = Object.keys(rest)
  const stray = keys.find((key) => key !== 'type') ?? keys[0]
  if (stray) {
    const problem = 'a call has only to, value and data; gas and fees are options of the operation'
    throw invalidArgument(`${path}.${stray}`, problem)
  }
  const explainRevert = operation?.explainRevert?.bind(operation)
  return { to, value, data, name, chainId, explainRevert, check: operation?.check?.bind(operation) }
}

/** The calls with their names looked up, once each has passed its contract operation's own check. */
export async function resolveCalls(
  client: Client,
  calls: readonly AskedCall[],
  context: { readonly sender: Address; readonly chainId: number },
  signal: AbortSignal | undefined,
): Promise<KnownCall[]> {
  const { sender: from, chainId: actual } = context
  for (const { chainId: expected = actual } of calls) {
    if (expected === actual) continue
    const message = `A call is for chain ${expected}, but the node is on chain ${actual}`
    throw new EthwrightError('rpc.chain-mismatch', message, { expected, actual })
  }
  const resolving = calls.map(async ({ name, value, data, check, explainRevert, ...call }) => {
    const to = name ? await resolveRecipient(client, name, signal) : call.to
    await check?.(client, { from, to, value, data }, { signal })
    return { to, value, data, explainRevert }
  })
  // None is left running when another fails.
  await Promise.allSettled(resolving)
  return Promise.all(resolving)
}
