import { writeFileSync } from 'node:fs'
import { compileDeployless } from './compile-deployless.js'

const declarations = Object.entries(compileDeployless()).map(
  ([name, code]) => `export const ${name}: \`0x\${string}\` =\n  '${code}'\n`,
)
writeFileSync(
  new URL('../src/deployless-bytecode.ts', import.meta.url),
  `// Compiled from contracts/ by scripts/write-deployless.js. Do not edit.
${declarations.join('')}`,
)
