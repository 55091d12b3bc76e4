import { readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { isAvailable, startAnvil } from '@ethwright/testkit'
import { expect, it, onTestFinished } from 'vitest'
import { chromiumPath, injectWallet, launchChromium } from '../../../dapp/src/browser.fixture.js'
import { folderOf, projectWith } from './project.js'

const guide = readFileSync(
  new URL('../../../../docs/guides/build-a-dapp.md', import.meta.url),
  'utf8',
)
const files = Object.fromEntries(
  [...guide.matchAll(/^```\w+ file=(\S+)\n([\s\S]*?)^```/gm)].map(([, path, text]) => [path, text]),
)
const [build, deploy, check] = [...guide.matchAll(/^```sh run\n([\s\S]*?)^```/gm)].map(
  ([, script]) => script,
)

it.skipIf(!isAvailable('Chromium (set CHROMIUM_PATH)', Boolean(chromiumPath)))(
  'follows the guide from a Foundry project to a typed React page',
  async () => {
    // The dapp has installed all that the guide does.
    const modules = join(folderOf('@ethwright/dapp'), 'node_modules')
    const project = projectWith(files)
    symlinkSync(modules, join(project.folder, 'node_modules'))
    project.install('npx', 'env')
    project.install('vite', process.execPath, join(modules, 'vite/bin/vite.js'))
    const anvil = await startAnvil()
    onTestFinished(() => anvil.stop())
    await project.run(build + deploy + check, { VITE_RPC_URL: anvil.url })

    const { preview } = await import(join(modules, 'vite/dist/node/index.js'))
    const root = join(project.folder, 'web')
    const server = await preview({
      configFile: false,
      root,
      preview: { host: '127.0.0.1', port: 0 },
    })
    onTestFinished(() => server.close())
    const browser = await launchChromium()
    onTestFinished(() => browser.close())
    const page = await browser.newPage()
    const { address } = anvil.accounts[1]
    await page.addInitScript(injectWallet, { name: 'Wallet', account: address })
    await page.goto(server.resolvedUrls.local[0])
    const click = (name) => page.getByRole('button', { name, exact: true }).click()
    const shows = (selector) => expect.poll(() => page.locator(selector).allTextContents())

    await shows('h1').toEqual(['Total: 0'])
    await click('Wallet')
    await click('Add 5')
    await shows('h1, p, li').toEqual(['Total: 5', 'confirmed ', `${address} added 5`])
    await click('Add 50')
    await shows('p').toEqual([expect.stringMatching(/^not-sent .*TooMuch/)])

    project.write('src/Counter.sol', files['src/Counter.sol'].replaceAll('total', 'sum'))
    await expect(project.run(`forge build\n${check}`)).rejects.toThrow('is out of date')
    await expect(
      project.run(`ethwright abi types out --out web/contracts.ts\n${check}`),
    ).rejects.toThrow(/main\.tsx.*"total"/)
  },
)
