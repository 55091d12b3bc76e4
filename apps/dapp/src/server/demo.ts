import type { AddressInfo } from 'node:net'
import { fileURLToPath } from 'node:url'
import { deploy } from '@ethwright/contract'
import { type Address, parseEther } from '@ethwright/primitives'
import { createClient, http } from '@ethwright/rpc-core'
import { startAnvil } from '@ethwright/testkit'
import { Token } from '@ethwright/testkit/contracts/Token'
import { sendTransaction } from '@ethwright/transaction'
import { nodeSigner } from '@ethwright/wallet'
import { preview } from 'vite'
import { createApi } from './api.js'

// Not anvil's usual 31337, which a developer's wallet may already point at another node.
const CHAIN_ID = 31_338

const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "connect-src 'self'",
  "img-src 'self' data:",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
  "require-trusted-types-for 'script'",
  "trusted-types 'none'",
].join('; ')

/** Starts anvil, deploys a token, and serves the built page on loopback, at `port` or the next free one. */
export async function startDemo({ port = 0, name = 'Wright Token', symbol = 'WRT' } = {}) {
  const anvil = await startAnvil('--chain-id', `${CHAIN_ID}`)
  const client = createClient({ transport: http(anvil.url) })
  const shop = nodeSigner(client, anvil.accounts[0].address)
  const creation = deploy({
    abi: Token.abi,
    bytecode: Token.bytecode,
    args: [name, symbol, parseEther('1000000000')],
  })
  const { contractAddress } = await (await sendTransaction(client, shop, creation)).wait()
  const settings = { chainId: CHAIN_ID, token: contractAddress as Address, shop: shop.address }
  const api = createApi(client, settings)

  const server = await preview({
    configFile: false,
    root: fileURLToPath(new URL('../..', import.meta.url)),
    build: { outDir: 'dist/page' },
    logLevel: 'warn',
    plugins: [{ name: 'api', configurePreviewServer: (vite) => void vite.middlewares.use(api) }],
    preview: {
      host: '127.0.0.1',
      port,
      headers: { 'content-security-policy': POLICY },
      // anvil's own port changes with each run, and a wallet remembers a chain's URL.
      proxy: { '/rpc': { target: anvil.url, rewrite: () => '/' } },
    },
  })
  return {
    url: `http://127.0.0.1:${(server.httpServer.address() as AddressInfo).port}`,
    anvil,
    settings,
    async stop() {
      await server.close()
      await anvil.stop()
    },
  }
}
