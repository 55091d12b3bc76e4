import { gzipSync } from 'node:zlib'
import { buildSync } from 'esbuild'
import { benchFolder, type PerLibrary } from '../peers.js'

export interface Program {
  readonly title: string
  /** The size that Ethwright's version aims to stay within, in bytes. */
  readonly goal: number
  /** What the program works on (`url`, `abi`, `owner`…) is left free, so that it adds no bytes. */
  readonly sources: PerLibrary<string>
}

/** The bytes of `source` and all that it imports, minified for browsers and gzipped. */
export function bundleSize(source: string): number {
  const { outputFiles } = buildSync({
    stdin: { contents: source, resolveDir: benchFolder },
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'browser',
    write: false,
  })
  return gzipSync(outputFiles[0]?.contents ?? '', { level: 9 }).length
}

/** Each peer is used through its smallest imports, such as viem's actions without a full client. */
export const PROGRAMS: Readonly<Record<string, Program>> = {
  'size-client': {
    title: 'Client, HTTP and `getBalance`',
    goal: 5000,
    sources: {
      ethwright: `import { createClient, getBalance, http } from '@ethwright/rpc-core'
        console.log(await createClient({ transport: http(url) }).send(getBalance(owner)))`,
      viem: `import { createClient, http } from 'viem'
        import { getBalance } from 'viem/actions'
        console.log(await getBalance(createClient({ transport: http(url) }), { address: owner }))`,
      ox: `import { fromHttp } from 'ox/RpcTransport'
        const params = [owner, 'latest']
        console.log(BigInt(await fromHttp(url).request({ method: 'eth_getBalance', params })))`,
      ethers: `import { JsonRpcProvider } from 'ethers'
        console.log(await new JsonRpcProvider(url).getBalance(owner))`,
    },
  },
  'size-parameters': {
    title: '`encodeParameters` and `decodeParameters`',
    goal: 6500,
    sources: {
      ethwright: `export { decodeParameters, encodeParameters } from '@ethwright/abi'`,
      viem: `export { decodeAbiParameters, encodeAbiParameters } from 'viem'`,
      ox: `export { decode, encode } from 'ox/AbiParameters'`,
      ethers: `export { AbiCoder } from 'ethers'`,
    },
  },
  'size-typed-data': {
    title: '`hashTypedData`',
    goal: 6500,
    sources: {
      ethwright: `export { hashTypedData } from '@ethwright/eip712'`,
      viem: `export { hashTypedData } from 'viem'`,
      ox: `export { getSignPayload } from 'ox/TypedData'`,
      ethers: `export { TypedDataEncoder } from 'ethers'`,
    },
  },
  'size-read': {
    title: 'Read a contract',
    goal: 14_000,
    sources: {
      ethwright: `import { defineContract } from '@ethwright/contract'
        import { createClient, http } from '@ethwright/rpc-core'
        const client = createClient({ transport: http(url) })
        console.log(await client.send(defineContract({ abi, address }).read('balanceOf', [owner])))`,
      viem: `import { createClient, http } from 'viem'
        import { readContract } from 'viem/actions'
        const client = createClient({ transport: http(url) })
        console.log(await readContract(client, { abi, address, functionName: 'balanceOf', args: [owner] }))`,
      ox: `import { decodeResult, encodeData, fromAbi } from 'ox/AbiFunction'
        import { fromHttp } from 'ox/RpcTransport'
        const item = fromAbi(abi, 'balanceOf')
        const params = [{ to: address, data: encodeData(item, [owner]) }, 'latest']
        console.log(decodeResult(item, await fromHttp(url).request({ method: 'eth_call', params })))`,
      ethers: `import { Contract, JsonRpcProvider } from 'ethers'
        console.log(await new Contract(address, abi, new JsonRpcProvider(url)).balanceOf(owner))`,
    },
  },
  // ox has nothing that fills in a transaction or waits for one.
  'size-write': {
    title: 'Write to a contract with a local key, and wait',
    goal: 40_000,
    sources: {
      ethwright: `import { defineContract } from '@ethwright/contract'
        import { privateKeySigner } from '@ethwright/keystore'
        import { createClient, http } from '@ethwright/rpc-core'
        import { sendTransaction } from '@ethwright/transaction'
        const client = createClient({ transport: http(url) })
        const transfer = defineContract({ abi, address }).write('transfer', [to, 1n])
        console.log(await (await sendTransaction(client, privateKeySigner(key), transfer)).wait())`,
      viem: `import { createClient, http } from 'viem'
        import { privateKeyToAccount } from 'viem/accounts'
        import { waitForTransactionReceipt, writeContract } from 'viem/actions'
        const client = createClient({ transport: http(url), account: privateKeyToAccount(key), chain })
        const hash = await writeContract(client, { abi, address, functionName: 'transfer', args: [to, 1n] })
        console.log(await waitForTransactionReceipt(client, { hash }))`,
      ethers: `import { Contract, JsonRpcProvider, Wallet } from 'ethers'
        const token = new Contract(address, abi, new Wallet(key, new JsonRpcProvider(url)))
        console.log(await (await token.transfer(to, 1n)).wait())`,
    },
  },
}
