import { join } from 'node:path'
import ts from 'typescript-5'
import { largeAbi } from '../large-abi.js'
import { benchFolder } from '../peers.js'

/** The share of viem's instantiations that Ethwright may need. */
export const TYPE_BUDGET = 1 / 3

const PRELUDE = `const abi = ${JSON.stringify(largeAbi(200))} as const
  declare const url: string
  declare const address: \`0x\${string}\`
  declare const key: \`0x\${string}\``

/** One file in each library: it exports a client, reads twice, writes, and gets events. */
export const TYPED_FILES = {
  ethwright: `import { defineContract, eventFilter, getEvents } from '@ethwright/contract'
    import { privateKeySigner } from '@ethwright/keystore'
    import { createClient, http } from '@ethwright/rpc-core'
    import { mainnet } from '@ethwright/rpc-core/chains'
    import { sendTransaction } from '@ethwright/transaction'
    ${PRELUDE}
    export const client = createClient({ chain: mainnet, transport: http(url) })
    const contract = defineContract({ abi, address })
    export const balance: bigint = await client.send(contract.read('balance20', [address]))
    export const maker: string = (await client.send(contract.read('order30', [1n]))).maker
    await sendTransaction(client, privateKeySigner(key), contract.write('move10', [address, 1n]))
    const events = await client.send(getEvents(eventFilter(contract, 'Moved5'), { fromBlock: 0n }))
    export const amount: bigint | undefined = events[0]?.args.amount`,
  viem: `import { createPublicClient, http } from 'viem'
    import { privateKeyToAccount } from 'viem/accounts'
    import { writeContract } from 'viem/actions'
    import { mainnet } from 'viem/chains'
    ${PRELUDE}
    export const client = createPublicClient({ chain: mainnet, transport: http(url) })
    export const balance: bigint =
      await client.readContract({ abi, address, functionName: 'balance20', args: [address] })
    export const maker: string =
      (await client.readContract({ abi, address, functionName: 'order30', args: [1n] })).maker
    const account = privateKeyToAccount(key)
    await writeContract(client, { abi, address, account, functionName: 'move10', args: [address, 1n] })
    const events = await client.getContractEvents({ abi, address, eventName: 'Moved5', fromBlock: 0n })
    export const amount: bigint | undefined = events[0]?.args.amount`,
}

/** The type instantiations that TypeScript 5 makes to check `source`, which must have no errors. */
export function countInstantiations(source: string): number {
  const options: ts.CompilerOptions = {
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2022,
    strict: true,
    skipLibCheck: true,
    types: [],
  }
  // The file is never written. Its path only decides where its imports are looked for.
  const path = join(benchFolder, 'measured.ts').replaceAll('\\', '/')
  const host = ts.createCompilerHost(options)
  host.readFile = (name) => (name === path ? source : ts.sys.readFile(name))
  const program = ts.createProgram([path], options, host)
  const errors = ts.getPreEmitDiagnostics(program, program.getSourceFile(path))
  if (errors.length) throw new Error(ts.formatDiagnostics(errors, host))
  return program.getInstantiationCount()
}
