import { type Abi, parseAbi } from '@ethwright/abi'
import type { Address, Hex } from '@ethwright/primitives'
import type { Client, Log, Receipt } from '@ethwright/rpc-core'
import type { Operation, Transaction } from '@ethwright/transaction'
import { expectTypeOf } from 'vitest'
import {
  type Contract,
  defineContract,
  deploy,
  erc20Abi,
  erc4626Abi,
  estimate,
  eventFilter,
  getEvents,
  type ReadOperation,
  receiptEvents,
  simulate,
  type WriteOperation,
} from './index.js'

declare const client: Client
declare const address: Address
declare const receipt: Receipt
declare const log: Log

const token = defineContract({ abi: erc20Abi, address })
expectTypeOf(token.read('balanceOf', [address])).toEqualTypeOf<ReadOperation<bigint>>()
expectTypeOf(await client.send(token.read('decimals'))).toEqualTypeOf<number>()
expectTypeOf(await client.send(token.read('name', [], { block: 1n }))).toEqualTypeOf<string>()
token.read('name', undefined, { block: 1n })
// @ts-expect-error no such function
token.read('balance', [address])
// @ts-expect-error the argument is missing
token.read('balanceOf')
// @ts-expect-error the argument is missing
token.read('balanceOf', [])
// @ts-expect-error not an address
token.read('balanceOf', [1n])
// @ts-expect-error it changes state
token.read('transfer', [address, 1n])
// @ts-expect-error it changes nothing
token.write('balanceOf', [address])
// @ts-expect-error not payable
token.write('transfer', [address, 1n], { value: 1n })
// @ts-expect-error the target is fixed
token.write('transfer', [address, 1n]).with({ to: address })

const transfer = token.write('transfer', [address, 1n], { gasLimit: 78_423n })
expectTypeOf(transfer).toEqualTypeOf<WriteOperation<boolean>>()
expectTypeOf(transfer).toExtend<Operation>()
expectTypeOf(transfer.transaction).toExtend<Transaction>()
expectTypeOf(await client.send(simulate(transfer.with({ nonce: 1 })))).toEqualTypeOf<boolean>()
expectTypeOf(await client.send(estimate(transfer))).toEqualTypeOf<bigint>()

const vault = defineContract({ abi: erc4626Abi, address })
expectTypeOf(await client.batch([vault.read('asset'), vault.read('decimals')])).toEqualTypeOf<
  [Address, number]
>()

const abi = parseAbi([
  'constructor(string name) payable',
  'function f() view returns (bool)',
  'function f(uint8 a) view returns (string)',
  'function f(address a, uint256 b) view returns (uint256 a, uint256[] b)',
  'function pay() payable',
])
const odd = defineContract({ abi, address })
expectTypeOf(odd.read('f')).toEqualTypeOf<ReadOperation<boolean>>()
expectTypeOf(odd.read('f', [1])).toEqualTypeOf<ReadOperation<string>>()
expectTypeOf(odd.read('f(uint8)', [1n])).toEqualTypeOf<ReadOperation<string>>()
expectTypeOf(await client.send(odd.read('f', [address, 1n]))).toEqualTypeOf<{
  a: bigint
  b: bigint[]
}>()
expectTypeOf(odd.write('pay', [], { value: 1n })).toEqualTypeOf<WriteOperation<undefined>>()
// @ts-expect-error no such overload
odd.read('f(uint16)', [1])

declare const loaded: Abi
const untyped: Contract = defineContract({ abi: loaded, address })
expectTypeOf(await client.send(untyped.read('anything', [1n, 'a']))).toBeUnknown()
untyped.write('anything', [], { value: 1n })
untyped.write('anything')
deploy({ abi: loaded, bytecode: '0x00' })
deploy({ abi: loaded, bytecode: '0x00', args: [1n] })

const bytecode = '0x00'
expectTypeOf(deploy({ abi, bytecode, args: ['a'] }, { value: 1n })).toEqualTypeOf<
  WriteOperation<Hex>
>()
expectTypeOf(
  deploy({ abi, bytecode, args: ['a'], salt: '0x00' }).with({ nonce: 1 }).address,
).toEqualTypeOf<Address>()
deploy({ abi: erc20Abi, bytecode })
// @ts-expect-error the argument is missing
deploy({ abi, bytecode })
// @ts-expect-error not payable
deploy({ abi: erc20Abi, bytecode }, { value: 1n })

const transfers = eventFilter(token, 'Transfer', { to: [address] })
type Transfer = { from: Address; to: Address; value: bigint }
expectTypeOf(transfers.decodeLog(log).args).toEqualTypeOf<Transfer>()
const [past] = await client.send(getEvents(transfers, { fromBlock: 0n }))
expectTypeOf(past?.name).toEqualTypeOf<'Transfer' | undefined>()
// @ts-expect-error not indexed
eventFilter(token, 'Transfer', { value: 1n })
// @ts-expect-error the range has no start
getEvents(transfers, {})
for (const event of receiptEvents(token, receipt)) {
  if (event.name === 'Transfer') expectTypeOf(event.args).toEqualTypeOf<Transfer>()
}
expectTypeOf(receiptEvents(token, receipt, 'Approval')[0]?.args.spender).toEqualTypeOf<
  Address | undefined
>()
