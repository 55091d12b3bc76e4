import { type Client, call, createClient, http, type RpcRequest } from '@ethwright/rpc-core'
import { expectTypeOf } from 'vitest'
import { createNameResolver, resolveAddress, withOffchainLookup } from './index.js'

declare const client: Client
declare const balance: RpcRequest<bigint>

createClient({ transport: http(''), resolveName: resolveAddress })
createClient({ transport: http(''), resolveName: createNameResolver(client) })
expectTypeOf(await client.send(withOffchainLookup(balance))).toEqualTypeOf<bigint>()
withOffchainLookup(call({}), { fetch })
