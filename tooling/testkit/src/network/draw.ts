import { createDice, type Dice } from './chance.js'
import type { ForwardingPlan, MarketPlan, NetworkPlan, NodePlan, Span } from './plan.js'

const GWEI = 10n ** 9n

/** The network of a seed. Each habit is absent from most, so that one seldom hides another. */
export function drawNetwork(seed: number): NetworkPlan {
  const dice = createDice(seed, 'network')
  const blockTime = dice.pick([250, 450, 1000, 2000, 5000, 12_000])
  const calmFrom = dice.happens(0.8) ? dice.between(12, 36) : dice.between(70, 110)
  const market = drawMarket(dice, calmFrom)
  const sometimes = <Value>(share: number, value: Value) =>
    dice.happens(share) ? value : undefined
  return {
    seed,
    chainId: 424_242,
    blockTime,
    calmFrom,
    firstNonce: dice.pick([0n, 7n]),
    market,
    nodes: Array.from({ length: dice.between(1, 3) }, () =>
      drawNode(dice, { blockTime, calmFrom, market }),
    ),
    stickyFor: sometimes(0.3, dice.between(1, 6)),
    renames: dice.happens(0.1),
    outage: sometimes(0.3, {
      ...drawSpan(dice, calmFrom),
      kind: dice.pick(['send-outage', 'send-outage', 'halt', 'total-outage']),
      words: dice.pick(['known-words', 'strange-words']),
    }),
    evictionShare: sometimes(0.25, dice.pick([0.1, 0.4])),
    congestionShare: sometimes(0.35, dice.pick([0.5, 0.9])),
    deepestReorg: sometimes(0.3, dice.between(1, 3)),
    rivalSlots: sometimes(0.2, [dice.between(1, 3), dice.between(4, 11)]),
  }
}

function drawMarket(dice: Dice, calmFrom: number): MarketPlan {
  const [baseFee, tip] = dice.pick([
    [20n * GWEI, GWEI],
    [GWEI, GWEI],
    [GWEI / 100n, GWEI / 1000n],
    [GWEI, 30n * GWEI],
  ])
  const isQuiet = dice.happens(0.4)
  const spikeFrom = dice.between(1, 6)
  const spike = { from: spikeFrom, until: Math.min(spikeFrom + dice.between(8, 16), calmFrom) }
  return {
    baseFee,
    tip,
    isQuiet,
    outlandishShare: dice.happens(0.4) ? 0.5 : 0,
    tipFloor: dice.happens(0.12) ? (tip * 5n) / 6n : undefined,
    spike: dice.happens(0.2) ? spike : undefined,
  }
}

function drawNode(
  dice: Dice,
  { blockTime, calmFrom, market }: Pick<NetworkPlan, 'blockTime' | 'calmFrom' | 'market'>,
): NodePlan {
  const sometimes = <Value>(share: number, value: Value) =>
    dice.happens(share) ? value : undefined
  const usualFeeCap = 21_000n * (2n * market.baseFee + market.tip)
  return {
    lag: sometimes(0.3, dice.pick([1, 2, 3, 5, 8])),
    stall: sometimes(0.15, drawSpan(dice, calmFrom)),
    hearsAfter: dice.pick([0, blockTime / 2, Number.POSITIVE_INFINITY]),
    hidesPool: dice.happens(0.3),
    remembersRefused: dice.happens(0.25),
    forwarding: sometimes(0.3, drawForwarding(dice, calmFrom)),
    lossShare: sometimes(0.25, dice.pick([0.05, 0.3])),
    indexing: sometimes(0.15, drawSpan(dice, calmFrom)),
    fullPool: sometimes(0.12, drawSpan(dice, calmFrom)),
    tipFloor: sometimes(0.1, market.tip * 2n),
    feeCap: sometimes(0.15, (usualFeeCap * 3n) / 2n),
  }
}

function drawForwarding(dice: Dice, calmFrom: number): ForwardingPlan {
  return {
    ...drawSpan(dice, calmFrom),
    share: dice.pick([0.4, 1]),
    fates: dice.pick([['never-arrive'], ['arrive'], ['never-arrive', 'arrive', 'arrive-late']]),
    words: dice.pick(['known-words', 'strange-words']),
  }
}

/** Spans begin early, since that is when payments are under way. */
function drawSpan(dice: Dice, calmFrom: number): Span {
  const from = dice.happens(0.4) ? 0 : dice.between(1, 8)
  return { from, until: dice.happens(0.4) ? calmFrom : dice.between(from + 2, calmFrom) }
}
