import { test as base, inject } from 'vitest'
import { openOwnNode } from '../../dist/own-node.js'
import { TARGETS } from '../../dist/targets.js'
import { openChain } from './chain.js'

export const nodeName = inject('node')
export const route = inject('route')

/** A test that is given a `chain`: the node under test, reached by this run's route. */
export const it = base.extend({
  subject: [
    // biome-ignore lint/correctness/noEmptyPattern: Vitest reads a fixture's needs from this pattern
    async ({}, use) => {
      const subject = await (TARGETS[nodeName]?.start(route) ??
        openOwnNode(nodeName, process.env.ETHWRIGHT_NODE_KEY))
      await use(subject)
      await subject.stop()
    },
    { scope: 'worker' },
  ],
  chain: ({ subject, skip, onTestFinished }, use) =>
    use(openChain(subject, route, { skip, onTestFinished })),
})

/** As `it`, on a node that is started for each test, as `start` likes. */
export const itOn = (start) =>
  base.extend({
    chain: async ({ skip, onTestFinished }, use) => {
      const subject = await start()
      onTestFinished(subject.stop)
      await use(openChain(subject, route, { skip, onTestFinished }))
    },
  })

export { newAddress } from './chain.js'
export { halting, WritableLab } from './contracts.js'
export { unreliably } from './link.js'
