import { generateKeyPairSync, sign } from 'node:crypto'
import { inspect } from 'node:util'
import { loadVectors, rejectionOf, seed, thrownBy } from '@ethwright/testkit'
import { secp256k1 } from '@noble/curves/secp256k1.js'
import { computeAddress, getBytes, hashMessage, hexlify, id, verifyMessage, Wallet } from 'ethers'
import fc from 'fast-check'
import { describe, expect, it, vi } from 'vitest'
import { address, key, phrase } from '../file/build.fixture.js'
import { generatePrivateKey, hashSigner, privateKeySigner, randomSigner } from '../index.js'

const accounts = loadVectors('accounts.json.gz')
const ethers = new Wallet(key)
const ORDER = secp256k1.Point.Fn.ORDER
const to = `0x${'22'.repeat(20)}`
const word = (value) => value.toString(16).padStart(64, '0')

const transfer = () => ({
  chainId: 1,
  nonce: 3,
  to,
  value: 5n,
  data: Uint8Array.of(1, 2),
  gasLimit: 30_000n,
  maxFeePerGas: 9n,
  maxPriorityFeePerGas: 1n,
  accessList: [{ address: to, storageKeys: [id('slot')] }],
})
const note = () => ({
  domain: { name: 'Notes', chainId: 1 },
  types: { Note: [{ name: 'text', type: 'string' }] },
  primaryType: 'Note',
  message: { text: 'Hello' },
})
const delegation = () => ({ chainId: 1, address: to, nonce: 4 })

const remoteSigner = (encode = (signature) => signature.serialized) =>
  hashSigner({ address, signHash: async (hash) => encode(ethers.signingKey.sign(hash)) })

describe.each([
  ['privateKeySigner', () => privateKeySigner(key)],
  ['hashSigner', () => remoteSigner()],
])('%s', (_, create) => {
  it("gives ethers' bytes for what was passed, though the caller then changes it", async () => {
    const signer = create()
    const [bytes, hash, typed, transaction, authorization] = [
      Uint8Array.of(1),
      getBytes(id('hash')),
      note(),
      transfer(),
      delegation(),
    ]
    const pending = [
      signer.signMessage(bytes),
      signer.signHash(hash),
      signer.signTypedData(typed),
      signer.signTransaction(transaction),
      signer.signAuthorization(authorization),
    ]
    for (const array of [bytes, hash, transaction.data]) array.fill(9)
    typed.message.text = 'Changed'
    transaction.value = 6n
    transaction.accessList[0].storageKeys.pop()
    authorization.nonce = 5

    const { r, s, yParity } = (await ethers.authorize(delegation())).signature
    expect(await Promise.all(pending)).toEqual([
      await ethers.signMessage(Uint8Array.of(1)),
      ethers.signingKey.sign(id('hash')).serialized,
      await ethers.signTypedData(note().domain, note().types, note().message),
      await ethers.signTransaction({ ...transfer(), data: '0x0102' }),
      { chainId: 1n, address: to, nonce: 4n, signature: { r, s, yParity } },
    ])
  })

  it('signs a string as text, even one that looks like hex', async () => {
    const { signMessage } = create()
    expect(await signMessage('0x41')).toBe(await ethers.signMessage('0x41'))
    expect(await signMessage({ raw: '0x41' })).toBe(await ethers.signMessage('A'))
  })

  it.each([
    ['transaction.wrong-signer', { from: to }],
    ['transaction.unresolved', { nonce: 'pending' }],
    ['transaction.unresolved', { gasLimit: { marginPercent: 10 } }],
    ['transaction.unresolved', { maxFeePerGas: 'fast' }],
    ['transaction.unresolved', { chainId: undefined }],
  ])('gives %s for a transaction with %j', async (code, change) => {
    expect((await rejectionOf(create().signTransaction({ ...transfer(), ...change }))).code).toBe(
      code,
    )
  })

  it('rejects a hash that is not 32 bytes', async () => {
    expect((await rejectionOf(create().signHash('0x1234'))).code).toBe('hex.wrong-size')
  })

  it('signs nothing once destroyed', async () => {
    const signer = create()
    signer.destroy()
    const attempts = [
      signer.signMessage('hi'),
      signer.signHash(id('hash')),
      signer.signTypedData(note()),
      signer.signTransaction(transfer()),
      signer.signAuthorization(delegation()),
    ]
    const errors = await Promise.all(attempts.map(rejectionOf))
    expect(errors.map(({ code }) => code)).toEqual(Array(5).fill('keystore.destroyed'))
  })

  it('shows its address and nothing else', () => {
    const signer = create()
    expect(JSON.stringify(signer)).toBe(JSON.stringify({ address }))
    const shown = inspect(signer, { showHidden: true, depth: null }).replace(address, '')
    expect(shown).not.toMatch(/Uint8Array|[0-9a-f]{32}/)
  })
})

