import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { inspect } from 'node:util'
import { isError } from '@ethwright/primitives'
import { loadVectors, rejectionOf, seed, thrownBy } from '@ethwright/testkit'
import { decodeBase58, getBytes, HDNodeWallet, sha256, toBeArray } from 'ethers'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import {
  buildCrypto,
  buildKeystore,
  cheap,
  fieldPaths,
  phrase,
  withField,
} from '../file/build.fixture.js'
import {
  changeKeystorePassword,
  createHdKeystore,
  decryptKeystore,
  keystoreAddresses,
  keystoreSigner,
  openHdKeystore,
} from '../index.js'

const vectors = loadVectors('web3swift-keystores.json')
const master = HDNodeWallet.fromPhrase(phrase, '', 'm')
const at = (path) => ({ path, address: master.derivePath(path).address.toLowerCase() })
const [first, second, third] = [0, 1, 2].map((index) => at(`m/44'/60'/0'/0/${index}`))

async function twoAccounts() {
  const keystore = await createHdKeystore(phrase, 'secret', cheap)
  keystore.addAccount()
  return JSON.parse(keystore.serialize())
}

describe('our HD keystore', () => {
  it('adds accounts, lists them without the password, and signs for each after reopening', async () => {
    const created = await createHdKeystore(phrase, 'secret', cheap)
    const ledger = at("m/44'/60'/1'/0/0")
    expect(created.addAccount(2)).toEqual(third)
    expect(created.addAccount()).toEqual(second)
    expect(created.addAccount({ scheme: 'ledger-live' })).toEqual(ledger)
    expect(created.addAccount({ path: third.path })).toEqual(third)

    const accounts = [first, third, second, ledger]
    expect(keystoreAddresses(created.serialize())).toEqual(accounts.map(({ address }) => address))
    const opened = await openHdKeystore(created.serialize(), 'secret')
    expect(opened.accounts()).toEqual(accounts)
    for (const { address, path } of accounts) {
      const expected = master.derivePath(path).signMessageSync('hi')
      expect(await opened.signer(address).signMessage('hi')).toBe(expected)
    }
    expect(opened.addAccount()).toEqual(at("m/44'/60'/0'/0/3"))
  })

  it('remembers its scheme and passphrase', async () => {
    const options = { ...cheap, scheme: 'ledger-live', passphrase: 'extra' }
    const created = await createHdKeystore(phrase, 'secret', options)
    const opened = await openHdKeystore(created.serialize(), 'secret')
    const { address, path } = HDNodeWallet.fromPhrase(phrase, 'extra', "m/44'/60'/1'/0/0")
    expect(opened.addAccount()).toEqual({ address: address.toLowerCase(), path })
  })

  it('opens with keystoreSigner when the account is the only one or is named', async () => {
    const single = (await createHdKeystore(phrase, 'secret', cheap)).serialize()
    expect((await keystoreSigner(single, 'secret')).address).toBe(first.address)

    const file = await twoAccounts()
    const details = { addresses: [first.address, second.address] }
    expect(await decryptKeystore(file, 'secret', { address: second.address })).toBe(
      master.derivePath(second.path).privateKey,
    )
    expect(await rejectionOf(keystoreSigner(file, 'secret'))).toMatchObject({
      code: 'keystore.account-required',
      details,
    })
    expect(
      await rejectionOf(keystoreSigner(file, 'secret', { address: third.address })),
    ).toMatchObject({ code: 'keystore.account-not-found', details })
  })

  it('changes its password and keeps its accounts', async () => {
    const changed = await changeKeystorePassword(await twoAccounts(), 'secret', 'new', cheap)
    expect((await openHdKeystore(changed, 'new')).accounts()).toEqual([first, second])
    expect((await rejectionOf(openHdKeystore(changed, 'secret'))).code).toBe(
      'keystore.wrong-password',
    )
  })

  it.each([
    ['keystore.address-mismatch', 'accounts.1.address', third.address],
    ['keystore.address-mismatch', 'accounts.1.path', third.path],
    ['keystore.address-mismatch', 'rootPath', "m/44'"],
    ['keystore.invalid', 'rootPath', "m/45'"],
    ['keystore.invalid', 'accounts.0.path', 'first'],
    ['keystore.invalid', 'crypto.cipherparams.iv', '00'.repeat(16)],
    ['keystore.unsupported', 'version', 2],
    ['keystore.limit', 'accounts', Array(10_001).fill(first)],
  ])('gives %s when %s is changed', async (code, path, value) => {
    const altered = withField(await twoAccounts(), path, value)
    expect((await rejectionOf(openHdKeystore(altered, 'secret'))).code).toBe(code)
  })

  it('lists only its true accounts or gives a coded error, whatever a field holds', async () => {
    const file = await twoAccounts()
    const paths = fc.constantFrom(...fieldPaths(file))
    const property = fc.asyncProperty(paths, fc.jsonValue({ maxDepth: 1 }), async (path, value) => {
      fc.pre(typeof value === 'object' || !(Number(value) > 64 && Number(value) < 2 ** 24))
      const result = await openHdKeystore(withField(file, path, value), 'secret').catch((e) => e)
      expect([first, second]).toEqual(
        expect.arrayContaining(isError(result) ? [] : result.accounts()),
      )
    })
    await fc.assert(property, { seed, numRuns: 200 })
  })

  it('shows no secret, and gives no key once destroyed', async () => {
    const keystore = await createHdKeystore(phrase, 'secret', cheap)
    const shown = inspect(keystore, { showHidden: true, depth: null }) + keystore.serialize()
    expect(shown).not.toMatch(new RegExp(`junk|secret|xprv|${master.privateKey.slice(2)}`))
    keystore.destroy()
    expect(thrownBy(() => keystore.signer()).code).toBe('keystore.destroyed')
    expect(thrownBy(() => keystore.addAccount()).code).toBe('keystore.destroyed')
  })

  it('sends a single-key file to keystoreSigner', async () => {
    expect((await rejectionOf(openHdKeystore(buildKeystore(), 'secret'))).message).toContain(
      'keystoreSigner',
    )
  })

  it('opens the frozen file, and writes it back unchanged', async () => {
    const frozen = readFileSync(
      new URL('../../fixtures/hd-keystore-v1.json', import.meta.url),
      'utf8',
    )
    const keystore = await openHdKeystore(frozen, 'fixture')
    expect(keystore.accounts()).toEqual([first, second, at("m/44'/60'/1'/0/0")])
    expect(keystore.serialize()).toBe(frozen.trim())
  })
})

