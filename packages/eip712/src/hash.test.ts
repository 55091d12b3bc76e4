import { loadVectors, seed, thrownBy } from '@ethwright/testkit'
import { TypedDataEncoder } from 'ethers'
import fc from 'fast-check'
import { concat, keccak256, pad, stringToHex, toHex, hashTypedData as viemHash } from 'viem'
import { describe, expect, it } from 'vitest'
import {
  domainSeparator,
  encodeData,
  encodeType,
  hashStruct,
  hashTypedData,
  recoverTypedDataAddress,
  signableBytes,
  typeDependencies,
  typeHash,
} from './index.js'
import { mail, mailResults } from './mail.fixture.js'
import { anyTypedData, fields, sample, single } from './sample.fixture.js'

const vectors = loadVectors('typed-data.json.gz')
const metamask = { compat: 'metamask' }
const hashText = (text) => keccak256(stringToHex(text))
const hashWords = (...words) => keccak256(concat(['0x', ...words]))
const word = (integer) => pad(toHex(integer))
const structHash = ({ types, message }, options) => hashStruct(types, 'M', message, options)

describe('against other sources', () => {
  it('gives every step of the example in the EIP', () => {
    const { types, message, domain } = mail
    expect(typeDependencies(types, 'Mail')).toEqual(['Mail', 'Person'])
    expect(encodeType(types, 'Mail')).toBe(mailResults.typeString)
    expect(typeHash(types, 'Mail')).toBe(mailResults.typeHash)
    expect(hashStruct(types, 'Mail', message)).toBe(mailResults.structHash)
    expect(domainSeparator(mail)).toBe(mailResults.separator)
    expect(domainSeparator(domain)).toBe(mailResults.separator)
    expect(domainSeparator({ domain })).toBe(mailResults.separator)
    expect(signableBytes(mail)).toBe(
      concat(['0x1901', mailResults.separator, mailResults.structHash]),
    )
    expect(hashTypedData(mail)).toBe(mailResults.digest)
    expect(recoverTypedDataAddress(mail, mailResults.signature)).toBe(
      message.from.wallet.toLowerCase(),
    )
  })

  it.skipIf(!vectors)('passes the public vectors', () => {
    for (const { name, domain, types, primaryType, data, encoded, digest } of vectors) {
      expect(encodeData(types, primaryType, data), name).toBe(encoded)
      expect(hashTypedData({ domain, types, primaryType, message: data }), name).toBe(digest)
    }
  })

  it('agrees with viem and ethers on random type graphs, and on their primary type', () => {
    const agrees = (typedData) => {
      const { domain, types, message } = typedData
      expect(hashTypedData(typedData)).toBe(viemHash(typedData))
      expect(hashTypedData({ domain, types, message })).toBe(
        TypedDataEncoder.hash(domain, types, message),
      )
    }
    fc.assert(fc.property(anyTypedData({ recursive: false }), agrees), { seed, numRuns: 200 })
  })

  it('agrees with viem on recursive type graphs, which ethers refuses', () => {
    const agrees = (typedData) => {
      expect(hashTypedData(typedData)).toBe(viemHash(typedData))
    }
    fc.assert(fc.property(anyTypedData({ recursive: true }), agrees), { seed, numRuns: 200 })
  })

  it.each([0, 135, 136, 256, 257, 5000])('hashes a string of %i characters', (length) => {
    for (const text of ['a'.repeat(length), `${'a'.repeat(length)}é`]) {
      expect(structHash(single('string', text))).toBe(
        hashWords(hashText('M(string x)'), hashText(text)),
      )
    }
  })
})

describe('the domain', () => {
  it.each([1, 1n, '1', '0x1'])('takes the chain id %o as one', (chainId) => {
    const typedData = single('bool', true)
    expect(hashTypedData({ ...typedData, domain: { name: 'T', chainId } })).toBe(
      viemHash(typedData),
    )
  })

  it('has its type inferred from the keys present, in the standard order', () => {
    const type = hashText('EIP712Domain(string name,string version,uint256 chainId)')
    const domain = { chainId: 0, version: '', name: 'T', salt: undefined, verifyingContract: null }
    expect(domainSeparator(domain)).toBe(hashWords(type, hashText('T'), hashText(''), word(0)))
  })

  it('is hashed as declared, in that order and with further fields', () => {
    const members = 'uint256 chainId,string name,uint8 region'
    const typedData = {
      types: { EIP712Domain: fields(members) },
      domain: { name: 'T', chainId: 1, region: 7 },
    }
    expect(domainSeparator(typedData)).toBe(
      hashWords(hashText(`EIP712Domain(${members})`), word(1), hashText('T'), word(7)),
    )
  })

  it('may be empty', () => {
    expect(domainSeparator({})).toBe(hashWords(hashText('EIP712Domain()')))
  })

  it('is signed alone when it is the primary type', () => {
    const typedData = { ...mail, primaryType: 'EIP712Domain' }
    expect(hashTypedData(typedData)).toBe(keccak256(concat(['0x1901', mailResults.separator])))
  })

  it('does not take one separator for another whose values run together alike', () => {
    const cases = [
      [
        { name: 'a,b', version: '' },
        { name: 'a', version: 'b,' },
        { name: 'a,', version: 'b' },
      ],
      [{ name: '1' }, { version: '1' }, { chainId: 1 }],
    ]
    for (const domain of cases.flat())
      expect(domainSeparator(domain)).toBe(TypedDataEncoder.hashDomain(domain))
    const types = { EIP712Domain: fields('string[] tags') }
    for (const tags of [['a,b'], ['a', 'b']]) {
      expect(domainSeparator({ types, domain: { tags } })).toBe(
        TypedDataEncoder.hashStruct('EIP712Domain', types, { tags }),
      )
    }
  })
})

