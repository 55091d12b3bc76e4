import { EthwrightError, type Hex } from '@ethwright/primitives'
import type { Log } from '@ethwright/rpc-core'
import { changesBalances, type Effect } from '../effects.js'
import { erc20Movement, type LogContents, TRANSFER } from '../token-events.js'
import { isSelected, type Selection } from './options.js'
import { type Payment, type Transfer, withIds } from './transfer.js'

/** Where a transaction is. */
export type Place = Pick<Log, 'blockNumber' | 'blockHash' | 'transactionHash' | 'transactionIndex'>

/** What one transaction did. */
export interface Doings {
  readonly place: Place
  readonly effects: readonly Effect[]
}

/** A payment, and its turn in its transaction: ether has even ones, and the logs the odd between. */
interface Step {
  readonly place: Place
  readonly turn: number
  readonly payment: Payment
}

/**
 * The accounts' transfers in some whole blocks, in the chain's order. Tokens are taken from `logs`
 * alone; the logs in a trace only say where its ether comes among them.
 */
export function selectTransfers(
  selection: Selection,
  logs: readonly Log[],
  doings: readonly Doings[],
  report: (problem: Error) => void,
): Transfer[] {
  const steps = [
    ...tokenSteps(logs, report),
    ...doings.flatMap((each) => etherSteps(selection, each, report)),
  ]
  const chosen = steps.filter(
    ({ payment }) => changesBalances(payment) && isSelected(selection, payment),
  )
  return withIds(chosen.sort(byPosition).map(({ payment }) => payment))
}

function tokenSteps(logs: readonly Log[], report: (problem: Error) => void): Step[] {
  const counts = new Map<Hex, number>()
  return logs.flatMap((log) => {
    const earlier = counts.get(log.transactionHash) ?? 0
    counts.set(log.transactionHash, earlier + 1)
    const movement = erc20Movement(log)
    if (movement) {
      return [{ place: log, turn: earlier * 2 + 1, payment: { ...movement, ...whereIs(log) } }]
    }
    const isOfNft = log.topics.length === 4
    if (!isOfNft) {
      const message = `Log ${log.logIndex} of block ${log.blockNumber}, from ${log.address}, is a Transfer that does not have ERC-20's shape, so it is left out`
      report(new EthwrightError('watch.undecodable-log', message, { log }))
    }
    return []
  })
}

function etherSteps(
  selection: Selection,
  { place, effects }: Doings,
  report: (problem: Error) => void,
): Step[] {
  const steps: Step[] = []
  let earlierLogs = 0
  for (const effect of effects) {
    if (effect.kind === 'log') {
      if (isFollowed(selection, effect.log)) earlierLogs++
    } else if (effect.kind === 'ether') {
      steps.push({
        place,
        turn: earlierLogs * 2,
        payment: { ...effect.movement, ...whereIs(place) },
      })
    } else if (isSelected(selection, effect.movement)) {
      const { from, to, amount } = effect.movement
      const { transactionHash } = place
      const message = `A call of an unknown kind in ${transactionHash} may have moved ${amount} wei from ${from} to ${to}. It is left out`
      const details = { transactionHash, from, to, amount }
      report(new EthwrightError('transfers.unknown-call', message, details))
    }
  }
  return steps
}

function isFollowed({ tokens }: Selection, { address, topics }: LogContents): boolean {
  return topics[0] === TRANSFER && tokens.includes(address)
}

function whereIs({ transactionHash, blockNumber, blockHash }: Place) {
  return { transactionHash, blockNumber, blockHash }
}

function byPosition({ place: a, turn }: Step, { place: b, turn: other }: Step): number {
  const blocks = Number(a.blockNumber - b.blockNumber)
  return blocks || a.transactionIndex - b.transactionIndex || turn - other
}
