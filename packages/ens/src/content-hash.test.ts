import { bytesToHex } from '@ethwright/primitives'
import { seed, thrownBy } from '@ethwright/testkit'
import { encodeBase58 } from 'ethers'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { contentUri } from './content-hash.js'
import { contentRecord } from './content-record.js'

const SWARM = 'd1de9994b4d039f6548d191eb26786769f580809256b4685ef316805265ea162'
const SHA256_OF_NOTHING = 'e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855'
const CID_OF_NOTHING = 'bafkreihdwdcefgh4dqkjv67uzcmw7ojee6xedzdetojuzjevtenxquvyku'

it.each([
  [`0xe40101fa011b20${SWARM}`, `bzz://${SWARM}`],
  [`0xe30101551220${SHA256_OF_NOTHING}`, `ipfs://${CID_OF_NOTHING}`],
  [`0xe50101551220${SHA256_OF_NOTHING}`, `ipns://${CID_OF_NOTHING}`],
  [`0x90b2ca05${SWARM}`, `ar://${Buffer.from(SWARM, 'hex').toString('base64url')}`],
  [`0xe30101701220${SWARM.slice(2)}`, null],
  [`0xe40101fa011b20${SWARM}00`, null],
  ['0xe301', null],
  ['0xbd0361', null],
])('reads %s as %s', (record, uri) => expect(contentUri(record)).toBe(uri))

it('gives a plain URI or nothing, whatever the record holds', () => {
  const prefix = fc.constantFrom('', 'e30101', 'e5010172', 'e50101720002', '90b2ca05')
  const check = (start, rest) => {
    const uri = contentUri(`0x${start}${bytesToHex(rest).slice(2)}`)
    expect(`${uri}`).toMatch(/^(null|[a-z]+:\/\/[\w-]+)$/)
  }
  fc.assert(fc.property(prefix, fc.uint8Array({ maxLength: 34 }), check), { seed, numRuns: 500 })
})

it("writes the records of ENSIP-7's examples", () => {
  expect(contentRecord('ipfs://QmRAQB6YaCyidP37UdDnjFY5vQuiBrcqdyoW1CuDgwxkD4')).toBe(
    '0xe3010170122029f2d17be6139079dc48696d1f582a8530eb9805b561eda517e22a892c7e3f1f',
  )
  expect(contentRecord(`bzz://${SWARM}/`)).toBe(`0xe40101fa011b20${SWARM}`)
})

it('writes one record for both spellings of an IPNS key', () => {
  const multihash = `002408011220${SWARM}`
  for (const id of [
    encodeBase58(`0x${multihash}`),
    `k${BigInt(`0x0172${multihash}`).toString(36)}`,
  ]) {
    expect(contentRecord(`ipns://${id}`)).toBe(`0xe5010172${multihash}`)
  }
})

it('writes back the record that it read, and refuses a URI that is cut short or has a path', () => {
  const prefix = fc.constantFrom(
    'e30101701220',
    'e30101551220',
    'e50101721220',
    'e40101fa011b20',
    '90b2ca05',
  )
  const check = (start, digest, cut) => {
    const record = `0x${start}${bytesToHex(digest).slice(2)}`
    const uri = contentUri(record)
    expect(contentRecord(uri)).toBe(record)
    for (const mangled of [uri.slice(0, -cut), `${uri}/index.html`]) {
      expect(thrownBy(() => contentRecord(mangled)).code).toBe('ens.invalid-argument')
    }
  }
  const digest = fc.uint8Array({ minLength: 32, maxLength: 32 })
  fc.assert(fc.property(prefix, digest, fc.integer({ min: 1, max: 60 }), check), { seed })
})
