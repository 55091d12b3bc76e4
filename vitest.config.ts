import { availableParallelism } from 'node:os'
import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    include: ['{packages,apps,tooling}/*/src/**/*.test.ts'],
    // These catch hangs only. Speed is the benchmarks' business.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { requireAssertions: true, poll: { timeout: 30_000, interval: 20 } },
    // Other packages are loaded as users get them: built, and by Node itself.
    server: { deps: { external: [/\/(packages|tooling)\/[^/]+\/(dist|artifacts)\//] } },
    // Many tests spend their time waiting for a node.
    maxWorkers: availableParallelism() + 1,
  },
})
