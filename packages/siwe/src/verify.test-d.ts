import { expectTypeOf } from 'vitest'
import { createSiweMessage, parseSiweMessage, verifySiweMessage } from './index.js'

const signed = { message: '', signature: '0x' }
declare const maybe: string | undefined

const verified = await verifySiweMessage({ ...signed, domain: 'example.com', nonce: '12345678' })
expectTypeOf(verified.address).toEqualTypeOf<`0x${string}`>()
// @ts-expect-error
verifySiweMessage({ ...signed, domain: 'example.com' })
// @ts-expect-error
verifySiweMessage({ ...signed, nonce: '12345678' })
// @ts-expect-error
verifySiweMessage({ ...signed, domain: 'example.com', nonce: maybe })
// @ts-expect-error
verifySiweMessage({ ...signed, domain: maybe, nonce: '12345678' })

createSiweMessage(parseSiweMessage(''))
