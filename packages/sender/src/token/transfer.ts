// What a call and a receipt say about a token. A job's own bytes decide, so every process agrees.
import type { Address, Hex } from '@ethwright/primitives'
import type { Log, Receipt } from '@ethwright/rpc-core'
import type { NormalizedTransaction } from '@ethwright/transaction'

const TRANSFER = '0xa9059cbb'
/** ERC-721 has this selector too, with a token's id in the place of the amount. */
const TRANSFER_FROM = '0x23b872dd'
export const TRANSFER_EVENT = '0xddf252ad1be2c89b69c2b068fc378daa952ba7f163c4a11628f55a4df523b3ef'

export interface Movement {
  readonly from: Address
  readonly to: Address
  readonly amount: bigint
}

export interface TokenTransfer extends Movement {
  readonly token: Address
  readonly call: 'transfer' | 'transferFrom'
}

/** The transfer that a call by `account` asks for, if it is one. Contracts ignore bytes after the arguments. */
export function transferIn(
  { to: token, data }: Pick<NormalizedTransaction, 'to' | 'data'>,
  account: Address,
): TokenTransfer | undefined {
  const selector = data.slice(0, 10)
  if (!token || (selector !== TRANSFER && selector !== TRANSFER_FROM)) return undefined
  const given = firstWords(data.slice(10))
  const call = selector === TRANSFER ? 'transfer' : 'transferFrom'
  const movement = toMovement(call === 'transfer' ? [account, ...given] : given)
  return movement && { token, call, ...movement }
}

/** The movements that `token` itself logged. Older tokens index none of the fields, and ERC-721 all. */
export function movementsIn(logs: readonly Log[], token: Address): Movement[] {
  return logs.flatMap(({ address, topics: [event, ...indexed], data }) => {
    if (address !== token || event !== TRANSFER_EVENT) return []
    return toMovement([...indexed, ...firstWords(data.slice(2))]) ?? []
  })
}

/**
 * What the payee got by the token's logs, or `undefined` if they show no payment. It may be less
 * than was asked, as with a token that takes a fee. Some tokens log one transfer as two, through a
 * third address, so the payer and the payee need not be in one log. An amount of zero, a transfer
 * to oneself and an NFT need their logs too.
 */
export function amountPaid(transfer: TokenTransfer, { logs }: Receipt): bigint | undefined {
  const movements = movementsIn(logs, transfer.token)
  const received = movements.filter(({ to }) => to === transfer.to)
  if (!received.length || !movements.some(({ from }) => from === transfer.from)) return undefined
  const amount = totalOf(received)
  return amount > 0n || transfer.amount === 0n ? amount : undefined
}

/** The transfer that a transaction asked for, if it did not revert and yet logged no payment. */
export function unloggedTransfer(
  transaction: NormalizedTransaction,
  receipt: Receipt,
): TokenTransfer | undefined {
  const transfer = transferIn(transaction, receipt.from)
  if (!transfer || receipt.status === 'reverted') return undefined
  return amountPaid(transfer, receipt) === undefined ? transfer : undefined
}

export const totalOf = (movements: readonly Movement[]) =>
  movements.reduce((sum, { amount }) => sum + amount, 0n)

/** Up to three whole words from hex digits. */
function firstWords(digits: string): Hex[] {
  return (digits.slice(0, 3 * 64).match(/.{64}/g) ?? []).map((word) => `0x${word}` as const)
}

function toMovement([from, to, amount]: readonly Hex[]): Movement | undefined {
  if (!from || !to || !amount) return undefined
  return { from: `0x${from.slice(-40)}`, to: `0x${to.slice(-40)}`, amount: BigInt(amount) }
}
