import type { PerLibrary } from '../peers.js'

export interface Program {
  readonly title: string
  /** What Ethwright's version aims to load at first, at most, in bytes. */
  readonly goal: number
  /** What the program works on (`url`, `abi`, `owner`…) is left free, so that it adds no bytes. */
  readonly sources: PerLibrary<string>
}

/** Each peer is used through its smallest imports, such as viem's actions without a full client. */
export const PROGRAMS: Readonly<Record<string, Program>> = {
  'size-client': {
    title: 'Client, HTTP and `getBalance`',
    goal: 6000,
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
    goal: 7500,
    sources: {
      ethwright: `import { decodeParameters, encodeParameters } from '@ethwright/abi'
        console.log(decodeParameters, encodeParameters)`,
      viem: `import { decodeAbiParameters, encodeAbiParameters } from 'viem'
        console.log(decodeAbiParameters, encodeAbiParameters)`,
      ox: `import { decode, encode } from 'ox/AbiParameters'
        console.log(decode, encode)`,
      ethers: `import { AbiCoder } from 'ethers'
        console.log(AbiCoder)`,
    },
  },
  'size-typed-data': {
    title: '`hashTypedData`',
    goal: 7500,
    sources: {
      ethwright: `import { hashTypedData } from '@ethwright/eip712'
        console.log(hashTypedData)`,
      viem: `import { hashTypedData } from 'viem'
        console.log(hashTypedData)`,
      ox: `import { getSignPayload } from 'ox/TypedData'
        console.log(getSignPayload)`,
      ethers: `import { TypedDataEncoder } from 'ethers'
        console.log(TypedDataEncoder)`,
    },
  },
  'size-read': {
    title: 'Read a contract',
    goal: 16_500,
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
    goal: 55_000,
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
  'size-wallet': {
    title: 'Write to a contract through a browser wallet, and wait',
    goal: 34_000,
    sources: {
      ethwright: `import { defineContract } from '@ethwright/contract'
        import { createClient, http } from '@ethwright/rpc-core'
        import { sendTransaction } from '@ethwright/transaction'
        import { walletSigner } from '@ethwright/wallet'
        const client = createClient({ transport: http(url) })
        const transfer = defineContract({ abi, address }).write('transfer', [to, 1n])
        console.log(await (await sendTransaction(client, await walletSigner(ethereum), transfer)).wait())`,
      viem: `import { createClient, custom, http } from 'viem'
        import { requestAddresses, waitForTransactionReceipt, writeContract } from 'viem/actions'
        const wallet = createClient({ transport: custom(ethereum), chain })
        const [account] = await requestAddresses(wallet)
        const hash = await writeContract(wallet, { account, abi, address, functionName: 'transfer', args: [to, 1n] })
        console.log(await waitForTransactionReceipt(createClient({ transport: http(url) }), { hash }))`,
      ethers: `import { BrowserProvider, Contract } from 'ethers'
        const token = new Contract(address, abi, await new BrowserProvider(ethereum).getSigner())
        console.log(await (await token.transfer(to, 1n)).wait())`,
    },
  },
}

/** A program as a page has it: its imports, and the rest in a handler. */
export function asPage(source: string): string {
  const lines = source.split('\n').map((line) => line.trim())
  const imports = lines.filter((line) => line.startsWith('import '))
  const rest = lines.filter((line) => !imports.includes(line))
  return [...imports, 'onclick = async () => {', ...rest, '}'].join('\n')
}
