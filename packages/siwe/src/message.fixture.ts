import { bytesToHex } from '@ethwright/primitives'
import fc from 'fast-check'

export const ADDRESS = '0xC02aaA39b223FE8D0A0e5C4F27eAD9083C756Cc2'

export const FIELDS = {
  scheme: 'https',
  domain: 'example.com',
  address: ADDRESS.toLowerCase(),
  statement: 'I accept the terms: https://example.com/tos',
  uri: 'https://example.com/login',
  version: '1',
  chainId: 1,
  nonce: '32891756',
  issuedAt: '2021-09-30T16:25:24Z',
  expirationTime: '2021-10-01T00:00:00.5+02:00',
  notBefore: '2021-09-30T17:00:00Z',
  requestId: 'a-1',
  resources: ['ipfs://bafybeiemxf5abjwjbikoz4mc3a3dla6ual3jsgpdr4cjr3oz3evfyavhwq/', 'urn:a:b'],
}

export const TEXT = `https://example.com wants you to sign in with your Ethereum account:
${ADDRESS}

I accept the terms: https://example.com/tos

URI: https://example.com/login
Version: 1
Chain ID: 1
Nonce: 32891756
Issued At: 2021-09-30T16:25:24Z
Expiration Time: 2021-10-01T00:00:00.5+02:00
Not Before: 2021-09-30T17:00:00Z
Request ID: a-1
Resources:
- ipfs://bafybeiemxf5abjwjbikoz4mc3a3dla6ual3jsgpdr4cjr3oz3evfyavhwq/
- urn:a:b`

const time = fc
  .tuple(
    fc.date({ min: new Date('1000-01-01'), max: new Date('9999-12-31'), noInvalidDate: true }),
    fc.constantFrom('Z', '.000Z', '.123456789Z', '+05:30', '.5-23:59'),
  )
  .map(([date, end]) => date.toISOString().slice(0, 19) + end)
const uri = fc.oneof(
  fc.webUrl({ withQueryParameters: true, withFragments: true }),
  fc.constantFrom('urn:recap:e30', 'did:key:z6Mk#a', 'https://[::1]:8/', 'file:///a', 'a:'),
)

/** Valid messages in their parsed form. */
export const messages = fc.record(
  {
    scheme: fc.constantFrom('https', 'http', 'my-app+1.x'),
    domain: fc.webAuthority({ withIPv4: true, withIPv6: true, withPort: true, withUserInfo: true }),
    address: fc.uint8Array({ minLength: 20, maxLength: 20 }).map(bytesToHex),
    statement: fc.oneof(
      fc.stringMatching(/^[\w .~:/?#[\]@!$&'()*+,;=-]*$/),
      fc.constantFrom('URI: https://other.example', 'Resources:', '- a:b', ' '),
    ),
    uri,
    version: fc.constant('1'),
    chainId: fc.integer({ min: 1, max: Number.MAX_SAFE_INTEGER }),
    nonce: fc.stringMatching(/^[a-zA-Z0-9]{8,20}$/),
    issuedAt: time,
    expirationTime: time,
    notBefore: time,
    requestId: fc.webSegment(),
    resources: fc.array(uri, { maxLength: 3 }),
  },
  { requiredKeys: ['domain', 'address', 'uri', 'version', 'chainId', 'nonce', 'issuedAt'] },
)

/** {@link TEXT} with a few characters cut out or put in. */
export const mangledTexts = fc
  .tuple(
    fc.nat(TEXT.length),
    fc.nat(3),
    fc.string({ unit: fc.constantFrom(...'\n\r :/-%#@[]"0aZé.'), maxLength: 2 }),
  )
  .map(([at, cut, inserted]) => TEXT.slice(0, at) + inserted + TEXT.slice(at + cut))
