import type { Address } from '@ethwright/primitives'
import { type Chain, defineChain } from '@ethwright/rpc-core'
import { createDice, type Dice, drawNetwork, type NetworkPlan } from '@ethwright/testkit/network'

export interface Payment {
  readonly id: string
  readonly to: Address
  readonly value: bigint
  readonly isFast: boolean
  /** Milliseconds into its round at which it is made. */
  readonly after: number
}

/** Payments that are under way together. With `sendTransaction`, a round waits for the last. */
export interface Round {
  readonly payments: readonly Payment[]
  /** Whether a new client makes them, as the next run of a scheduled program would. */
  readonly isNewClient: boolean
  /** The earliest time at which it begins. */
  readonly notBefore?: number | undefined
}

/** All that a seed decides. */
export interface Scenario {
  readonly seed: number
  readonly driver: 'sendTransaction' | 'sender'
  readonly network: NetworkPlan
  readonly chain: Chain | undefined
  /** One for each history of this scenario. `undefined` is the client's default. */
  readonly pollIntervals: readonly (number | undefined)[]
  readonly confirmations: number
  readonly rounds: readonly Round[]
  /** The `timeout` of each wait for a transaction. */
  readonly timeout: number | undefined
  /** The times at which the sender is closed and another opens its store. */
  readonly restarts: readonly number[]
}

export function drawScenario(seed: number): Scenario {
  const network = drawNetwork(seed)
  const { chainId: id, blockTime, calmFrom, deepestReorg = 0, market } = network
  const dice = createDice(seed, 'scenario')
  const minPriorityFee = dice.happens(0.5) ? market.tipFloor : undefined
  const chain = defineChain({ id, name: 'Simulated', blockTime, minPriorityFee })
  const restarts = Array.from({ length: dice.between(0, 3) }, () =>
    dice.between(0, Math.min(calmFrom, 24) * blockTime),
  )
  return {
    seed,
    driver: seed % 2 ? 'sendTransaction' : 'sender',
    network,
    chain: dice.happens(0.5) ? chain : undefined,
    pollIntervals: [undefined, Math.round(blockTime * dice.pick([0.1, 0.4, 0.7, 1.5, 3]))],
    confirmations: deepestReorg + dice.pick([1, 1, 2]),
    rounds: drawRounds(dice, blockTime),
    timeout: dice.happens(0.4) ? dice.between(6, 20) * blockTime : undefined,
    restarts: restarts.sort((a, b) => a - b),
  }
}

function drawRounds(dice: Dice, blockTime: number): Round[] {
  let count = 0
  const drawPayment = (isEqual: boolean, after: number): Payment => {
    const id = `payment-${++count}`
    const to = `0x${'b0'.repeat(20)}` as const
    if (isEqual) return { id, to, value: 1000n, isFast: false, after }
    return { id, to, value: BigInt(count), isFast: dice.happens(0.3), after }
  }
  const equalShare = dice.pick([0, 0.5, 1])
  return Array.from({ length: dice.between(1, 3) }, (_, round) => {
    const start = dice.between(0, 2 * blockTime)
    const spread = dice.pick([0, 4 * blockTime])
    return {
      isNewClient: round > 0 && dice.happens(0.5),
      payments: Array.from({ length: dice.pick([1, 1, 2, 3, 4]) }, () =>
        drawPayment(dice.happens(equalShare), start + dice.between(0, spread)),
      ),
    }
  })
}
