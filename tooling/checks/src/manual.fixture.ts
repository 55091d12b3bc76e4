import { execFile } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { startAnvil } from '@ethwright/testkit'
import { consumer, packages, root } from './workspace.fixture.js'

const inFolder = (folder) => readdirSync(join(root, folder)).map((file) => join(folder, file))

/** The fenced blocks of a page. `mode` is the word after the language, such as `run` or `no-run`. */
function blocksOf(text) {
  return [...text.matchAll(/^```(\w+)(?: file=(\S+)| (\S+))?\n([\s\S]*?)^```/gm)].map((match) => {
    const [, language, file, mode, source] = match
    return { language, file, mode, source, line: text.slice(0, match.index).split('\n').length }
  })
}

export const pages = [
  ...inFolder('.'),
  ...inFolder('docs'),
  ...inFolder('docs/guides'),
  ...packages.map(({ name }) => `packages/${name}/README.md`),
]
  .filter((path) => path.endsWith('.md'))
  .map((path) => {
    const text = readFileSync(join(root, path), 'utf8')
    return { path, text, blocks: blocksOf(text) }
  })

/** Runs a program, and gives its standard output. A failure throws with all that it printed. */
export const run = (program, args, options) =>
  new Promise((resolve, reject) =>
    execFile(program, args, { timeout: 90_000, ...options }, (error, stdout) =>
      error ? reject(new Error(`${error.message}\n${stdout}`)) : resolve(stdout),
    ),
  )

/** An anvil as the quick start leaves it: with the test token, 100 of which its first account has. */
export async function startQuickStartNode() {
  const anvil = await startAnvil()
  const [{ address: from, privateKey }] = anvil.accounts
  const send = async (fields) => {
    const hash = await anvil.rpc('eth_sendTransaction', { from, ...fields })
    for (;;) {
      const receipt = await anvil.rpc('eth_getTransactionReceipt', hash)
      if (receipt) return receipt
    }
  }
  const artifact = join(consumer, 'node_modules/canonical-weth/build/contracts/WETH9.json')
  const { contractAddress } = await send({ data: JSON.parse(readFileSync(artifact)).bytecode })
  await send({ to: contractAddress, value: `0x${(100n * 10n ** 18n).toString(16)}` })
  const variables = { ETH_RPC_URL: anvil.url, PRIVATE_KEY: privateKey, TOKEN: contractAddress }
  return { anvil, env: { ...process.env, ...variables } }
}
