import { abiEvent, abiFunction, parseAbi } from '@ethwright/abi'
import type { Hex } from '@ethwright/primitives'
import { Interface } from 'ethers'
import { AbiEvent, AbiFunction } from 'ox'
import {
  decodeAbiParameters,
  decodeEventLog,
  encodeFunctionData,
  prepareEncodeFunctionData,
} from 'viem'
import {
  flat,
  randomAddress,
  randomAmount,
  randomBelow,
  randomHex,
  times,
  toWord,
} from '../random.js'
import { contender, race } from './race.js'

const abi = parseAbi([
  'event Transfer(address indexed from, address indexed to, uint256 value)',
  'function transfer(address to, uint256 amount) returns (bool)',
  'function aggregate() returns ((bool success, bytes returnData)[])',
])
const iface = new Interface(abi)

export function decodeTransferLog() {
  const ours = abiEvent(abi, 'Transfer')
  const viemAbi = [abi[0]] as const
  const oxEvent = AbiEvent.fromAbi(abi, 'Transfer')
  const fragment = iface.getEvent('Transfer') ?? 'Transfer'
  const input = () => ({
    topics: [flat(ours.topic), toWord(randomAddress()), toWord(randomAddress())] as [Hex, Hex, Hex],
    data: toWord(randomAmount()),
  })
  type Log = ReturnType<typeof input>
  const lowercase = ({ from, to, value }: { from: string; to: string; value: bigint }) => [
    from.toLowerCase(),
    to.toLowerCase(),
    value,
  ]
  return race<Log>({
    input,
    batch: 500,
    contenders: {
      ethwright: contender((log) => ours.decodeLog(log), lowercase),
      viem: contender(
        ({ topics, data }) => decodeEventLog({ abi: viemAbi, topics, data }).args,
        lowercase,
      ),
      ox: contender((log) => AbiEvent.decode(oxEvent, log, { checksumAddress: false }), lowercase),
      ethers: contender(
        ({ topics, data }) => iface.decodeEventLog(fragment, data, topics),
        ([from, to, value]) => lowercase({ from, to, value }),
      ),
    },
  })
}

export function encodeTransfer() {
  const ours = abiFunction(abi, 'transfer')
  const { abi: viemAbi, functionName } = prepareEncodeFunctionData({
    abi,
    functionName: 'transfer',
  })
  const oxFunction = AbiFunction.fromAbi(abi, 'transfer')
  const fragment = iface.getFunction('transfer') ?? 'transfer'
  return race<[Hex, bigint]>({
    input: () => [randomAddress(), randomAmount()],
    batch: 500,
    contenders: {
      ethwright: contender((args) => ours.encodeCall(args)),
      viem: contender((args) => encodeFunctionData({ abi: viemAbi, functionName, args })),
      ox: contender((args) => AbiFunction.encodeData(oxFunction, args)),
      ethers: contender((args) => iface.encodeFunctionData(fragment, args)),
    },
  })
}

export function decodeResults() {
  const ours = abiFunction(abi, 'aggregate')
  const { outputs } = abi[2]
  const oxFunction = AbiFunction.fromAbi(abi, 'aggregate')
  const fragment = iface.getFunction('aggregate') ?? 'aggregate'
  const result = () => ({ success: randomBelow(10) > 0, returnData: randomHex(32) })
  return race<Hex>({
    input: () => flat(ours.encodeResult(times(100, result))),
    batch: 20,
    contenders: {
      ethwright: contender((data) => ours.decodeResult(data)),
      viem: contender((data) => decodeAbiParameters(outputs, data)[0]),
      ox: contender((data) => AbiFunction.decodeResult(oxFunction, data)),
      ethers: contender(
        (data) => iface.decodeFunctionResult(fragment, data),
        ([results]) =>
          Array.from(results as [boolean, Hex][], ([success, returnData]) => ({
            success,
            returnData,
          })),
      ),
    },
  })
}
