import { bytesToHex } from '@ethwright/primitives'
import { seed } from '@ethwright/testkit'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { contentUri } from './content-hash.js'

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
