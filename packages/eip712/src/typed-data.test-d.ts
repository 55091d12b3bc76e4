import type { TypedDataDomain as EthersDomain, TypedDataField as EthersField } from 'ethers'
import { expectTypeOf } from 'vitest'
import {
  hashTypedData,
  parseTypedData,
  type SignTypedData,
  type TypedData,
  type TypedDataInput,
  type TypedDataValue,
} from './index.js'

declare const sign: SignTypedData
const domain = { name: 'Ether Mail', chainId: 1 }
const types = {
  Person: [
    { name: 'name', type: 'string' },
    { name: 'wallet', type: 'address' },
  ],
  Mail: [
    { name: 'from', type: 'Person' },
    { name: 'to', type: 'Person[]' },
    { name: 'stamps', type: 'uint8[2][]' },
    { name: 'replies', type: 'Mail[]' },
  ],
} as const
const bob = { name: 'Bob', wallet: '0x00' } as const
const mail = { from: bob, to: [bob], stamps: [[1, 2n]], replies: [] } as const

// A literal decides the message.
sign({ domain, types, primaryType: 'Mail', message: { ...mail, replies: [mail] } })
sign({ domain, types, primaryType: 'Person', message: bob })
sign({ domain, types, primaryType: 'EIP712Domain', message: {} })
sign({ domain, types, message: mail })
hashTypedData({ domain, types: { M: [{ name: 'x', type: 'uint256' }] }, message: { x: '0x1' } })
// @ts-expect-error
hashTypedData({ domain, types: { M: [{ name: 'x', type: 'uint256' }] }, message: { x: 'one' } })
// @ts-expect-error
sign({ domain, types, primaryType: 'Mail', message: bob })
// @ts-expect-error
sign({ domain, types, message: bob })
// @ts-expect-error
sign({ domain, types, primaryType: 'Letter', message: mail })
// @ts-expect-error
sign({ domain, types, message: { ...mail, stamps: [[1, 2, 3]] } })
// @ts-expect-error
sign({ domain, types, message: { ...mail, replies: [{ ...mail, from: 1 }] } })

// What is known only at run time is accepted.
sign(parseTypedData('{}'))
declare const input: TypedDataInput
sign(input)
const widened = {
  domain,
  types: { M: [{ name: 'x', type: 'bool' }] },
  primaryType: 'M',
  message: {},
}
sign(widened)
declare const ethersTypes: Record<string, EthersField[]>
declare const ethersDomain: { [Key in keyof EthersDomain]: NonNullable<EthersDomain[Key]> }
interface Order {
  amount: bigint
}
declare const order: Order
sign({ domain: ethersDomain, types: ethersTypes, message: order })
sign({ domain: { ...domain, region: 3 }, types: ethersTypes, primaryType: 'M', message: { x: 1 } })

expectTypeOf<SignTypedData>().toExtend<(typedData: TypedData) => Promise<string>>()
expectTypeOf<TypedDataValue<typeof types, 'bool[2][]'>>().toEqualTypeOf<
  readonly (readonly [boolean, boolean])[]
>()
