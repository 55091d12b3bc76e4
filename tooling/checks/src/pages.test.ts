import { execFile } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { promisify } from 'node:util'
import { buildPage, loadedAtFirst } from '@ethwright/bench/sizes'
import { startAnvil } from '@ethwright/testkit'
import { afterAll, expect, it, onTestFinished } from 'vitest'

const anvil = await startAnvil('--no-mining')
afterAll(() => anvil.stop())

const to = '0x00000000000000000000000000000000000a11ce'

// As much of a browser as Vite's loader uses.
const BROWSER = `globalThis.window = new EventTarget()
  globalThis.document = {
    getElementsByTagName: () => [],
    querySelector: () => null,
    createElement: () => ({ relList: { supports: () => true } }),
    head: { appendChild() {} },
  }`

/** Builds a page with Vite and runs it, perhaps after a deployment has removed its late files. */
async function runPage(script, { hasLateFiles }) {
  const files = await buildPage(`
    import { privateKeySigner } from '@ethwright/keystore'
    import { createClient, http } from '@ethwright/rpc-core'
    import { sendTransaction } from '@ethwright/transaction'
    import { walletSigner } from '@ethwright/wallet'
    const client = createClient({ transport: http('${anvil.url}'), pollInterval: 20 })
    const rpc = (method, ...params) => client.send({ method, params, decode: (result) => result })
    const provider = { request: ({ method, params = [] }) => rpc(method, ...params) }
    const keys = ${JSON.stringify(anvil.accounts.map(({ privateKey }) => privateKey))}
    const to = '${to}'
    const codeOf = (promise) => promise.catch((error) => error.code)
    const report = (result) => console.log(JSON.stringify(result, (_, x) => typeof x === 'bigint' ? Number(x) : x))
    ${script}`)
  const folder = mkdtempSync(join(tmpdir(), 'ethwright-page-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  for (const { fileName, code } of hasLateFiles ? files : loadedAtFirst(files)) {
    mkdirSync(dirname(join(folder, fileName)), { recursive: true })
    writeFileSync(join(folder, fileName), code)
  }
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }')
  const entry = files.find(({ isEntry }) => isEntry).fileName
  writeFileSync(join(folder, 'main.js'), `${BROWSER}\nawait import('./${entry}')`)
  const { stdout } = await promisify(execFile)(process.execPath, [join(folder, 'main.js')])
  return JSON.parse(stdout)
}

it('takes nonces in the order of the calls, and reads arguments at the call, while code loads', async () => {
  const sent = await runPage(
    `const signer = privateKeySigner(keys[0])
    const payment = { to, value: 0n }
    const sends = [1n, 2n, 3n, 4n].map((value) => {
      payment.value = value
      // A signal lengthens the way to the queue.
      const signal = value % 2n ? new AbortController().signal : undefined
      const options = { signal, oracle: { percentiles: [20, 50, 80] } }
      const sending = sendTransaction(client, signer, payment, options)
      options.maxTotalFee = 1n
      options.oracle.percentiles.pop()
      return sending
    })
    report((await Promise.all(sends)).map(({ transaction }) => [transaction.nonce, transaction.value]))`,
    { hasLateFiles: true },
  )
  expect(sent).toEqual([0, 1, 2, 3].map((nonce) => [nonce, nonce + 1]))
})

it('sends nothing, and says so, when the code for a key or for fees cannot be loaded', async () => {
  const { address } = anvil.accounts[1]
  const codes = await runPage(
    `const wallet = await walletSigner(provider, { address: '${address}' })
    report(await Promise.all([
      sendTransaction(client, privateKeySigner(keys[1]), { to }),
      sendTransaction(client, privateKeySigner(keys[1]), { to }),
      sendTransaction(client, wallet, { to, maxFeePerGas: 'fast' }),
    ].map(codeOf)))`,
    { hasLateFiles: false },
  )
  expect(codes).toEqual(Array(3).fill('module.unavailable'))
  expect(await anvil.rpc('eth_getTransactionCount', address, 'pending')).toBe('0x0')
})

it('signs, sends and waits through a wallet with no late file', async () => {
  const outcome = await runPage(
    `const wallet = await walletSigner(provider, { address: '${anvil.accounts[2].address}' })
    const signature = await wallet.signMessage('hello')
    const pending = await sendTransaction(client, wallet, { to, value: 1n })
    const speedUp = await codeOf(pending.speedUp())
    await rpc('anvil_mine', 1)
    report([signature.length, speedUp, (await pending.wait()).status])`,
    { hasLateFiles: false },
  )
  expect(outcome).toEqual([132, 'module.unavailable', 'success'])
})

it('learns with no late file that an authorization took the nonce', async () => {
  const [victim, bystander, sponsor] = anvil.accounts.slice(3)
  const [code, winner, carrier] = await runPage(
    `import { waitForTransaction } from '@ethwright/transaction'
    const carry = async (key) => {
      const { signature, ...rest } = await privateKeySigner(key).signAuthorization({ chainId: 31337, address: to, nonce: 0 })
      const authorization = { ...rest, ...signature, chainId: '0x7a69', nonce: '0x0', yParity: '0x' + signature.yParity }
      return rpc('eth_sendTransaction', { from: '${sponsor.address}', to, gas: '0x40000', authorizationList: [authorization] })
    }
    await carry('${bystander.privateKey}')
    const carrier = await carry('${victim.privateKey}')
    await rpc('anvil_mine', 1)
    const transaction = { from: '${victim.address}', to, nonce: 0n }
    const error = await waitForTransaction(client, '0x' + 'ab'.repeat(32), { transaction }).catch((error) => error)
    report([error.code, error.details.receipt.transactionHash, carrier])`,
    { hasLateFiles: false },
  )
  expect([code, winner]).toEqual(['transaction.replaced', carrier])
})
