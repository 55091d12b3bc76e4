import { EthwrightError, type Hex, type Integer, toHex, toUint } from '@ethwright/primitives/core'
import { invalidArgument, refuseOptions, toQuantity } from '../params/value.js'
import { decodeBoolean, decodeQuantity } from '../reply/value.js'
import { type RpcRequest, request } from '../request.js'
import { command } from './command.js'

/** Options of {@link mine}. */
export interface MineOptions {
  /** Seconds between the timestamps of the new blocks. Without it, the node decides. */
  readonly interval?: Integer | undefined
}

/** Mines blocks, by default one. */
export function mine(blocks: Integer = 1, options: MineOptions = {}): RpcRequest<void> {
  const { interval, ...unknown } = options ?? {}
  refuseOptions(unknown)
  const count = toQuantity(blocks, 'blocks')
  // anvil adds an interval before the first block too, so none is sent unasked.
  if (interval === undefined) return command('hardhat_mine', count)
  return command('hardhat_mine', count, toQuantity(interval, 'interval'))
}

/**
 * Saves the chain's state, and gives the id that {@link revert} takes.
 *
 * @example
 * const id = await client.send(snapshot())
 * await client.send(revert(id))
 */
export function snapshot(): RpcRequest<bigint> {
  return request('evm_snapshot', [], decodeQuantity)
}

/** Goes back to a snapshot. That uses it up, and every later one. */
export function revert(id: Integer): RpcRequest<void> {
  return request('evm_revert', [toQuantity(id, 'id')], (result) => {
    if (decodeBoolean(result)) return
    const message = `The node has no snapshot ${id}. Each can be used once, so take another after a revert`
    throw new EthwrightError('rpc.unknown-snapshot', message, { id: BigInt(id) })
  })
}

/** Sets the next block's timestamp, in seconds. Later blocks count on from it. */
export function setNextBlockTimestamp(timestamp: Integer): RpcRequest<void> {
  return command('evm_setNextBlockTimestamp', Number(toUint(timestamp, 'timestamp', 53)))
}

/** Moves the clock forward by `seconds`, from the next block on. */
export function increaseTime(seconds: Integer): RpcRequest<void> {
  return command('evm_increaseTime', Number(toUint(seconds, 'seconds', 53)))
}

/** Sets the next block's base fee per gas, in wei. */
export function setNextBlockBaseFee(baseFee: Integer): RpcRequest<void> {
  return command('hardhat_setNextBlockBaseFeePerGas', toQuantity(baseFee, 'baseFee'))
}

/** With `false`, transactions wait in the pool for {@link mine}. */
export function setAutomine(isOn: boolean): RpcRequest<void> {
  if (typeof isOn !== 'boolean') throw invalidArgument('isOn', 'true or false', isOn)
  return command('evm_setAutomine', isOn)
}

/** Takes a transaction out of the pool, if it is there. */
export function dropTransaction(hash: Hex): RpcRequest<void> {
  return command('hardhat_dropTransaction', toHex(hash, 'hash', 32))
}
