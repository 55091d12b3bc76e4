import { bytesToHex, isError } from '@ethwright/primitives'
import { seed, thrownBy } from '@ethwright/testkit'
import fc from 'fast-check'
import { serializeErc6492Signature } from 'viem'
import { expect, it } from 'vitest'
import { unwrapErc6492Signature, wrapErc6492Signature } from './index.js'

const hex = (minLength, maxLength) => fc.uint8Array({ minLength, maxLength }).map(bytesToHex)
const anyParts = fc.record({
  factory: hex(20, 20),
  factoryData: hex(0, 100),
  signature: hex(0, 140),
})
const parts = { factory: `0x${'fa'.repeat(20)}`, factoryData: '0x1234', signature: '0xabcdef' }
const wrapped = wrapErc6492Signature(parts)

it('wraps as viem does, and unwraps to the same parts', () => {
  const roundTrips = (parts) => {
    const { factory: address, factoryData: data, signature } = parts
    expect(wrapErc6492Signature(parts)).toBe(
      serializeErc6492Signature({ address, data, signature }),
    )
    expect(unwrapErc6492Signature(wrapErc6492Signature(parts))).toEqual({ ...parts })
  }
  fc.assert(fc.property(anyParts, roundTrips), { seed })
})

it('unwraps bytes, and hex in capitals or without its prefix', () => {
  for (const form of [
    Buffer.from(wrapped.slice(2), 'hex'),
    wrapped.toUpperCase(),
    `${wrapped.slice(2)}\n`,
  ]) {
    expect(unwrapErc6492Signature(form)).toEqual(parts)
  }
})

it.each(['0x', `0x${'11'.repeat(65)}`, wrapped.slice(0, -2)])(
  'finds no wrapper on %s',
  (signature) => {
    expect(unwrapErc6492Signature(signature)).toBeUndefined()
  },
)

it('refuses a second wrapper, and a suffix with nothing before it', () => {
  expect(thrownBy(() => wrapErc6492Signature({ ...parts, signature: wrapped })).code).toBe(
    'verify.malformed-signature',
  )
  expect(thrownBy(() => unwrapErc6492Signature(wrapped.slice(-64))).code).toBe(
    'verify.malformed-signature',
  )
})

it('answers a mangled wrapper with parts or a coded error', () => {
  const survives = (at, cut, insert) => {
    const body = wrapped.slice(2, -64)
    const mangled =
      body.slice(0, at * 2) + insert.slice(2) + body.slice((at + cut) * 2) + wrapped.slice(-64)
    let outcome: unknown
    try {
      outcome = unwrapErc6492Signature(mangled).factory.length === 42
    } catch (error) {
      outcome = isError(error, 'verify.malformed-signature')
    }
    expect(outcome).toBe(true)
  }
  fc.assert(fc.property(fc.nat(224), fc.nat(3), hex(0, 3), survives), { seed, numRuns: 500 })
})
