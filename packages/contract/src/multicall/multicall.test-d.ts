import type { SignTypedData } from '@ethwright/eip712'
import type { Address } from '@ethwright/primitives'
import type { Client } from '@ethwright/rpc-core'
import { expectTypeOf } from 'vitest'
import {
  allowFailure,
  buildPermit,
  defineContract,
  erc20Abi,
  multicall,
  type Outcome,
} from '../index.js'

declare const client: Client
declare const address: Address
const token = defineContract({ abi: erc20Abi, address })

expectTypeOf(
  await multicall(client, [token.read('symbol'), allowFailure(token.read('decimals'))]),
).toEqualTypeOf<[string, Outcome<number>]>()
expectTypeOf(
  await multicall(client, [token.read('symbol'), token.read('decimals')], { allowFailure: true }),
).toEqualTypeOf<[Outcome<string>, Outcome<number>]>()

const balances = [address].map((owner) => token.read('balanceOf', [owner]))
expectTypeOf(await multicall(client, balances, { block: 1n })).toEqualTypeOf<bigint[]>()
// @ts-expect-error a write is no read
multicall(client, [token.write('approve', [address, 1n])])

const outcome = await client.send(allowFailure(token.read('decimals')))
if (outcome.error?.code === 'contract.reverted') {
  expectTypeOf(outcome.error.details.name).toEqualTypeOf<string | undefined>()
}

declare const signTypedData: SignTypedData
const terms = { token: address, owner: address, spender: address, value: 1n, deadline: 1n }
const permit = await buildPermit(client, terms)
expectTypeOf(permit.message.nonce).toEqualTypeOf<bigint>()
signTypedData(permit)