describe('types', () => {
  it('ignores an unused entry, even a broken one', () => {
    const types = { ...mail.types, Unused: fields('Nothing x'), 'not a name': 3 }
    expect(hashTypedData({ ...mail, types })).toBe(mailResults.digest)
  })

  it('hashes each struct of an array, then their concatenation', () => {
    const p = (x) => hashWords(hashText('P(uint8 x)'), word(x))
    const of = (type, x) => structHash(sample({ M: `${type} x`, P: 'uint8 x' }, { x }))
    const expected = (type, inner) => hashWords(hashText(`M(${type} x)P(uint8 x)`), inner)
    const pair = [{ x: 1 }, { x: 2 }]
    const pairHash = hashWords(p(1), p(2))
    expect(of('P[]', [])).toBe(expected('P[]', hashWords()))
    expect(of('P[]', pair)).toBe(expected('P[]', pairHash))
    expect(of('P[2][2]', [pair, pair])).toBe(expected('P[2][2]', hashWords(pairHash, pairHash)))
    const words = [1, 2, 3, 4].map(word)
    expect(structHash(single('bytes32[4]', words))).toBe(
      hashWords(hashText('M(bytes32[4] x)'), hashWords(...words)),
    )
  })

  it('includes a nested type whose name has a colon', () => {
    const { types } = sample({ M: 'App:Leg[] legs', 'App:Leg': 'uint8 x' })
    expect(encodeType(types, 'M')).toBe('M(App:Leg[] legs)App:Leg(uint8 x)')
  })

  it.each(['constructor', '__proto__', 'toString', 'addressBook', 'bytesLike', 'interest'])(
    'takes %s as an ordinary name of a type and a field',
    (name) => {
      const types = { M: `${name} ${name}`, [name]: `uint8 ${name}` }
      const inner = `${name}(uint8 ${name})`
      expect(structHash(sample(types, { [name]: { [name]: 1 } }))).toBe(
        hashWords(hashText(`M(${name} ${name})${inner}`), hashWords(hashText(inner), word(1))),
      )
      expect(thrownBy(() => structHash(sample(types, {}))).code).toBe('eip712.missing-field')
      expect(thrownBy(() => structHash(single(name, {}))).code).toBe('eip712.invalid-type')
    },
  )

  it('takes the one struct that leads to the rest as primary, though it refers to itself', () => {
    const typedData = sample(
      { EIP712Domain: 'string name', M: 'uint8 x,M[] kids' },
      { x: 1, kids: [{ x: 2, kids: [] }] },
    )
    expect(hashTypedData({ ...typedData, primaryType: undefined })).toBe(viemHash(typedData))
  })

  it('sees every change to types and a domain that it has hashed before', () => {
    const typedData = structuredClone(mail)
    const changes = [
      () => {},
      () => typedData.types.Person.reverse(),
      () => typedData.types.Person.pop(),
      () => Object.assign(typedData.types.Person[0], { type: 'bytes20' }),
      () =>
        Object.assign(typedData.types.Mail[1], { name: 'cc' }) &&
        Object.assign(typedData.message, { cc: mail.message.from }),
      () => Object.assign(typedData.domain, { chainId: 5 }),
      () => delete typedData.domain.version,
    ]
    for (const change of changes) {
      change()
      expect(hashTypedData(typedData)).toBe(viemHash(typedData))
    }
    typedData.types.string = []
    expect(thrownBy(() => hashTypedData(typedData)).details.path).toBe('types.string')
  })
})

describe('values', () => {
  it('lets the declared type decide that hex in a string is text', () => {
    expect(structHash(single('string', '0x41'))).toBe(
      hashWords(hashText('M(string x)'), keccak256('0x30783431')),
    )
  })

  it('does not hash keys that the types do not declare', () => {
    const message = { ...mail.message, totalOriginalConsiderationItems: 2 }
    expect(hashTypedData({ ...mail, message, domain: { ...mail.domain, note: 'x' } })).toBe(
      mailResults.digest,
    )
  })

  it.each([
    ['int8', '-128', -128n],
    ['int16', '-0x100', -256n],
    ['uint256', '0xFF', 255n],
    ['bytes', Uint8Array.of(1, 171), '0x01ab'],
    ['bytes2', '0x01AB', '0x01ab'],
  ])('reads the %s %o', (type, given, plain) => {
    expect(hashTypedData(single(type, given))).toBe(viemHash(single(type, plain)))
  })
})

describe('with compat', () => {
  it.each([undefined, null])('hashes a struct that is %s as a zero word', (x) => {
    const typedData = sample({ M: 'P x', P: 'uint8 y' }, { x })
    expect(structHash(typedData, metamask)).toBe(hashWords(hashText('M(P x)P(uint8 y)'), word(0)))
    expect(thrownBy(() => structHash(typedData)).code).toBe('eip712.missing-field')
  })

  it('hashes uint as written, and still refuses it afterwards without', () => {
    expect(structHash(single('uint', 5), metamask)).toBe(hashWords(hashText('M(uint x)'), word(5)))
    expect(thrownBy(() => structHash(single('uint', 5))).message).toContain('write uint256')
  })

  it('still refuses a missing message or atomic value', () => {
    for (const typedData of [single('string', null), sample({ M: 'bool x' }, undefined)]) {
      expect(thrownBy(() => hashTypedData(typedData, metamask)).code).toBe('eip712.missing-field')
    }
  })
})
