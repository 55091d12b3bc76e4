import { seed, thrownBy } from '@ethwright/testkit'
import * as ethers from 'ethers'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { hashMessage, hashValidatorMessage, klaytnMessagePrefix } from './message.js'
import { recoverMessageAddress } from './message-signer.js'

it('hashes text and bytes as ethers does', () => {
  fc.assert(
    fc.property(fc.oneof(fc.string({ unit: 'binary' }), fc.uint8Array()), (message) => {
      expect(hashMessage(message)).toBe(ethers.hashMessage(message))
    }),
    { seed },
  )
})

it('takes a string as text even when it looks like hex', () => {
  expect(hashMessage('0x41')).toBe(ethers.id('\x19Ethereum Signed Message:\n40x41'))
  expect(hashMessage({ raw: '0x41' })).toBe(ethers.id('\x19Ethereum Signed Message:\n1A'))
})

it('takes another prefix', () => {
  const hash = hashMessage('é', { prefix: klaytnMessagePrefix })
  expect(hash).toBe(ethers.id('\x19Klaytn Signed Message:\n2é'))
})

it('binds data to its intended validator', () => {
  const validator = `0x${'ab'.repeat(20)}`
  expect(hashValidatorMessage({ validator, data: '0x1234' })).toBe(
    ethers.solidityPackedKeccak256(['bytes2', 'address', 'bytes'], ['0x1900', validator, '0x1234']),
  )
})

it('recovers the signer of a message that ethers signed', () => {
  const wallet = new ethers.Wallet(ethers.id('key'))
  const signature = wallet.signMessageSync('hello')
  expect(recoverMessageAddress('hello', signature)).toBe(wallet.address.toLowerCase())
})

it.each(['\ud83d', 5, null, { text: 'a' }])('refuses the message %j', (message) => {
  expect(thrownBy(() => hashMessage(message)).code).toBe('text.invalid')
})
