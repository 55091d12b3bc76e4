import { fork } from 'node:child_process'
import { once } from 'node:events'
import type { AddressInfo } from 'node:net'
import { defineContract, erc20Abi } from '@ethwright/contract'
import type { Hex } from '@ethwright/primitives'
import { batching, createClient, http, type Transport } from '@ethwright/rpc-core'
import { nodeHttp } from '@ethwright/rpc-core/node'
import { Contract, JsonRpcProvider } from 'ethers'
import { AbiFunction, RpcTransport } from 'ox'
import * as viem from 'viem'
import { mapLibraries, type PerLibrary } from '../peers.js'
import { randomAddress, times } from '../random.js'
import { contender, race } from './race.js'

type Read = (owner: Hex) => Promise<bigint>

const READS = 10_000
const BATCH_SIZE = 100
const address = randomAddress()

export const readSingly = () => raceReads(50, (url) => singly(url, nodeHttp(url)))

export const readSinglyByFetch = () => raceReads(50, (url) => singly(url, http(url)))

/** ox has no batches. */
export const readInBatches = () =>
  raceReads(10 * BATCH_SIZE, (url) => ({
    ethwright: ourRead(batching(nodeHttp(url), { maxSize: BATCH_SIZE })),
    viem: viemRead(viem.http(url, { batch: { batchSize: BATCH_SIZE } })),
    ethers: ethersRead(url, BATCH_SIZE),
  }))

function singly(url: string, transport: Transport): PerLibrary<Read> {
  return {
    ethwright: ourRead(transport),
    viem: viemRead(viem.http(url)),
    ox: oxRead(url),
    ethers: ethersRead(url, 1),
  }
}

function ourRead(transport: Transport): Read {
  const client = createClient({ transport })
  const token = defineContract({ abi: erc20Abi, address })
  return (owner) => client.send(token.read('balanceOf', [owner]))
}

function viemRead(transport: viem.HttpTransport): Read {
  const client = viem.createPublicClient({ transport })
  const abi = [viem.getAbiItem({ abi: erc20Abi, name: 'balanceOf' })]
  return (owner) => client.readContract({ abi, address, functionName: 'balanceOf', args: [owner] })
}

function oxRead(url: string): Read {
  const transport = RpcTransport.fromHttp(url)
  const balanceOf = AbiFunction.fromAbi(erc20Abi, 'balanceOf')
  return async (owner) => {
    const call = { to: address, data: AbiFunction.encodeData(balanceOf, [owner]) }
    const result = await transport.request({ method: 'eth_call', params: [call, 'latest'] })
    return AbiFunction.decodeResult(balanceOf, result)
  }
}

function ethersRead(url: string, batchMaxCount: number): Read {
  const options = { staticNetwork: true, batchMaxCount, batchStallTime: 0, cacheTimeout: -1 }
  const token = new Contract(address, erc20Abi, new JsonRpcProvider(url, 1, options))
  return token.getFunction('balanceOf')
}

async function raceReads(inFlight: number, connect: (url: string) => PerLibrary<Read>) {
  const node = fork(new URL('echo-node.js', import.meta.url), { execArgv: [] })
  try {
    const [{ port }] = (await once(node, 'message')) as [AddressInfo]
    return await race<Hex[]>({
      input: () => times(READS, randomAddress),
      batch: 1,
      pace: { warmUp: {}, turn: {}, rounds: 5 },
      contenders: mapLibraries(connect(`http://127.0.0.1:${port}`), (read) =>
        contender((owners) => readAll(owners, inFlight, read)),
      ),
    })
  } finally {
    node.disconnect()
  }
}

async function readAll(owners: readonly Hex[], inFlight: number, read: Read): Promise<bigint[]> {
  const balances: bigint[] = []
  const queue = owners.entries()
  const work = async () => {
    for (const [index, owner] of queue) balances[index] = await read(owner)
  }
  await Promise.all(times(inFlight, work))
  return balances
}
