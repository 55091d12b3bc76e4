import type { Signer, TransactionSigner } from '@ethwright/transaction'
import { expectTypeOf } from 'vitest'
import type { LocalSigner } from '../index.js'

declare const signer: LocalSigner

expectTypeOf(signer).toExtend<Signer>()
expectTypeOf(signer).toExtend<TransactionSigner>()

const types = { Note: [{ name: 'text', type: 'string' }] } as const
signer.signTypedData({ domain: { name: 'Notes' }, types, message: { text: 'Hello' } })
// @ts-expect-error The message must follow its types.
signer.signTypedData({ domain: { name: 'Notes' }, types, message: { text: 1 } })
