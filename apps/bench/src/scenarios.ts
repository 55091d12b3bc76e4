import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import type { Section } from './section.js'

/** Whole programs with no counterpart among the peers. Each prints its own results. */
export const scenarios: Section<string> = {
  rows: {
    'scan-logs': 'Scan a million logs',
    sender: 'Send payouts through the durable queue',
  },
  print(title, name) {
    console.log(`\n${title}`)
    const script = fileURLToPath(new URL(`${name}.js`, import.meta.url))
    execFileSync(process.execPath, [script], { stdio: 'inherit' })
  },
}
