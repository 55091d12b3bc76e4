// Turns each contracts/Name.sol into the module `@ethwright/testkit/contracts/Name`, which exports
// every contract in the file with its ABI typed. Give names to compile only those files.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { compileSolidity } from './solidity.js'

const contracts = new URL('../contracts/', import.meta.url)
const artifacts = new URL('../artifacts/', import.meta.url)
const chosen = process.argv.slice(2)
const names = chosen.length ? chosen : readdirSync(contracts).map((file) => file.slice(0, -4))

// The node suite also runs on chains without PUSH0 or MCOPY, and imports these from `berlin/Name`.
const ALSO_FOR_BERLIN = [
  'ContractLab',
  'EtherMovers',
  'Gate',
  'SenderTokens',
  'VerifyAccounts',
  'WatchEmitter',
]

mkdirSync(new URL('berlin/', artifacts), { recursive: true })
for (const name of names) {
  writeModule(name, name, {})
  if (ALSO_FOR_BERLIN.includes(name)) writeModule(name, `berlin/${name}`, { evmVersion: 'berlin' })
}

/**
 * @param {string} name
 * @param {string} module
 * @param {object} settings
 */
function writeModule(name, module, settings) {
  const source = readFileSync(new URL(`${name}.sol`, contracts), 'utf8')
  const compiled = Object.entries(compileSolidity(`${name}.sol`, source, settings))
  const values = compiled.map(
    ([id, contract]) => `export const ${id} = ${JSON.stringify(contract)}`,
  )
  const types = compiled.map(
    ([id, { abi, linkReferences }]) =>
      `export declare const ${id}: { abi: ${JSON.stringify(abi)}, bytecode: Hex, deployedBytecode: Hex, linkReferences: ${JSON.stringify(linkReferences)} }`,
  )
  writeFileSync(new URL(`${module}.js`, artifacts), values.join('\n'))
  writeFileSync(
    new URL(`${module}.d.ts`, artifacts),
    [`type Hex = \`0x\${string}\``, ...types].join('\n'),
  )
}
