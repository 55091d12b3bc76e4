import { seed, thrownBy } from '@ethwright/testkit'
import { TypedDataEncoder } from 'ethers'
import fc from 'fast-check'
import { hashTypedData as viemHash } from 'viem'
import { expect, it } from 'vitest'
import {
  defineDomain,
  defineStruct,
  hashTypedData,
  parseDomain,
  parseTypedData,
  splitTypedData,
  structFromTypes,
} from './index.js'
import { mail, mailResults } from './mail.fixture.js'
import { anyTypedData, fields, sample } from './sample.fixture.js'

const Mail = structFromTypes(mail.types, 'Mail')

it('gives its type and separator, and makes messages', () => {
  const app = defineDomain(mail.domain)
  expect(app.typeString).toBe(
    'EIP712Domain(string name,string version,uint256 chainId,address verifyingContract)',
  )
  expect(app.separator).toBe(mailResults.separator)
  expect(viemHash(app.typedData(Mail, mail.message))).toBe(mailResults.digest)
})

it('checks a message when it is made', () => {
  const make = () => defineDomain(mail.domain).typedData(Mail, { ...mail.message, to: {} })
  expect(thrownBy(make).details.path).toBe('message.to.name')
})

it('is not changed through its input or its messages', () => {
  const values = { ...mail.domain }
  const app = defineDomain(values)
  values.chainId = 5
  app.typedData(Mail, mail.message).domain.name = 'Other'
  expect(hashTypedData(app.typedData(Mail, mail.message))).toBe(mailResults.digest)
})

it('puts declared fields after the standard ones, and goes to and from JSON', () => {
  const Zone = defineStruct('Zone', { id: 'uint256' })
  const values = { zone: { id: 2n ** 70n }, chainId: 1, name: 'T' }
  const app = defineDomain(values, { zone: Zone })
  const types = {
    EIP712Domain: fields('string name,uint256 chainId,Zone zone'),
    Zone: fields('uint256 id'),
  }
  const expected = {
    values,
    types,
    separator: TypedDataEncoder.hashStruct('EIP712Domain', types, values),
  }
  expect(app).toMatchObject(expected)
  expect(parseDomain(JSON.stringify(app))).toMatchObject(expected)
})

it('takes the order of standard fields that are declared', () => {
  const app = defineDomain({ name: 'T', chainId: 1 }, { chainId: 'uint256', name: 'string' })
  expect(app.typeString).toBe('EIP712Domain(uint256 chainId,string name)')
})

it.each([mail, mail.domain])('is read from whole typed data or bare fields', (source) => {
  expect(parseDomain(JSON.stringify(source)).separator).toBe(mailResults.separator)
})

it.each([
  [{}, 'domain'],
  [{ name: undefined }, 'domain'],
  [{ name: 'T', chainID: 1 }, 'domain.chainID'],
])('refuses to define %o', (values, path) => {
  for (const make of [defineDomain, parseDomain]) {
    expect(thrownBy(() => make(values))).toMatchObject({
      code: 'eip712.invalid-domain',
      details: { path },
    })
  }
})

it('splits typed data into parts that make the same digest', () => {
  const rejoins = (typedData) => {
    const { domain, struct, value } = splitTypedData(typedData)
    expect(struct.name).toBe(typedData.primaryType)
    expect(hashTypedData(domain.typedData(struct, value))).toBe(viemHash(typedData))
  }
  fc.assert(fc.property(anyTypedData({ recursive: true }), rejoins), { seed, numRuns: 50 })
  rejoins({ ...mail, primaryType: 'EIP712Domain' })
})

it('keeps compat in the parts of typed data', () => {
  const options = { compat: 'metamask' }
  const typedData = sample({ M: 'uint x,M next' }, { x: 1 })
  const { domain, struct, value } = splitTypedData(typedData, options)
  expect(struct.typeString).toBe('M(uint x,M next)')
  expect(hashTypedData(domain.typedData(struct, value), options)).toBe(
    hashTypedData(typedData, options),
  )
})

it.each([
  ['a Domain', (domain) => defineDomain(domain)],
  ['a spread Domain', (domain) => ({ ...defineDomain(domain), chainId: 1 })],
  ['a promise', (domain) => Promise.resolve(domain)],
  ['a map', (domain) => new Map(Object.entries(domain))],
  ['inherited fields', (domain) => Object.create(domain)],
])('does not take %s for an empty domain', (_, wrap) => {
  const { EIP712Domain, ...types } = mail.types
  const typedData = { ...mail, types, domain: wrap(mail.domain) }
  for (const read of [hashTypedData, parseTypedData]) {
    expect(thrownBy(() => read(typedData)).code).toBe('eip712.invalid-domain')
  }
})
