import { defineConfig } from 'vitest/config'
import shared from '../../vitest.config.js'
import { routeOf } from './dist/own-node.js'
import { tallyReporter } from './dist/tally.js'
import { BUNDLER, TARGETS } from './dist/targets.js'

// src/main.ts runs this once for each node, and names the node or gives its URL.
const { ETHWRIGHT_NODE: node = 'anvil-osaka', ETHWRIGHT_TALLY: tallyFile } = process.env
const target = TARGETS[node]
const { include: _, maxWorkers, ...settings } = shared.test

const routes = node === BUNDLER ? ['http'] : (target?.routes ?? [routeOf(node)])

function filesFor(route) {
  if (node === BUNDLER) return ['suite/bundler/*.test.ts']
  const files = ['suite/*.test.ts']
  // Somebody's node may be of any version, so it is not held to the table of limits.
  if (target) files.push('suite/particular/limits.test.ts')
  // These start nodes of their own, with other settings.
  if (target?.particular && route !== 'in-process') {
    files.push(`suite/particular/${target.particular}.test.ts`)
  }
  return files
}

export default defineConfig({
  test: {
    reporters: ['dot', ...(tallyFile ? [tallyReporter(tallyFile)] : [])],
    // Each worker starts a node of its own. Somebody's node, or the bundler, serves one test at a time.
    maxWorkers: target ? maxWorkers : 1,
    projects: routes.map((route) => ({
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
