import { RUNTIMES } from '@ethwright/testkit/nodes'
import { defineConfig } from 'vitest/config'
import shared from '../../vitest.config.js'
import { routeOf } from './dist/own-node.js'
import { tallyReporter } from './dist/tally.js'
import { TARGETS } from './dist/targets.js'

// src/main.ts runs this once for each node or runtime, and names it or gives the node's URL.
const { ETHWRIGHT_NODE: node = 'anvil-osaka', ETHWRIGHT_TALLY: tallyFile } = process.env
const target = TARGETS[node]
const isRuntime = RUNTIMES.includes(node)
const { include: _, maxWorkers: __, ...settings } = shared.test

function filesFor(route) {
  if (target?.folder) return [`suite/${target.folder}/*.test.ts`]
  if (isRuntime) return ['suite/runtimes/*.test.ts']
  const files = ['suite/*.test.ts']
  // Somebody's node may be of any version, so it is not held to the table of limits.
  if (target) files.push('suite/particular/limits.test.ts')
  // These start nodes of their own, with other settings.
  if (target?.particular && route !== 'in-process') {
    files.push(`suite/particular/${target.particular}.test.ts`)
  }
  if (target?.hasDevMethods && route === 'http') files.push('suite/particular/dev.test.ts')
  return files
}

export default defineConfig({
  test: {
    reporters: ['dot', ...(tallyFile ? [tallyReporter(tallyFile)] : [])],
    // Each worker starts a node of its own. Somebody's node serves one test at a time.
    maxWorkers: target ? '100%' : 1,
    projects: (target?.routes ?? [isRuntime ? 'http' : routeOf(node)]).map((route) => ({
      test: {
        ...settings,
        name: route,
        provide: { node, route },
        isolate: false,
        include: filesFor(route),
      },
    })),
  },
})
