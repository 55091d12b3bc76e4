import assert from 'node:assert/strict'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { startAnvil } from '@ethwright/testkit'
import { Token } from '@ethwright/testkit/contracts/Token'
import { compile } from './entries.js'
import { run } from './shell.js'

/**
 * Compiles and runs a user's program against anvil, and then the installed command.
 *
 * @param {string} project
 * @param {(source: string) => string} adapt Gives source the import names of this kind of install.
 * @param {string[]} [alsoCompile]
 */
export async function runJob(project, adapt, alsoCompile = []) {
  const source = readFileSync(new URL('../../consumer/job.ts', import.meta.url), 'utf8')
  writeFileSync(join(project, 'job.ts'), adapt(source))
  await compile(project, ['job.ts', ...alsoCompile])

  const anvil = await startAnvil()
  try {
    const { url, wsUrl, accounts } = anvil
    const to = `0x${'12'.repeat(20)}`
    const settings = {
      url,
      wsUrl,
      privateKey: accounts[0].privateKey,
      bytecode: Token.bytecode,
      to,
    }
    const main = `import { run } from './out/job.js'
      console.log(JSON.stringify(await run(${JSON.stringify(settings)})))`
    writeFileSync(join(project, 'main.js'), main)
    const { keystore, token, native, ...result } = JSON.parse(
      await run(project, ['node', 'main.js']),
    )
    assert.deepEqual(result, {
      amounts: [100, 1, 2, 3, 4],
      balance: 10,
      refusal: 'ERC20InsufficientBalance',
      verified: true,
      sharesBackend: true,
    })
    assert.equal(native.secp256k1, 'libsecp256k1')

    writeFileSync(join(project, 'key.json'), keystore)
    writeFileSync(join(project, 'password.txt'), 'password\n')
    const bin = join(project, 'node_modules/.bin/ethwright')
    const ethwright = (/** @type {string} */ line) =>
      run(project, [bin, ...line.split(' ')], { ETH_RPC_URL: url })
    assert.match(await ethwright('--version'), /^\d+\.\d+\.\d+/)
    const account = '--keystore key.json --password-file password.txt --yes'
    await ethwright(`send ${token} transfer ${to} 5 --abi erc20 ${account}`)
    assert.match(await ethwright(`logs Transfer --abi erc20 --address ${token}`), /value: 5\)$/)
    const balanceOf = { to: token, data: `0x70a08231${to.slice(2).padStart(64, '0')}` }
    assert.equal(Number(await anvil.rpc('eth_call', balanceOf, 'latest')), 15)
  } finally {
    await anvil.stop()
  }
}
