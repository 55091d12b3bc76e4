import { parseTypedData } from '@ethwright/eip712'
import { expectTypeOf } from 'vitest'
import { explainSignature, type SignatureMethod, verifyTypedData } from './index.js'

const claim = { address: '0x00', signature: '0x00' }
const types = { M: [{ name: 'x', type: 'bool' }] } as const

verifyTypedData({ ...claim, typedData: { domain: {}, types, message: { x: true } } })
verifyTypedData({ ...claim, typedData: parseTypedData('{}'), compat: 'metamask' })
// @ts-expect-error
verifyTypedData({ ...claim, typedData: { domain: {}, types, message: { x: 1 } } })
explainSignature({ ...claim, typedData: { domain: {}, types, message: { x: true } } })
// @ts-expect-error
explainSignature({ ...claim, typedData: { domain: {}, types, message: { x: 1 } } })
// @ts-expect-error
explainSignature(claim)

const verdict = await explainSignature({ ...claim, message: 'hello' })
if (verdict.valid) expectTypeOf(verdict.method).toEqualTypeOf<SignatureMethod>()
else expectTypeOf(verdict.message).toEqualTypeOf<string>()