describe('private keys', () => {
  it.each([`${key}\n`, key.slice(2), key.toUpperCase(), getBytes(key)])(
    'accepts form %#',
    (input) => {
      expect(privateKeySigner(input).address).toBe(address)
    },
  )

  it.each([phrase, key.slice(0, -1), `0x${word(0n)}`, `0x${word(ORDER)}`, undefined])(
    'refuses bad key %# without showing it',
    (input) => {
      const error = thrownBy(() => privateKeySigner(input))
      expect(error.code).toBe('key.invalid')
      expect(inspect(error)).not.toMatch(/junk|[0-9a-f]{40}/)
    },
  )

  it("keeps its own copy, apart from the caller's bytes", async () => {
    const [wiped, kept] = [getBytes(key), getBytes(key)]
    const signer = privateKeySigner(wiped)
    wiped.fill(0)
    privateKeySigner(kept).destroy()
    expect(await signer.signMessage('hi')).toBe(await ethers.signMessage('hi'))
    expect(hexlify(kept)).toBe(key)
  })

  it('makes a different working key each time', async () => {
    const signer = randomSigner()
    expect(verifyMessage('hi', await signer.signMessage('hi')).toLowerCase()).toBe(signer.address)
    expect(randomSigner().address).not.toBe(signer.address)
    expect(generatePrivateKey()).toMatch(/^0x[0-9a-f]{64}$/)
  })

  it.skipIf(!accounts)('passes the public account vectors', () => {
    for (const { privateKey, address } of accounts) {
      expect(privateKeySigner(privateKey).address).toBe(address.toLowerCase())
    }
  })
})

describe('remote signatures', () => {
  const high = ({ s }) => ORDER - BigInt(s)
  const der = (r, s) => new secp256k1.Signature(BigInt(r), BigInt(s)).toBytes('der')

  it.each([
    ['DER', (sig) => der(sig.r, sig.s)],
    ['DER with a high s, as hex', (sig) => hexlify(der(sig.r, high(sig)))],
    ['r and s', (sig) => getBytes(sig.serialized).slice(0, 64)],
    ['r and a high s, with no 0x', (sig) => `${sig.r.slice(2)}${word(high(sig))}`],
    ['ERC-2098', (sig) => sig.compactSerialized],
    ['a v that is always 0', (sig) => `${sig.serialized.slice(0, -2)}00`],
    ['parts with a high s', (sig) => ({ r: sig.r, s: high(sig) })],
  ])('brings %s to the canonical 65 bytes', async (_, encode) => {
    const signer = remoteSigner(encode)
    const property = fc.asyncProperty(fc.string(), async (text) => {
      expect(await signer.signMessage(text)).toBe(ethers.signMessageSync(text))
    })
    await fc.assert(property, { seed, numRuns: 12 })
  })

  it("takes OpenSSL's DER, and notices when the service hashes its input again", async () => {
    const { privateKey, publicKey } = generateKeyPairSync('ec', { namedCurve: 'secp256k1' })
    const point = publicKey.export({ type: 'spki', format: 'der' }).subarray(-65)
    const signer = hashSigner({
      address: computeAddress(hexlify(point)),
      signHash: () => sign('sha256', Buffer.from('abc'), privateKey),
    })
    const sha256OfAbc = '0xba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad'
    expect(await signer.signHash(sha256OfAbc)).toMatch(/^0x[0-9a-f]{64}[0-7][0-9a-f]{63}1[bc]$/)
    expect((await rejectionOf(signer.signMessage('abc'))).code).toBe('keystore.remote-mismatch')
  })

  it("refuses another key's signature", async () => {
    const signer = hashSigner({ address: to, signHash: privateKeySigner(key).signHash })
    expect(await rejectionOf(signer.signTransaction(transfer()))).toMatchObject({
      code: 'keystore.remote-mismatch',
      details: { address: to },
    })
  })

  it('gives a coded error for any reply that is not the signature', async () => {
    const nearMisses = fc.uint8Array({ minLength: 63, maxLength: 72 })
    const property = fc.asyncProperty(fc.oneof(fc.anything(), nearMisses), async (reply) => {
      const error = await rejectionOf(remoteSigner(() => reply).signMessage('hi'))
      expect(error.code).toMatch(/^keystore\.remote-(signature|mismatch)$/)
    })
    await fc.assert(property, { seed, numRuns: 200 })
  })

  it("calls signHash as a method, and passes on the service's own error", async () => {
    const denied = new Error('Access denied')
    const service = { address, signHash: vi.fn().mockRejectedValue(denied) }
    expect(await rejectionOf(hashSigner(service).signMessage('hi'))).toBe(denied)
    expect(service.signHash).toHaveBeenCalledExactlyOnceWith(hashMessage('hi'))
    expect(service.signHash.mock.contexts).toEqual([service])
  })

  it('withholds a signature that arrives after destroy', async () => {
    const signer = remoteSigner()
    const pending = signer.signMessage('hi')
    signer.destroy()
    expect((await rejectionOf(pending)).code).toBe('keystore.destroyed')
  })
})
