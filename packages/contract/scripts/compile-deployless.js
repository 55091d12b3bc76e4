import { readFileSync } from 'node:fs'
import { compileSolidity } from '@ethwright/testkit/solidity'

/** The code of the contracts in contracts/, which run without being deployed. */
export function compileDeployless() {
  return {
    aggregatorBytecode: compile('Deployless.sol', 'Aggregator').bytecode,
    mergerCode: compile('Merger.sol', 'Merger').deployedBytecode,
  }
}

/**
 * @param {string} file
 * @param {string} name
 */
function compile(file, name) {
  const source = readFileSync(new URL(`../contracts/${file}`, import.meta.url), 'utf8')
  // Later versions bring shifts, PUSH0 and MCOPY, which old blocks and some chains lack.
  const settings = { evmVersion: 'byzantium', optimizer: { enabled: true, runs: 1 } }
  const contract = compileSolidity(file, source, settings)[name]
  if (!contract) throw new Error(`${file} lacks its contract`)
  return contract
}
