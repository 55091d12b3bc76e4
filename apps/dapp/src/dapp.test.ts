import { checksumAddress } from '@ethwright/primitives'
import { isAvailable } from '@ethwright/testkit'
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest'
import { chromiumPath, injectWallet, launchChromium } from './browser.fixture.js'
import { startDemo } from './server/demo.js'

const NAME = '<img src=x onerror=alert(1)>'
const SYMBOL = '<i>F</i>'

describe.skipIf(!isAvailable('Chromium (set CHROMIUM_PATH)', Boolean(chromiumPath)))(
  'the dapp',
  () => {
    let demo: Awaited<ReturnType<typeof startDemo>>
    let browser: Awaited<ReturnType<typeof launchChromium>>
    beforeAll(async () => {
      demo = await startDemo({ name: NAME, symbol: SYMBOL })
      browser = await launchChromium()
    })
    afterAll(() => Promise.all([browser?.close(), demo?.stop()]))

    /** A fresh page. `problems` collects its exceptions, policy violations and failed requests. */
    async function visit(extension?: object) {
      const page = await browser.newPage({ reducedMotion: 'reduce' })
      onTestFinished(() => page.close())
      const problems = []
      page.on('pageerror', (error) => problems.push(error.message))
      page.on('console', (entry) => entry.type() === 'error' && problems.push(entry.text()))
      if (extension) await page.addInitScript(injectWallet, extension)
      await page.goto(demo.url)
      const text = (selector) => page.locator(selector).first().textContent()
      const click = (name) => page.getByRole('button', { name, exact: true }).click()
      const shows = (selector) => expect.poll(() => text(selector))
      async function connect() {
        await click('Demo wallet')
        await click('Approve')
        await shows('#connect output').toBe('Connected to Demo wallet')
        return text('#account')
      }
      return { page, problems, text, click, shows, connect }
    }

    /** Reads the token without the page: `balanceOf(owner)` or `allowance(owner, spender)`. */
    async function readToken(...addresses) {
      const selector = addresses.length === 1 ? '0x70a08231' : '0xdd62ed3e'
      const data =
        selector + addresses.map((address) => address.slice(2).padStart(64, '0')).join('')
      return BigInt(await demo.anvil.rpc('eth_call', { to: demo.settings.token, data }))
    }

    it('connects, signs in, signs a permit and sends, showing HTML from the chain as text', async () => {
      const { page, problems, text, click, shows, connect } = await visit()
      const account = await connect()
      expect(await text('#token-name')).toBe(NAME)
      await shows('#balance').toBe(`1,000 ${SYMBOL}`)

      await click('Sign in with Ethereum')
      expect(await text('dialog pre')).toContain(
        `${demo.url} wants you to sign in with your Ethereum account:\n${account}`,
      )
      await click('Approve')
      await shows('#sign-in output').toBe(`The server verified ${account}`)

      await click('Sign a permit')
      expect(await text('dialog .leaf .value')).toBe(NAME)
      expect(await page.locator('dialog .leaf').allTextContents()).toContain(
        'value25000000000000000000',
      )
      // The symbol is no plain word, so the wallet names the token by its address, and says why.
      const unit = `of token ${checksumAddress(demo.settings.token)}`
      expect(await text('dialog .sentence')).toBe(`Approve Shop to spend 25 ${unit}`)
      expect(await page.locator('.warnings li').allTextContents()).toEqual([
        expect.stringContaining(`goes by "${SYMBOL}"`),
      ])
      expect(await page.locator('img[src=x], i').count()).toBe(0)
      await click('Approve')
      await shows('#permit output').toBe(`The shop may spend 25 ${SYMBOL}`)
      expect(await readToken(account, demo.settings.shop)).toBe(25n * 10n ** 18n)

      const recipient = `0x${'12'.repeat(20)}`
      await page.getByLabel('Recipient').fill(` ${recipient} `)
      await click('Send')
      expect(await text('dialog .cost')).toMatch(/^Costs at most 0\.\d+ ETH/)
      expect(await text('dialog .sentence')).toBe(`Send 12.5 ${unit} to ${recipient}`)
      expect(await text('dialog .preview li')).toBe(`12.5 ${SYMBOL} from you to ${recipient}`)
      await click('Approve')
      await shows('#transfers li strong').toBe(`12.5 ${SYMBOL}`)
      await shows('#balance').toBe(`987.5 ${SYMBOL}`)
      expect(await readToken(recipient)).toBe(125n * 10n ** 17n)
      expect(await page.locator('img[src=x], i').count()).toBe(0)
      expect(problems).toEqual([])

      // Without this, a policy that was never applied would also leave no violations.
      await expect(
        page.evaluate(() => Object.assign(document.body, { innerHTML: '' })),
      ).rejects.toThrow('TrustedHTML')
    })

    it('warns of an unlimited permit, and changes nothing after a refusal or bad input', async () => {
      const { page, problems, text, click, shows, connect } = await visit()
      await click('Demo wallet')
      await click('Reject')
      await shows('#connect output').toBe('You declined in the wallet.')
      expect(await text('#account')).toBe('No wallet is connected')
      const account = await connect()
      const height = await demo.anvil.rpc('eth_blockNumber')

      await page.getByLabel('Unlimited').check()
      await click('Sign a permit')
      expect(await text('.warnings li')).toBe('message.value: lets the spender take any amount')
      expect(await text('dialog .sentence')).toMatch(/^Approve Shop to spend Unlimited /)
      await click('Reject')
      await shows('#permit output').toBe('You declined in the wallet.')

      await click('Send')
      await page.getByRole('dialog').press('Escape')
      await shows('#transfer output').toBe('You declined in the wallet.')
      await page.getByLabel('Amount').fill('1,5')
      await click('Send')
      await shows('#transfer output').toContain('"1,5"')
      await page.getByLabel('Amount').fill('1001')
      await click('Send')
      await shows('#transfer output').toContain('ERC20InsufficientBalance')

      expect(await demo.anvil.rpc('eth_blockNumber')).toBe(height)
      expect(await readToken(account, demo.settings.shop)).toBe(0n)
      expect(problems).toEqual([])
    })

    it("adds its chain to an installed wallet, and follows that wallet's accounts and a reorg", async () => {
      const [, first, second] = demo.anvil.accounts.map(({ address }) => address)
      const { page, problems, click, shows } = await visit({ name: '<b>Other</b>', account: first })
      await click('<b>Other</b>')
      await shows('#connect output').toBe('Connected to <b>Other</b>')

      const snapshot = await demo.anvil.rpc('evm_snapshot')
      await click('Send')
      await shows('#transfer output').toMatch(/^Sent 12\.5/)
      await shows('#transfers li strong').toBe(`12.5 ${SYMBOL}`)
      await demo.anvil.rpc('evm_revert', snapshot)
      await demo.anvil.rpc('anvil_mine', 2n)
      await shows('#transfers li strong').toBe(`1,000 ${SYMBOL}`)
      await shows('#balance').toBe(`1,000 ${SYMBOL}`)

      await page.evaluate((accounts) => window.extension.select(accounts), [second])
      await shows('#account').toBe(checksumAddress(second))
      await shows('#balance').toBe(`1,000 ${SYMBOL}`)
      await page.evaluate(() => window.extension.select([]))
      await shows('#account').toBe('No wallet is connected')
      expect(await page.getByRole('button', { name: 'Send' }).isDisabled()).toBe(true)
      expect(problems).toEqual([])
    })

    it('reconnects after a reload, pays once for a double click, and owns up to a lost reply', async () => {
      const { address } = demo.anvil.accounts[3]
      const { page, problems, click, shows } = await visit({ name: 'Other', account: address })
      await click('Other')
      await shows('#connect output').toBe('Connected to Other')
      await page.reload()
      await shows('#connect output').toBe('Connected to Other')

      await page.locator('#transfer').evaluate((form) => {
        form.requestSubmit()
        form.requestSubmit()
      })
      await shows('#transfer output').toMatch(/^Sent 12\.5/)
      await page.evaluate(() => window.extension.loseReplies())
      await click('Send')
      await shows('#transfer output').toMatch(/^This payment may have been made/)
      const send = page.getByRole('button', { name: 'Send', exact: true })
      expect(await send.isDisabled()).toBe(true)
      await shows('#balance').toBe(`975 ${SYMBOL}`)
      expect(await demo.anvil.rpc('eth_getTransactionCount', address, 'pending')).toBe('0x2')
      await click('I have checked my wallet')
      await expect.poll(() => send.isEnabled()).toBe(true)
      expect(problems).toEqual([])
    })
  },
)
