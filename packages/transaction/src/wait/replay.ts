import { EthwrightError, type Hex, isError } from '@ethwright/primitives'
import { type Client, call, findRevert, getTransaction, type Receipt } from '@ethwright/rpc-core'
import { type RevertDetails, readRevert } from '../revert.js'
import type { Operation } from '../transaction.js'

/** The error for a mined failure. Receipts hold no reason, so the transaction is run again. */
export async function revertedError(
  client: Client,
  hash: Hex,
  receipt: Receipt,
  explainRevert: Operation['explainRevert'],
  signal: AbortSignal,
) {
  const { data, cause, usedAllGas } = await replay(client, receipt, signal).catch(() => NOTHING)
  let details: RevertDetails = {}
  let text = usedAllGas ? 'it used all of its gas limit' : 'the node could not say why'
  let explained: Error | undefined
  if (data && (data !== '0x' || !usedAllGas)) {
    ;({ details, text } = readRevert(data))
    explained = explainRevert?.(data, cause)
  }
  if (isError(explained)) {
    const { name, args } = explained.details as RevertDetails
    if (name) [details, text] = [{ ...details, name, args }, explained.message]
  }
  const message = `Transaction ${receipt.transactionHash} failed in block ${receipt.blockNumber}: ${text}`
  return new EthwrightError(
    'transaction.reverted',
    message,
    { hash, receipt, ...details },
    explained ?? cause,
  )
}

interface Replay {
  readonly data?: Hex | undefined
  readonly cause?: unknown
  readonly usedAllGas?: boolean
}

const NOTHING: Replay = {}

async function replay(client: Client, receipt: Receipt, signal: AbortSignal): Promise<Replay> {
  const mined = await client.send(getTransaction(receipt.transactionHash), { signal })
  if (!mined) return NOTHING
  const { from, to, value, data, gasLimit, accessList } = mined
  const usedAllGas = receipt.gasUsed === gasLimit
  // A call cannot start in the middle of a block. The state at its end has the right time and holds
  // what came before; if something later in the block hides the fault, the state before may show it.
  for (const block of [receipt.blockNumber, receipt.blockNumber - 1n]) {
    try {
      await client.send(call({ from, to, value, data, gasLimit, accessList }, block), { signal })
    } catch (cause) {
      const revert = findRevert(cause)
      if (revert) return { data: revert.revertData ?? '0x', cause, usedAllGas }
    }
  }
  return { usedAllGas }
}
