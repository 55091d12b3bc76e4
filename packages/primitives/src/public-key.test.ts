import { generateKeyPairSync } from 'node:crypto'
import { seed, thrownBy } from '@ethwright/testkit'
import { computeAddress, id, SigningKey } from 'ethers'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import {
  hexToBytes,
  isError,
  privateKeyToPublicKey,
  publicKeyToAddress,
  recoverPublicKey,
  toPublicKey,
} from './index.js'

const compressed = { compressed: true }

it('derives, recovers and converts keys as ethers does', () => {
  const agree = (text) => {
    const key = new SigningKey(id(text))
    const hash = id(`${text}.`)
    const { serialized } = key.sign(hash)
    expect(privateKeyToPublicKey(key.privateKey)).toBe(key.publicKey)
    expect(privateKeyToPublicKey(key.privateKey, compressed)).toBe(key.compressedPublicKey)
    expect(recoverPublicKey(hash, serialized)).toBe(key.publicKey)
    expect(recoverPublicKey(hash, serialized, compressed)).toBe(key.compressedPublicKey)
    for (const hex of [key.publicKey, key.compressedPublicKey, `0x${key.publicKey.slice(4)}`]) {
      for (const form of [hex, hexToBytes(hex), hex.slice(2), ` ${hex.toUpperCase()}\r\n`]) {
        expect(toPublicKey(form)).toBe(key.publicKey)
        expect(toPublicKey(form, compressed)).toBe(key.compressedPublicKey)
        expect(publicKeyToAddress(form)).toBe(computeAddress(key).toLowerCase())
      }
    }
  }
  fc.assert(fc.property(fc.string(), agree), { seed, numRuns: 10 })
})

it('reads DER and PEM as OpenSSL writes them', () => {
  const { publicKey } = generateKeyPairSync('ec', { namedCurve: 'secp256k1' })
  const { x, y } = publicKey.export({ format: 'jwk' })
  const point = `0x04${[x, y].map((part) => Buffer.from(part, 'base64url').toString('hex')).join('')}`
  const pem = publicKey.export({ type: 'spki', format: 'pem' })
  const der = publicKey.export({ type: 'spki', format: 'der' })
  for (const form of [
    der,
    der.toString('hex'),
    `${der.toString('base64')}\n`,
    pem,
    `\ufeff${pem.replaceAll('\n', '\r\n')}`,
  ]) {
    expect(toPublicKey(form)).toBe(point)
  }
})

it('names the cause of a refusal, and never shows a private key', () => {
  const pair = generateKeyPairSync('ec', { namedCurve: 'P-256' })
  for (const [key, cause] of [
    [id('key'), 'may be a private key'],
    [`0x${'11'.repeat(64)}`, 'not a point'],
    [`0x${'11'.repeat(20)}`, 'has 20 bytes'],
    [pair.publicKey.export({ type: 'spki', format: 'der' }), 'the curve secp256k1'],
    [pair.privateKey.export({ type: 'pkcs8', format: 'pem' }), 'BEGIN PUBLIC KEY'],
  ]) {
    const { code, message } = thrownBy(() => publicKeyToAddress(key))
    expect([code, message]).toEqual(['key.invalid', expect.stringContaining(cause)])
    expect(message).not.toMatch(/\w{20}/)
  }
})

it('gives a key or a coded error for anything', () => {
  const input = fc.oneof(fc.anything(), fc.uint8Array({ minLength: 32, maxLength: 66 }))
  const check = (value) => {
    try {
      expect(toPublicKey(value)).toHaveLength(132)
    } catch (error) {
      expect(isError(error)).toBe(true)
    }
  }
  fc.assert(fc.property(input, check), { seed })
})
