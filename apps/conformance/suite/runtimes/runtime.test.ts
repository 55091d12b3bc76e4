import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { encryptKeystore, keystoreSigner } from '@ethwright/keystore'
import { startAnvil } from '@ethwright/testkit'
import { Token } from '@ethwright/testkit/contracts/Token'
import { expect, inject, it } from 'vitest'
import { runIn } from './launch.js'

const runtime = inject('node')
const AGENTS = { bun: /^Bun\//, deno: /^Deno\//, workerd: /^Cloudflare-Workers/ }

it('opens a keystore, writes, reads, and makes a keystore', async ({ onTestFinished }) => {
  const anvil = await startAnvil()
  onTestFinished(anvil.stop)
  const folder = mkdtempSync(join(tmpdir(), 'ethwright-runtime-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const [{ address, privateKey }, { address: to }] = anvil.accounts
  const password = 'pässword'
  const keystore = await encryptKeystore(privateKey, password, { scrypt: { N: 16_384 } })

  const settings = { url: anvil.url, keystore, password, privateKey, token: Token, to }
  const result = await runIn(runtime, folder, settings)

  expect(result.runtime).toMatch(AGENTS[runtime])
  expect(result).toMatchObject({ name: 'Tökén', refusal: 'ERC20InsufficientBalance' })
  const balanceOf = { to: result.token, data: `0x70a08231${to.slice(2).padStart(64, '0')}` }
  expect(Number(await anvil.rpc('eth_call', balanceOf, 'latest'))).toBe(7)
  expect((await keystoreSigner(result.keystore, password)).address).toBe(address)
})
