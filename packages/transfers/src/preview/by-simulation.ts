import type { Address, Hex, SignalOptions } from '@ethwright/primitives'
import {
  type BlockToSimulate,
  type Client,
  findRevert,
  type SimulatedCall,
  simulateBlocks,
  type TransactionRequest,
} from '@ethwright/rpc-core'
import type { Effect } from '../effects.js'
import { erc20Movement } from '../token-events.js'
import { ETHER_LOGGER, type Run } from './run.js'

/** Where `traceTransfers` logs each transfer of ether (ERC-7528). */
const ETHER_TOKEN = '0xeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeee'

/** An address that nobody holds, at which the simulation has {@link BALANCES_CODE}. */
const BALANCES = '0xba1a9ce500000000000000000000000000000000'
/**
 * Returns the balance of the address in each word of its input. With `i` from 0, it does
 * `mstore(i, balance(calldataload(i)))` and adds 32 while `i < calldatasize`, then `return(0, i)`.
 */
const BALANCES_CODE = '0x60005b80353181526020018036116002576000f3'

/** Runs a transaction that offers no fee by `eth_simulateV1`. */
export async function runSimulated(
  client: Client,
  { block, ...transaction }: TransactionRequest,
  options: SignalOptions,
): Promise<Run> {
  async function simulate(step: BlockToSimulate) {
    const request = simulateBlocks([step], { block, traceTransfers: true })
    return (await client.send(request, options))[0]?.calls ?? []
  }
  const [first] = await simulate({ calls: [transaction] })
  const run = toRun(first)
  const parties = run.status === 'success' ? [...netGains(run.effects).keys()] : []
  if (!parties.length) return run

  // anvil also logs ether that a failed call did not move, so the balances must bear the logs out.
  const data = `0x${parties.map((address) => address.slice(2).padStart(64, '0')).join('')}` as Hex
  const readBalances = { from: BALANCES, to: BALANCES, data }
  const [before, second, after] = await simulate({
    stateOverrides: { [BALANCES]: { code: BALANCES_CODE } },
    calls: [readBalances, transaction, readBalances],
  })
  const checked = toRun(second)
  if (checked.status !== 'success') return checked
  const gains = netGains(checked.effects)
  const isBorneOut = [...gains].every(([address, gain]) => {
    const [was, is] = [before, after].map((call) => wordOf(call, parties.indexOf(address)))
    return was !== undefined && is !== undefined && is - was === gain
  })
  if (isBorneOut) return checked
  return { status: 'doubtful', reason: 'its transfers of ether do not add up to its balances' }
}

function toRun(call: SimulatedCall | undefined): Run {
  if (!call) return { status: 'doubtful', reason: 'its simulation left the transaction out' }
  if (call.status === 'reverted') {
    return { status: 'reverted', revertData: findRevert(call.error)?.revertData ?? call.returnData }
  }
  // A chain that logs ether itself may have each transfer at both addresses.
  const isLoggedByChain = call.logs.some(({ address }) => address === ETHER_LOGGER)
  const effects = call.logs.flatMap((log): Effect[] => {
    if (log.address !== ETHER_TOKEN && log.address !== ETHER_LOGGER) return [{ kind: 'log', log }]
    const movement = erc20Movement(log)
    if (!movement || (isLoggedByChain && log.address === ETHER_TOKEN)) return []
    return [{ kind: 'ether', movement: { ...movement, token: null } }]
  })
  return { status: 'success', effects }
}

/** What each address would gain in ether, or lose. */
function netGains(effects: readonly Effect[]): Map<Address, bigint> {
  const gains = new Map<Address, bigint>()
  for (const effect of effects) {
    if (effect.kind !== 'ether') continue
    const { from, to, amount } = effect.movement
    gains.set(from, (gains.get(from) ?? 0n) - amount)
    gains.set(to, (gains.get(to) ?? 0n) + amount)
  }
  return gains
}

function wordOf(call: SimulatedCall | undefined, at: number): bigint | undefined {
  const word = at < 0 ? undefined : call?.returnData.slice(2 + at * 64, 66 + at * 64)
  return word?.length === 64 ? BigInt(`0x${word}`) : undefined
}
