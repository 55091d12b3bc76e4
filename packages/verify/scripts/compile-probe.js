import { readFileSync } from 'node:fs'
import { compileSolidity } from '@ethwright/testkit/solidity'

/** The creation code of contracts/SignatureProbe.sol. */
export function compileProbe() {
  const source = readFileSync(new URL('../contracts/SignatureProbe.sol', import.meta.url), 'utf8')
  // Later versions bring PUSH0 and MCOPY, which many chains and all old blocks lack.
  const settings = { evmVersion: 'london', viaIR: true, optimizer: { enabled: true, runs: 1 } }
  const { SignatureProbe } = compileSolidity('SignatureProbe.sol', source, settings)
  if (!SignatureProbe) throw new Error('SignatureProbe.sol lacks its contract')
  return SignatureProbe.bytecode
}
