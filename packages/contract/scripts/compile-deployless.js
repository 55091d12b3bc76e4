import { readFileSync } from 'node:fs'
import { compileSolidity } from '@ethwright/testkit/solidity'

/** The creation code of the contract in contracts/Deployless.sol. */
export function compileDeployless() {
  const source = readFileSync(new URL('../contracts/Deployless.sol', import.meta.url), 'utf8')
  // Later versions bring shifts, PUSH0 and MCOPY, which old blocks and some chains lack.
  const settings = { evmVersion: 'byzantium', optimizer: { enabled: true, runs: 1 } }
  const { Aggregator } = compileSolidity('Deployless.sol', source, settings)
  if (!Aggregator) throw new Error('Deployless.sol lacks its contract')
  return { aggregatorBytecode: Aggregator.bytecode }
}
