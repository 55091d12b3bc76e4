import { execFileSync } from 'node:child_process'
import { benchFolder, mapLibraries, type PerLibrary } from '../peers.js'
import { times } from '../random.js'
import type { Timings } from './race.js'

const ROUNDS = 11

/** The least that each library lets a program import to read a contract over HTTP. */
const IMPORTS: PerLibrary<string> = {
  ethwright: `import { createClient, http } from '@ethwright/rpc-core'
    import { defineContract } from '@ethwright/contract'`,
  viem: `import { createPublicClient, http } from 'viem'`,
  ox: `import { encodeData, decodeResult } from 'ox/AbiFunction'
    import { fromHttp } from 'ox/RpcTransport'`,
  ethers: `import { Contract, JsonRpcProvider } from 'ethers'`,
}

/** The time from Node being ready to the program's first statement, in a new process. */
function timeImports(imports: string): number {
  const program = `${imports}
    console.log(performance.now() - performance.nodeTiming.bootstrapComplete)`
  const flags = ['--input-type=module', '--eval', program]
  return Number(execFileSync(process.execPath, flags, { cwd: benchFolder, encoding: 'utf8' }))
}

export function importReader(): Timings {
  // The first round only fills the system's file cache.
  const rounds = times(ROUNDS + 1, () => mapLibraries(IMPORTS, timeImports)).slice(1)
  return mapLibraries(IMPORTS, (_, library) => rounds.map((round) => round[library] ?? NaN))
}
