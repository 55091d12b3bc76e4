import { rejectionOf, seed } from '@ethwright/testkit'
import { Portrait } from '@ethwright/testkit/contracts/EnsResolvers'
import { Items } from '@ethwright/testkit/contracts/TokenStandards'
import fc from 'fast-check'
import { afterAll, describe, expect, it } from 'vitest'
import { startEns } from '../ens.fixture.js'
import { resolveAvatar } from '../index.js'
import { toGateways, toWebUrl } from './uri.js'

const ens = await startEns()
afterAll(() => ens.anvil.stop())
const [owner, stranger] = ens.anvil.accounts
const portrait = await ens.deploy(Portrait)
const items = await ens.deploy(Items)
await ens.set('owner.eth', 'setAddr', owner.address)
await ens.set('stranger.eth', 'setAddr', stranger.address)

const CID = 'QmRRPWG96cmgTn2qSzjwr2qvfNEuhunv6FNeMFGa9bx6mQ'
const IMAGE = 'https://images.example/a.png'
const PORTRAIT = `eip155:31337/erc721:${portrait.address}/1`
const ITEM = `eip155:31337/erc1155:${items.address}/2`

/** The avatar for a record. No request leaves the process: `pages` answers them, and they are noted. */
async function avatarOf(record, { name = 'owner.eth', pages = {}, fetched = [], ...options } = {}) {
  await ens.set(name, 'setText', 'avatar', record)
  const fetch = async (url) => {
    fetched.push(url)
    return pages[url] ?? new Response('', { status: 503 })
  }
  return resolveAvatar(ens.clients.universal, name, { ...options, offchain: { fetch } })
}

it.each([
  [` ${IMAGE}\n`, IMAGE],
  [`ipfs://${CID}`, `https://ipfs.io/ipfs/${CID}`],
  [`ipfs://ipfs/${CID}/a b.png`, `https://ipfs.io/ipfs/${CID}/a%20b.png`],
  ['ipns://site.example/a.png', 'https://ipfs.io/ipns/site.example/a.png'],
  ['ar://-abc', 'https://arweave.net/-abc'],
  ['data:image/png;base64,AAAA', 'data:image/png;base64,AAAA'],
  ['', null],
  ['javascript:alert(1)', null],
  ['data:text/html,<script>', null],
  ['https://user:secret@images.example/a.png', null],
  [`ipfs://${CID}/../../api`, null],
  [PORTRAIT.replace('31337', '1'), null],
])('reads the record %j without a request', async (record, url) => {
  const fetched = []
  expect([await avatarOf(record, { fetched }), fetched]).toEqual([url, []])
})

it('uses the gateway that it is given', async () => {
  const ipfsGateway = 'https://mine.example/ipfs/'
  expect(await avatarOf(`ipfs://${CID}`, { ipfsGateway })).toBe(`${ipfsGateway}${CID}`)
})

it('never lets a record leave its gateway', () => {
  const path = fc.string({
    unit: fc.constantFrom('/', '\\', '..', '%2e', '@', 'a', '?', '\t', ':'),
  })
  const check = (rest) => {
    const url = toWebUrl(`ipfs://${rest}`, toGateways({}))
    expect(url?.href ?? 'none').toMatch(/^(none$|https:\/\/ipfs\.io\/ipfs\/.)/)
  }
  fc.assert(fc.property(path, check), { seed, numRuns: 1000 })
})

describe('an NFT', () => {
  const METADATA = 'https://tokens.example/1'
  const json = JSON.stringify({ name: '100% é', image: IMAGE })

  it('of ERC-721 is shown for its owner alone', async () => {
    await portrait.write('setUri', [`ipfs://${CID}/1`])
    const pages = { [`https://ipfs.io/ipfs/${CID}/1`]: Response.json({ image: `ipfs://${CID}` }) }
    expect(await avatarOf(PORTRAIT, { name: 'stranger.eth', pages })).toBeNull()
    expect(await avatarOf(PORTRAIT, { name: 'no-address.eth', pages })).toBeNull()
    expect(await avatarOf(PORTRAIT, { pages })).toBe(`https://ipfs.io/ipfs/${CID}`)
  })

  it('of ERC-1155 is shown for a holder alone', async () => {
    const url = `https://items.example/${'2'.padStart(64, '0')}.json`
    const pages = { [url]: Response.json({ image_url: IMAGE }) }
    expect(await avatarOf(ITEM, { name: 'stranger.eth', pages })).toBeNull()
    expect(await avatarOf(ITEM, { pages })).toBe(IMAGE)
  })

  it.each([
    `${PORTRAIT}9`,
    `${PORTRAIT}${'9'.repeat(77)}9`,
    `eip155:31337/erc721:${owner.address}/1`,
  ])('that does not exist is no avatar: %#', async (record) =>
    expect(await avatarOf(record)).toBeNull(),
  )

  it.each([
    [`data:application/json;base64,${Buffer.from(json).toString('base64')}`, IMAGE],
    [`data:application/json,${encodeURIComponent(json)}`, IMAGE],
    [`data:application/json;utf8,${json}`, IMAGE],
    [
      'data:application/json,{"image_data":"<svg/>"}',
      `data:image/svg+xml;base64,${btoa('<svg/>')}`,
    ],
    ['data:application/json,{"image":7}', null],
    ['data:application/json;base64,!', null],
  ])('may keep its metadata on the chain: %#', async (uri, url) => {
    await portrait.write('setUri', [uri])
    expect(await avatarOf(PORTRAIT)).toBe(url)
  })

  it('whose server is down is an error, not a missing avatar', async () => {
    await portrait.write('setUri', [METADATA])
    for (const pages of [{}, { [METADATA]: new Response('<html>') }]) {
      expect((await rejectionOf(avatarOf(PORTRAIT, { pages }))).code).toBe('ens.gateway-failed')
    }
  })

  it('passes the guard at its metadata, at each redirect and at its image', async () => {
    const LOCAL = 'https://localhost/a'
    for (const [uri, page, requests] of [
      [LOCAL, undefined, []],
      [METADATA, Response.redirect(LOCAL), [METADATA]],
      [METADATA, Response.json({ image: LOCAL }), [METADATA]],
    ]) {
      await portrait.write('setUri', [uri])
      const fetched = []
      const error = await rejectionOf(avatarOf(PORTRAIT, { pages: { [METADATA]: page }, fetched }))
      expect([error.code, fetched]).toEqual(['ens.gateway-refused', requests])
    }
  })
})
