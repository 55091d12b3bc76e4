import { isOnChain } from './block.js'
import { broadcast } from './broadcast.js'
import { chance, choose, type Hex, keyOf, nameOf } from './chance.js'
import type { Clock } from './clock.js'
import type { Journal } from './journal.js'
import { priceOf } from './json.js'
import { Node, type World } from './node.js'
import { isDuring, type NetworkPlan } from './plan.js'
import { read } from './reads.js'
import type { NetworkCall, NetworkReply } from './reply.js'
import { Sequencer } from './sequencer.js'
import type { DecodedTransaction, NetworkTransaction } from './transaction.js'

/** Milliseconds for which a repeated request meets the same node, delay and luck. */
const MOMENT = 50
const LONGEST_DELAY = 40

export interface NetworkOptions {
  readonly plan: NetworkPlan
  /** The one account that can send, in lowercase. */
  readonly account: Hex
  readonly clock: Clock
  readonly journal: Journal
  decode(raw: Hex): DecodedTransaction
}

/** A transaction that came through the URL and is on the chain. */
export interface MinedRecord extends NetworkTransaction {
  readonly blockHash: Hex
  /** When the sequencer's pool last took it. */
  readonly takenAt: number
  /** What it paid for a unit of gas, and what the base fee and the going tip came to. */
  readonly price: bigint
  readonly marketPrice: bigint
}

/** Nodes behind one URL, and the truth about their chain. */
export interface Network {
  request(call: NetworkCall): Promise<NetworkReply>
  /** What is on the chain now, or will be at a later `time` if no more requests come. */
  mined(time?: number): MinedRecord[]
}

/** A network whose faults depend on the plan, the time and the request, and not on their count. */
export function createNetwork({ plan, account, clock, journal, decode }: NetworkOptions): Network {
  const sequencer = new Sequencer(plan, account, journal)
  const world: World = { plan, account, sequencer, journal, now: clock.now }
  const nodes = plan.nodes.map((habits, index) => new Node(world, index, habits))
  const decoded = new Map<Hex, NetworkTransaction>()

  function toTransaction(raw: Hex): NetworkTransaction {
    const known = decoded.get(raw)
    if (known) return known
    const fields = decode(raw)
    const name = plan.renames ? nameOf(fields.hash) : fields.hash
    const transaction = { ...fields, name, isOurs: true }
    decoded.set(raw, transaction)
    return transaction
  }

  function route(key: number): Node {
    if (!plan.stickyFor) return choose(nodes, chance(key, 'route'))
    return choose(nodes, chance(plan.seed, 'route', Math.floor(sequencer.slot / plan.stickyFor)))
  }

  function deliver(node: Node, key: number, answer: () => NetworkReply): NetworkReply {
    if (plan.outage?.kind === 'total-outage' && isDuring(plan.outage, sequencer.slot)) {
      journal.habits.add('total-outage')
      return { kind: 'unreachable' }
    }
    if (chance(key, 'loss') >= (node.habits.lossShare ?? 0)) return answer()
    const arrives = chance(key, 'arrives') < 0.6
    if (arrives) answer()
    journal.habits.add(arrives ? 'lost-reply' : 'lost-request')
    return { kind: 'lost' }
  }

  return {
    async request({ method, params: given }) {
      const params: readonly unknown[] = Array.isArray(given) ? given : []
      const key = keyOf(plan.seed, Math.floor(clock.now() / MOMENT), method, JSON.stringify(params))
      await clock.sleep(chance(key, 'delay') * LONGEST_DELAY)
      sequencer.advanceTo(clock.now())
      const node = route(key)
      if (method !== 'eth_sendRawTransaction') {
        return deliver(node, key, () => read(node, method, params))
      }
      const transaction = toTransaction(params[0] as Hex)
      const reply = deliver(node, key, () => broadcast(node, transaction))
      journal.note(clock.now(), describeBroadcast(node, transaction, reply))
      return reply
    },
    mined(time = clock.now()) {
      sequencer.advanceTo(time)
      return sequencer.inclusions
        .filter(({ transaction, block }) => transaction.isOurs && isOnChain(sequencer.head, block))
        .map(({ transaction, block }) => ({
          ...transaction,
          blockHash: block.hash,
          takenAt: sequencer.takenAt.get(transaction.hash) as number,
          price: priceOf(transaction, block),
          marketPrice: block.baseFee + plan.market.tip,
        }))
    },
  }
}

function describeBroadcast(node: Node, transaction: NetworkTransaction, reply: NetworkReply) {
  const { hash, nonce, maxPriorityFeePerGas: tip } = transaction
  const answer =
    reply.kind === 'result' ? 'ok' : reply.kind === 'error' ? reply.message : reply.kind
  return `node ${node.index} is sent ${hash} (nonce ${nonce}, tip ${tip}): ${answer}`
}
