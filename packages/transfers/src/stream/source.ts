import type { Block, Log } from '@ethwright/rpc-core'
import { inGroups, type OldBlocks, type Session, type Source } from '@ethwright/watch/internal'
import { carriesEther, effectsOfOutcome } from './ether.js'
import { fingerprintOf, type Selection } from './options.js'
import { readOutcomes } from './outcomes.js'
import { type Doings, selectTransfers } from './select.js'
import { createTracer, type Tracer } from './tracer.js'
import { isPackedTransfer, packTransfer, type Transfer, unpackTransfer } from './transfer.js'

/**
 * The transfers of `selection`. `tokenLogs` gives everybody's, so that the number of accounts costs
 * no request. There is no `reread`: the accounts may have changed since a block was delivered, so
 * only the cursor knows what to take back.
 */
export function transferSource(
  session: Session,
  selection: Selection,
  tokenLogs: Source<Log, Log> | undefined,
  maxCursorSize: number,
  report: (problem: Error) => void,
): Source<Transfer, Transfer> {
  const tracer =
    selection.ether === 'traced' ? createTracer(session, tokenLogs !== undefined) : undefined
  const select = (logs: readonly Log[], doings: readonly Doings[] = []) =>
    selectTransfers(selection, logs, doings, report)
  // Ether is in no index, so each block must be read for it.
  const oldLogs = selection.ether ? undefined : tokenLogs?.old

  return {
    filter: fingerprintOf(selection),
    maxCursorSize,
    pack: packTransfer,
    isPacked: isPackedTransfer,
    unpack: unpackTransfer,
    ...(oldLogs && { old: oldTransfers(oldLogs, select) }),

    async read(blocks) {
      const logs = tokenLogs ? await tokenLogs.read(blocks) : blocks.map(() => [])
      const covered = blocks.slice(0, logs.length)
      const doings = selection.ether
        ? await inGroups(covered, (block) => readDoings(session, block, tracer))
        : []
      // The accounts are asked last, so that one which was added meanwhile counts.
      return logs.map((ofBlock, at) => select(ofBlock, doings[at]))
    },
  }
}

async function readDoings(session: Session, block: Block, tracer?: Tracer): Promise<Doings[]> {
  const outcomes = await readOutcomes(session, block, tracer ? () => true : carriesEther)
  const traces = outcomes.length ? await tracer?.(block, outcomes) : undefined
  return outcomes.map((outcome) => {
    const { transactionHash, transactionIndex } = outcome.receipt
    return {
      place: {
        transactionHash,
        transactionIndex,
        blockNumber: block.number,
        blockHash: block.hash,
      },
      effects: effectsOfOutcome(outcome, traces?.get(transactionHash)),
    }
  })
}

function oldTransfers(
  logs: OldBlocks<Log>,
  select: (logs: readonly Log[]) => Transfer[],
): OldBlocks<Transfer> {
  return {
    depth: logs.depth,
    hashAt: logs.hashAt,
    blockOf: ({ blockNumber, blockHash }) => ({ number: Number(blockNumber), hash: blockHash }),
    async *read(from, to) {
      for await (const { last, added } of logs.read(from, to)) yield { last, added: select(added) }
    },
  }
}