describe("web3swift's HD keystores", () => {
  const extendedKeyAt = (path) => toBeArray(decodeBase58(master.derivePath(path).extendedKey))
  const build = (plaintext, cipher, fields) => ({
    crypto: buildCrypto({ plaintext, cipher, padded: true }),
    isHDWallet: true,
    ...fields,
  })
  const rootPath = "m/44'/60'/0'/0"
  const current = { version: 4, rootPath, pathAddressPairs: [first] }

  it('exports the xprv that it holds, even with the child number in the wrong byte order', async () => {
    const path = `${rootPath}/1`
    const bytes = Buffer.from(extendedKeyAt(path))
    bytes.subarray(9, 13).reverse()
    const hash = (data) => createHash('sha256').update(data).digest()
    hash(hash(bytes.subarray(0, 78))).copy(bytes, 78)
    const file = build(bytes, 'aes-128-cbc', {
      ...current,
      rootPath: path,
      pathAddressPairs: [second],
    })
    const keystore = await openHdKeystore(file, 'secret')
    expect(keystore.exportXprv()).toBe(master.derivePath(path).extendedKey)
  })

  it.skipIf(!vectors)('opens the vector', async () => {
    const root = HDNodeWallet.fromExtendedKey(vectors.bip32Xprv)
    expect(await decryptKeystore(vectors.bip32, vectors.password)).toBe(
      root.deriveChild(0).privateKey,
    )
    const keystore = await openHdKeystore(vectors.bip32, vectors.password)
    expect(keystore.addAccount().address).toBe(root.deriveChild(1).address.toLowerCase())
  })

  it.each(['aes-128-cbc', 'aes-128-ctr'])(
    'imports one under %s, and saves it as ours',
    async (cipher) => {
      const imported = await openHdKeystore(
        build(extendedKeyAt(rootPath), cipher, current),
        'secret',
      )
      imported.addAccount()
      expect(JSON.parse(imported.serialize())).toMatchObject({ format: 'ethwright-hd', rootPath })
      const changed = await changeKeystorePassword(imported.serialize(), 'secret', 'new', cheap)
      expect((await openHdKeystore(changed, 'new')).accounts()).toEqual([first, second])
      expect(thrownBy(() => imported.addAccount({ index: 1, scheme: 'ledger-live' })).code).toBe(
        'keystore.invalid-path',
      )
    },
  )

  it('opens the old layout, which has no rootPath and no order', async () => {
    const accounts = ['0/1', '2', '10'].map((rest) => at(`m/44'/60'/0'/${rest}`))
    const pathToAddress = Object.fromEntries(
      accounts.toReversed().map(({ path, address }) => [path, address]),
    )
    const file = build(extendedKeyAt("m/44'/60'/0'"), 'aes-128-cbc', { version: 3, pathToAddress })
    expect((await openHdKeystore(file, 'secret')).accounts()).toEqual(accounts)
  })

  it('ignores a byte-swapped child number', async () => {
    const bytes = extendedKeyAt("m/44'/60'/0'")
    bytes.subarray(9, 13).reverse()
    bytes.set(getBytes(sha256(sha256(bytes.subarray(0, 78)))).subarray(0, 4), 78)
    const file = build(bytes, 'aes-128-cbc', { ...current, rootPath: "m/44'/60'/0'" })
    expect((await keystoreSigner(file, 'secret')).address).toBe(first.address)
  })

  it('opens the frozen import', async () => {
    const frozen = readFileSync(
      new URL('../../fixtures/hd-keystore-v1-imported.json', import.meta.url),
    )
    expect((await openHdKeystore(frozen, 'fixture')).addAccount()).toEqual(second)
  })
})
