import { type Address, type Hex, keccak256, textToBytes } from '@ethwright/primitives'
import type { Checkpoint } from '@ethwright/watch/internal'

/** A payment that is in a block. */
export interface Transfer {
  /**
   * Names this payment: its transaction, token, parties and amount, and how many equal ones came
   * before it there. It does not depend on the block or on the stream's options, so a payment that
   * a reorg moves is removed and then added under the same id.
   */
  readonly id: string
  /** `null` for ether. */
  readonly token: Address | null
  readonly from: Address
  readonly to: Address
  readonly amount: bigint
  readonly transactionHash: Hex
  readonly blockNumber: bigint
  readonly blockHash: Hex
}

/** A transfer that has no id yet. */
export type Payment = Omit<Transfer, 'id'>

/** Gives each payment its id. Equal payments of one transaction must all be there, or none. */
export function withIds(payments: readonly Payment[]): Transfer[] {
  const counts = new Map<string, number>()
  return payments.map((payment) => {
    const { transactionHash, token, from, to, amount } = payment
    const content = [token ?? 'ether', from, to, amount].join()
    const earlier = counts.get(transactionHash + content) ?? 0
    counts.set(transactionHash + content, earlier + 1)
    // Users store ids, so this may never change.
    const digest = keccak256(textToBytes(`${content},${earlier}`)).slice(2, 34)
    return { id: `${transactionHash}-${digest}`, ...payment }
  })
}

/** The version of what a cursor holds of each transfer. */
export const PACKING = 'transfers-v1'

// The id, the token or nothing for ether, from, to and the amount.
const PACKED =
  /^0x[0-9a-f]{64}-[0-9a-f]{32},([0-9a-f]{40})?,[0-9a-f]{40},[0-9a-f]{40},[1-9]\d{0,159}$/

/** A transfer as one line of a cursor, without what its block says. */
export function packTransfer({ id, token, from, to, amount }: Transfer): string {
  return [id, token?.slice(2), from.slice(2), to.slice(2), amount].join()
}

export function isPackedTransfer(text: string): boolean {
  return PACKED.test(text)
}

/** The transfer as it was delivered. */
export function unpackTransfer(text: string, block: Checkpoint): Transfer {
  const [id = '', token, from, to, amount = ''] = text.split(',')
  return {
    id,
    token: token ? `0x${token}` : null,
    from: `0x${from}`,
    to: `0x${to}`,
    amount: BigInt(amount),
    transactionHash: id.slice(0, 66) as Hex,
    blockNumber: BigInt(block.number),
    blockHash: block.hash,
  }
}
