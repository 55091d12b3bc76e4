import {
  type Abi,
  abiConstructor,
  abiError,
  abiEvent,
  abiFunction,
  decodeCall,
  decodeLog,
  decodeRevert,
  matchLog,
} from '@ethwright/abi'
import type { Address } from '@ethwright/primitives'
import type { Log, Receipt } from '@ethwright/rpc-core'
import { expectTypeOf } from 'vitest'
import { type Contract, defineContract, deploy, eventFilter, receiptEvents } from './index.js'

// What the compiler infers for an imported artifact.
declare const artifact: {
  abi: (
    | { type: string; inputs: { name: string; type: string }[]; name?: undefined }
    | { type: string; name: string; inputs: never[]; outputs: never[]; stateMutability: string }
  )[]
  bytecode: { object: string; sourceMap: string; linkReferences: Record<never, never> }
}
declare const address: string, log: Log, receipt: Receipt
const { abi } = artifact

expectTypeOf(defineContract({ abi, address })).toEqualTypeOf<Contract<Abi>>()
defineContract({ ...artifact, address }).write('any', [1n, 'two'], { value: 1n })
deploy({ ...artifact, args: [1n] }, { value: 1n })
expectTypeOf(deploy({ ...artifact, salt: '0x' }).address).toEqualTypeOf<Address>()
expectTypeOf(eventFilter({ abi }, 'Any', { to: address }).decodeLog(log).name).toBeString()
expectTypeOf(receiptEvents({ abi, address }, receipt)).toBeArray()

abiFunction(abi, 'any').encodeCall([1n])
abiEvent(abi, 'Any').encodeTopics({ to: address })
abiError(abi, 'Any').encodeRevert([1n])
abiConstructor(abi).encodeDeploy('0x', [1n])
expectTypeOf(decodeCall(abi, '0x').name).toBeString()
expectTypeOf(decodeLog(abi, log).name).toBeString()
expectTypeOf(decodeRevert(abi, '0x').name).toBeString()
expectTypeOf(matchLog(abi, log)).toBeNullable()

// A literal ABI with a slip in it does not pass for an imported one.
const slip = [
  { type: 'function', name: 'f', inputs: [], outputs: [], stateMutability: 'veiw' },
] as const
// @ts-expect-error
defineContract({ abi: slip, address })
// @ts-expect-error
abiFunction(slip, 'f')
