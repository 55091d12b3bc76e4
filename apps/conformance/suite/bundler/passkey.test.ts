import { fileURLToPath } from 'node:url'
import { isAvailable } from '@ethwright/testkit'
import { verifyMessage } from '@ethwright/verify'
import { buildSync } from 'esbuild'
import { describe, expect, it, onTestFinished } from 'vitest'
import { chromiumPath, launchChromium } from '../../../dapp/src/browser.fixture.js'
import { newAddress, sharedRig, startRig } from './rig.js'

// WebAuthn takes no IP address as a domain. The page's requests are answered by the test.
const ORIGIN = 'http://localhost'

const [{ text: library }] = buildSync({
  stdin: {
    contents: `export * from '@ethwright/erc4337'; export { createClient, http } from '@ethwright/rpc-core'`,
    resolveDir: fileURLToPath(new URL('.', import.meta.url)),
  },
  bundle: true,
  globalName: 'ethwright',
  write: false,
}).outputFiles

/** A page with the library, a virtual authenticator, and the rig at `/node` and `/bundler`. */
async function openPage({ anvil, alto }) {
  const browser = await launchChromium()
  onTestFinished(() => browser.close())
  const page = await browser.newPage()
  await page.route('**', async (route) => {
    const service = { '/node': anvil, '/bundler': alto }[new URL(route.request().url()).pathname]
    if (!service) return route.fulfill({ contentType: 'text/html', body: '<title>Passkey</title>' })
    const headers = { 'content-type': 'application/json' }
    const reply = await fetch(service.url, {
      method: 'POST',
      headers,
      body: route.request().postData(),
    })
    return route.fulfill({ headers, body: await reply.text() })
  })
  await page.goto(ORIGIN)
  await page.addScriptTag({ content: library })

  const devTools = await page.context().newCDPSession(page)
  await devTools.send('WebAuthn.enable')
  const options = {
    protocol: 'ctap2',
    transport: 'internal',
    hasResidentKey: true,
    hasUserVerification: true,
    isUserVerified: true,
  }
  const { authenticatorId } = await devTools.send('WebAuthn.addVirtualAuthenticator', { options })
  const failUser = () =>
    devTools.send('WebAuthn.setUserVerified', { authenticatorId, isUserVerified: false })
  return { page, failUser }
}

/** Runs in the page. */
async function createAccount(contracts) {
  const { createClient, createPasskey, http, passkeyAccount, sendUserOperation } = window.ethwright
  const client = createClient({ transport: http(`${location.origin}/node`), pollInterval: 50 })
  const bundler = createClient({ transport: http(`${location.origin}/bundler`) })
  const passkey = JSON.parse(JSON.stringify(await createPasskey({ name: 'Savings' })))
  const domain = { name: 'PasskeyAccount', version: '1' }
  window.account = await passkeyAccount({ client, passkey, domain, ...contracts })
  window.pay = async (to) => {
    const calls = [1n, 2n].map((value) => ({ to, value }))
    const pending = await sendUserOperation(client, window.account, calls, { bundler })
    return (await pending.wait()).success
  }
  return window.account.address
}

async function openAccount(rig) {
  const { page, failUser } = await openPage(rig)
  const contracts = { factory: rig.passkeyFactory, entryPoint: rig.deployed['0.8'].entryPoint }
  const { address } = await rig.fund({ address: await page.evaluate(createAccount, contracts) })
  return { page, failUser, address }
}

describe.runIf(isAvailable('Chromium', chromiumPath !== undefined))("Chromium's passkey", () => {
  it('signs operations that are mined, and messages before and after', async () => {
    const rig = await sharedRig()
    const { page, failUser, address } = await openAccount(rig)
    const signsMessage = async () => {
      const signature = await page.evaluate(() => window.account.signMessage('Hello'))
      return verifyMessage({ client: rig.client, address, message: 'Hello', signature })
    }
    expect(await signsMessage()).toBe(true)
    const to = newAddress()
    const mined = await page.evaluate((to) => Promise.all(Array(4).fill(to).map(window.pay)), to)
    expect(mined).toEqual([true, true, true, true])
    expect(await signsMessage()).toBe(true)

    await failUser()
    const code = await page.evaluate((to) => window.pay(to).catch((error) => error.code), to)
    expect(code).toBe('erc4337.passkey-declined')
    expect(await rig.balanceOf(to)).toBe(12n)
  })

  it('has gas enough on a chain without the P-256 precompile', async () => {
    const rig = await startRig('--hardfork', 'prague')
    onTestFinished(rig.stop)
    const { page } = await openAccount(rig)
    const to = newAddress()
    // The second has no deployment in whose margin the curve's gas could hide.
    await page.evaluate((to) => window.pay(to).then(() => window.pay(to)), to)
    expect(await rig.balanceOf(to)).toBe(6n)
  })
})
