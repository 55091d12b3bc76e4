import { isError } from '@ethwright/primitives'
import { loadVectors, seed, thrownBy } from '@ethwright/testkit'
import { dnsEncode, namehash as ethersNamehash, id } from 'ethers'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { dnsEncodeName, labelhash, namehash, normalizeName } from './index.js'

const vectors = loadVectors('namehash.json.gz')

function outcome(name) {
  try {
    return namehash(name)
  } catch (error) {
    return error.code
  }
}

it.skipIf(!vectors)('passes the public vectors', () => {
  const failed = vectors.filter(
    (vector) => outcome(vector.ensName) !== (vector.error ? 'ens.invalid-name' : vector.namehash),
  )
  expect(vectors.length).toBeGreaterThan(0)
  expect(failed).toEqual([])
})

it('normalises before hashing and encoding', () => {
  expect(normalizeName('Ａlice.ETH')).toBe('alice.eth')
  expect(namehash('Foo.ETH')).toBe(
    '0xde9b09fd7c5f901e23a3f19fecc54828e9c848539801e86591bd9801b019f84f',
  )
  expect(labelhash('ETH')).toBe(id('eth'))
  expect(dnsEncodeName('É.eth')).toBe('0x02c3a90365746800')
})

it('takes the empty name as the root', () => {
  expect([namehash(''), dnsEncodeName('')]).toEqual([`0x${'00'.repeat(32)}`, '0x00'])
})

it.each([
  ['a look-alike letter', 'аpple.eth', 'illegal mixture'],
  ['an empty label', 'a..eth', 'empty label'],
  ['a space', 'a.eth ', 'disallowed character'],
  ['no string', undefined, 'not a string'],
  ['a megabyte', 'a'.repeat(2 ** 20), '4096 characters'],
  ['too many labels', `${'a.'.repeat(128)}eth`, '128 labels'],
])('refuses %s, and says why', (_, name, reason) => {
  expect(thrownBy(() => normalizeName(name))).toMatchObject({
    code: 'ens.invalid-name',
    message: expect.stringContaining(reason),
  })
})

it('echoes neither a phrase nor a control character', () => {
  const phrase = `${'abandon '.repeat(11)}about`
  expect(thrownBy(() => normalizeName(phrase)).message).not.toContain('abandon')
  expect(thrownBy(() => normalizeName('a\x1b[2J\u202e.eth')).message).toMatch(/^[ -~]+$/)
})

it('refuses a label that DNS format cannot hold, and a name in place of a label', () => {
  expect(dnsEncodeName('a'.repeat(255))).toBe(`0xff${'61'.repeat(255)}00`)
  expect(thrownBy(() => dnsEncodeName('é'.repeat(128))).code).toBe('ens.invalid-name')
  expect(thrownBy(() => labelhash('a.eth')).code).toBe('ens.invalid-name')
})

it('agrees with ethers on any text, or gives a coded error', () => {
  const unit = fc.oneof(
    { arbitrary: fc.constantFrom(...'abZ9-é.💩', '👩‍💻'), weight: 20 },
    fc.string({ unit: 'binary', minLength: 1, maxLength: 1 }),
  )
  const check = (name) => {
    let normal: string
    try {
      normal = normalizeName(name)
    } catch (error) {
      return void expect(isError(error, 'ens.invalid-name')).toBe(true)
    }
    expect(normalizeName(normal)).toBe(normal)
    expect(namehash(name)).toBe(ethersNamehash(name))
    expect(dnsEncodeName(name)).toBe(dnsEncode(name, 255))
  }
  fc.assert(fc.property(fc.string({ unit, minLength: 1 }), check), { seed, numRuns: 300 })
})
