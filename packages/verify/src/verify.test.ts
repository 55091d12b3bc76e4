import { isError, klaytnMessagePrefix } from '@ethwright/primitives'
import { rejectionOf, seed } from '@ethwright/testkit'
import fc from 'fast-check'
import {
  hashMessage,
  hexToBytes,
  keccak256,
  parseSignature,
  serializeCompactSignature,
  signatureToCompactSignature,
  stringToHex,
  toHex,
} from 'viem'
import { privateKeyToAccount } from 'viem/accounts'
import { describe, expect, it } from 'vitest'
import {
  explainSignature,
  verifyHash,
  verifyMessage,
  verifyTypedData,
  wrapErc6492Signature,
} from './index.js'

const account = privateKeyToAccount(keccak256(stringToHex('cow')))
const { address } = account
const other = `0x${'11'.repeat(20)}`
const message = 'hello'
const signature = await account.signMessage({ message })
const { r, s, yParity } = parseSignature(signature)

describe("a key's signature", () => {
  it.each([
    ['with v of 27 or 28', signature],
    ['with v of 0 or 1', `${signature.slice(0, -2)}0${yParity}`],
    ['in compact form', serializeCompactSignature(signatureToCompactSignature({ r, s, yParity }))],
    ['in capitals with 0X', signature.toUpperCase()],
    ['with no prefix and a line end', `${signature.slice(2)}\r\n`],
    ['as bytes', hexToBytes(signature)],
    ['in parts', { r, s, yParity }],
  ])('is valid %s', async (_, signature) => {
    expect(await verifyMessage({ address, message, signature })).toBe(true)
    expect(await verifyHash({ address, hash: hashMessage(message), signature })).toBe(true)
    expect(await explainSignature({ address, message, signature })).toEqual({
      valid: true,
      method: 'key',
    })
  })

  it('is not valid for another address or message', async () => {
    expect(await verifyMessage({ address, message: 'hello!', signature })).toBe(false)
    expect(await explainSignature({ address: other, message, signature })).toMatchObject({
      valid: false,
      reason: 'wrong-signer',
      recovered: address.toLowerCase(),
    })
  })

  it('is refused with a high s, unless that is allowed', async () => {
    const order = 0xfffffffffffffffffffffffffffffffebaaedce6af48a03bbfd25e8cd0364141n
    const twin = {
      address,
      message,
      signature: { r, s: toHex(order - BigInt(s)), yParity: 1 - yParity },
    }
    expect(await explainSignature(twin)).toMatchObject({
      reason: 'malformed-signature',
      message: expect.stringContaining('EIP-2'),
    })
    expect(await verifyMessage({ ...twin, allowHighS: true })).toBe(true)
  })

  it("is checked under Klaytn's prefix only when that is asked for", async () => {
    const hash = keccak256(stringToHex('\x19Klaytn Signed Message:\n5hello'))
    const signed = { address, message, signature: await account.sign({ hash }) }
    expect(await verifyMessage({ ...signed, prefix: klaytnMessagePrefix })).toBe(true)
    expect((await explainSignature({ ...signed, prefix: klaytnMessagePrefix })).valid).toBe(true)
    expect(await verifyMessage(signed)).toBe(false)
  })

  it('is checked over typed data', async () => {
    const typedData = {
      domain: { chainId: 1 },
      types: { M: [{ name: 'x', type: 'uint8' }] },
      primaryType: 'M',
      message: { x: 1 },
    }
    const signature = await account.signTypedData(typedData)
    expect(await verifyTypedData({ address, typedData, signature })).toBe(true)
    expect((await explainSignature({ address, typedData, signature })).valid).toBe(true)
    expect(
      await verifyTypedData({ address, typedData: { ...typedData, message: { x: 2 } }, signature }),
    ).toBe(false)
  })

  it('is checked over typed data that needs compat', async () => {
    const typedData = { domain: {}, types: { M: [{ name: 'next', type: 'M' }] }, message: {} }
    const hashOf = (text) => keccak256(stringToHex(text))
    const struct = keccak256(`${hashOf('M(M next)')}${'00'.repeat(32)}`)
    const hash = keccak256(
      `0x1901${keccak256(hashOf('EIP712Domain()')).slice(2)}${struct.slice(2)}`,
    )
    const signed = { address, typedData, signature: await account.sign({ hash }) }
    expect(await verifyTypedData({ ...signed, compat: 'metamask' })).toBe(true)
    expect((await rejectionOf(verifyTypedData(signed))).code).toBe('eip712.missing-field')
  })
})

describe('bad input', () => {
  it.each([
    ['empty', '0x'],
    ['cut short', signature.slice(0, -4)],
    ['half a byte short', signature.slice(0, -1)],
    ['not hex', 'signature'],
    ['of zeros', `0x${'00'.repeat(65)}`],
    ['with a v of 29', `${signature.slice(0, -2)}1d`],
    ['missing', undefined],
    ['a broken wrapper', `0x00${'6492'.repeat(16)}`],
    ['past the limit', new Uint8Array(131_073)],
  ])('calls a signature that is %s malformed', async (_, signature) => {
    expect((await explainSignature({ address, message, signature })).reason).toBe(
      'malformed-signature',
    )
  })

  it('gives false, and never an error, whatever is passed as the signature', async () => {
    const anything = fc.oneof(
      fc.anything({ withBigInt: true }),
      fc.uint8Array({ minLength: 63, maxLength: 66 }),
    )
    const refused = async (signature) => {
      expect(await verifyMessage({ address, message, signature })).toBe(false)
    }
    await fc.assert(fc.asyncProperty(anything, refused), { seed, numRuns: 300 })
  })

  it('says that a wrapped signature needs a client', async () => {
    const wrapped = wrapErc6492Signature({ factory: other, factoryData: '0x', signature })
    expect((await explainSignature({ address, message, signature: wrapped })).reason).toBe(
      'needs-client',
    )
  })

  it.each([
    [{ address: 'cow.eth', message }, 'address.invalid'],
    [{ address, hash: '0x1234' }, 'hex.wrong-size'],
    [{ address }, 'verify.invalid-subject'],
    [{ address, message, hash: hashMessage(message) }, 'verify.invalid-subject'],
  ])("throws for the caller's own mistake in %o", async (request, code) => {
    expect(isError(await rejectionOf(explainSignature({ ...request, signature })), code)).toBe(true)
  })

  it('never lets a stray hash stand in for the message', async () => {
    expect(
      await verifyMessage({ address, message: 'other', hash: hashMessage(message), signature }),
    ).toBe(false)
  })
})

it.for([verifyMessage, verifyTypedData, verifyHash, explainSignature])(
  '%o refuses an option that it would ignore, and a missing request',
  async (verify) => {
    expect(
      await rejectionOf(verify({ address, message, signature, blockNumber: 1n })),
    ).toMatchObject({ code: 'verify.invalid-option', details: { option: 'blockNumber' } })
    expect((await rejectionOf(verify())).code).toBe('verify.invalid-option')
  },
)
