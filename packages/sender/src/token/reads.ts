import type { Address, Hex } from '@ethwright/primitives'
import { min } from '@ethwright/primitives/internal'
import {
  type BlockId,
  call,
  classifyRpcError,
  getLogs,
  isHalt,
  type Log,
  type Receipt,
  type TransactionRequest,
} from '@ethwright/rpc-core'
import type { NormalizedTransaction } from '@ethwright/transaction'
import type { Context } from '../work/context.js'
import { movementsIn, type TokenTransfer, TRANSFER_EVENT, totalOf } from './transfer.js'

const BALANCE_OF = '0x70a08231'
const ALLOWANCE = '0xdd62ed3e'

type Reader = Pick<Context, 'client' | 'signal' | 'account'>

/**
 * The most of `from`'s tokens that the account can move, or `undefined` if the contract does not
 * answer as an ERC-20 does. An ERC-721 has balances, but no allowances.
 */
export async function readSpendable(
  reader: Reader,
  transfer: TokenTransfer,
  block: BlockId,
): Promise<bigint | undefined> {
  const { token, from } = transfer
  const needsAllowance = transfer.call === 'transferFrom'
  const [balance, allowance] = await Promise.all([
    readNumber(reader, token, encode(BALANCE_OF, from), block),
    needsAllowance ? readNumber(reader, token, encode(ALLOWANCE, from, reader.account), block) : 0n,
  ])
  if (balance === undefined || allowance === undefined) return undefined
  // Tokens differ on whether an owner needs its own allowance. The estimate finds out.
  return from === reader.account ? balance : min(allowance, balance)
}

/** How a transfer would end by itself. One that returns nothing, as USDT's does, `succeeds`. */
export async function simulateTransfer(
  reader: Reader,
  { to, data, value, authorizationList }: NormalizedTransaction,
  block: BlockId | undefined,
): Promise<'succeeds' | 'returns-false' | 'reverts'> {
  const transaction = { from: reader.account, to, data, value, authorizationList }
  const returned = await callUnlessReverted(reader, transaction, block)
  if (returned === undefined) return 'reverts'
  return /^0x0{64}/.test(returned) ? 'returns-false' : 'succeeds'
}

/**
 * Whether a transfer that logged no payment is shown to have made none. A token may move funds in
 * silence, so the payee's balance must have changed in that block by just what was logged there.
 */
export async function hasMovedNothing(
  reader: Reader,
  { token, to }: TokenTransfer,
  { logs, blockNumber, blockHash }: Receipt,
): Promise<boolean> {
  if (movementsIn(logs, token).length > 0) return false
  // A vault can have these functions too, and pay in a token that it holds.
  const paysPayee = (log: Log) => movementsIn([log], log.address).some((each) => each.to === to)
  if (logs.some(paysPayee)) return false
  const { client, signal } = reader
  const [before, after, logged] = await Promise.all([
    readNumber(reader, token, encode(BALANCE_OF, to), blockNumber - 1n),
    readNumber(reader, token, encode(BALANCE_OF, to), blockHash),
    client.send(getLogs({ blockHash, address: token, topics: [TRANSFER_EVENT] }), { signal }),
  ])
  if (before === undefined || after === undefined) return false
  const movements = movementsIn(logged, token)
  const received = totalOf(movements.filter((each) => each.to === to))
  const sent = totalOf(movements.filter((each) => each.from === to))
  return after - before === received - sent
}

async function readNumber(reader: Reader, token: Address, data: Hex, block: BlockId) {
  const returned = await callUnlessReverted(reader, { to: token, data }, block)
  return returned && returned.length >= 66 ? BigInt(returned.slice(0, 66)) : undefined
}

async function callUnlessReverted(
  { client, signal }: Reader,
  transaction: TransactionRequest,
  block: BlockId | undefined,
): Promise<Hex | undefined> {
  try {
    return await client.send(call(transaction, block), { signal })
  } catch (error) {
    if (isHalt(error) || classifyRpcError(error).kind === 'reverted') return undefined
    throw error
  }
}

function encode(selector: Hex, ...addresses: Address[]): Hex {
  return `${selector}${addresses.map((address) => address.slice(2).padStart(64, '0')).join('')}`
}
