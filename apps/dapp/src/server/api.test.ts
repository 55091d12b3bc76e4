import { randomSigner } from '@ethwright/keystore/signers'
import { createSiweMessage } from '@ethwright/siwe'
import { afterAll, expect, it } from 'vitest'
import { startDemo } from './demo.js'

const { url, settings, stop } = await startDemo()
const signer = randomSigner()
afterAll(stop)

async function prepare(fields = {}) {
  const { nonce } = await (await fetch(`${url}/api/nonce`, { method: 'POST' })).json()
  const site = { scheme: 'http', domain: new URL(url).host, uri: url, chainId: settings.chainId }
  const message = createSiweMessage({ ...site, address: signer.address, nonce, ...fields })
  const body = JSON.stringify({ message, signature: await signer.signMessage(message) })
  return async (cookie = `nonce=${nonce}`) =>
    (await fetch(`${url}/api/sign-in`, { method: 'POST', headers: { cookie }, body })).json()
}

it('takes a sign-in once, and only from the browser that got its nonce', async () => {
  const submit = await prepare()
  expect(await submit('')).toHaveProperty('error')
  expect(await submit()).toEqual({ address: signer.address })
  expect(await submit()).toHaveProperty('error')
})

it.each([{ domain: 'other.example' }, { chainId: 1 }])(
  'refuses a sign-in for %j',
  async (fields) => {
    expect(await (await prepare(fields))()).toEqual({
      error: expect.stringContaining(`${Object.values(fields)}`),
    })
  },
)
