import { checksumAddress } from '@ethwright/primitives'
import { seed } from '@ethwright/testkit'
import { Wallet } from 'ethers'
import fc from 'fast-check'
import { SiweMessage } from 'siwe'
import { expect, it } from 'vitest'
import {
  createSiweMessage,
  inspectSiweMessage,
  parseSiweMessage,
  verifySiweMessage,
} from './index.js'
import { FIELDS, mangledTexts, messages } from './message.fixture.js'

const checksummed = (fields) => ({ ...fields, address: checksumAddress(fields.address) })

it('writes what the siwe package reads, and reads what it writes', () => {
  const agree = (fields) => {
    expect({ ...new SiweMessage(createSiweMessage(fields)) }).toEqual(checksummed(fields))
    const theirs = new SiweMessage(checksummed(fields)).prepareMessage()
    // It reads an empty request id, but leaves one out when writing.
    const written = { ...fields, requestId: fields.requestId || undefined }
    expect(theirs).toBe(createSiweMessage(written))
    expect(parseSiweMessage(theirs)).toEqual(written)
  }
  fc.assert(fc.property(messages, agree), { seed, numRuns: 200 })
})

it('agrees with the siwe package on which mangled messages are valid', () => {
  const accepts = (text) => {
    try {
      return !!new SiweMessage(text)
    } catch {
      return false
    }
  }
  // It takes a chain id with leading zeros, and then writes another text.
  const texts = mangledTexts.filter((text) => !/Chain ID: 0\d/.test(text))
  const agree = (text) => void expect(inspectSiweMessage(text).valid).toBe(accepts(text))
  fc.assert(fc.property(texts, agree), { seed, numRuns: 1000 })
})

it('verifies what the siwe package verifies', async () => {
  const wallet = new Wallet(`0x${'11'.repeat(32)}`)
  const message = createSiweMessage({ ...FIELDS, address: wallet.address })
  const signature = await wallet.signMessage(message)
  const request = { signature, domain: FIELDS.domain, nonce: FIELDS.nonce, time: FIELDS.notBefore }
  expect((await new SiweMessage(message).verify(request)).success).toBe(true)
  expect((await verifySiweMessage({ ...request, message })).address).toBe(
    wallet.address.toLowerCase(),
  )
})
