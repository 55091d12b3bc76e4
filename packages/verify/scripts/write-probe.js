import { writeFileSync } from 'node:fs'
import { compileProbe } from './compile-probe.js'

writeFileSync(
  new URL('../src/probe-bytecode.ts', import.meta.url),
  `// Compiled from contracts/SignatureProbe.sol by scripts/write-probe.js. Do not edit.
export const probeBytecode: \`0x\${string}\` =
  '${compileProbe()}'
`,
)
