// Publishes what is committed to a throw-away registry, as CONTRIBUTING.md describes, and then
// installs and upgrades it as a user would. The packages get the `dist` that is built here.
import assert from 'node:assert/strict'
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, relative } from 'node:path'
import { startAnvil } from '@ethwright/testkit'
import { Token } from '@ethwright/testkit/contracts/Token'
import { readPackages, root } from '../workspace.js'
import { startRegistry } from './registry.js'
import { createProject, run, step } from './shell.js'

/** One that `contract` depends on, and that others do too. */
const UPGRADED = '@ethwright/abi'

const PROGRAM = `
import { defineContract, erc20Abi } from '@ethwright/contract'
import { createClient, http } from '@ethwright/rpc-core'
const [url, address] = process.argv.slice(2)
const client = createClient({ transport: http(url) })
console.log(await client.send(defineContract({ abi: erc20Abi, address }).read('totalSupply')))`

const scratch = mkdtempSync(join(tmpdir(), 'ethwright-release-'))
const clone = join(scratch, 'clone')
const project = join(scratch, 'project')
const registry = await startRegistry(join(scratch, 'registry'))
const anvil = await startAnvil()

try {
  await step('every package is published', publishAll)
  const before = await step('contract installs alone, and reads a token', installContract)
  const version = await step(`a minor release of ${UPGRADED} moves no other`, releaseMinor)
  await step('an update takes only that, and keeps one copy of each package', async () => {
    await run(project, ['npm', 'update', UPGRADED, '--prefer-online', '--no-audit', '--no-fund'])
    assert.deepEqual(installed(), { ...before, [`node_modules/${UPGRADED}`]: version })
    await runProgram()
  })
  rmSync(scratch, { recursive: true })
} catch (error) {
  console.error(`${error instanceof Error ? error.message : error}\nThe projects are in ${scratch}`)
  process.exitCode = 1
} finally {
  registry.stop()
  await anvil.stop()
}

async function publishAll() {
  await run(scratch, ['git', 'clone', '--quiet', root, clone])
  await run(clone, ['pnpm', 'install', '--frozen-lockfile', '--ignore-scripts'])
  for (const { folder } of readPackages()) {
    cpSync(join(folder, 'dist'), join(clone, relative(root, folder), 'dist'), { recursive: true })
  }
  await release()
  for (const { manifest } of readPackages(clone)) {
    assert.deepEqual(await registry.versionsOf(manifest.name), [manifest.version], manifest.name)
  }
}

async function release() {
  const userconfig = join(scratch, 'npmrc')
  writeFileSync(userconfig, registry.npmrc)
  // With these, no tool that publishes knows of any registry but this one.
  const env = { npm_config_registry: registry.url, npm_config_userconfig: userconfig, CI: 'true' }
  const changeset = join(clone, 'node_modules/.bin/changeset')
  await run(clone, [changeset, 'version'], env)
  await run(clone, [changeset, 'publish', '--no-git-tag'], env)
}

async function installContract() {
  mkdirSync(project)
  writeFileSync(join(project, '.npmrc'), registry.npmrc)
  await createProject(project, ['@ethwright/contract'])
  const names = Object.keys(installed())
  const copiesOfPrimitives = names.filter((path) => path.endsWith('@ethwright/primitives'))
  assert.deepEqual(copiesOfPrimitives, ['node_modules/@ethwright/primitives'])
  assert.ok(!names.includes('node_modules/@ethwright/keystore'), 'contract brings keystore along')
  await runProgram()
  return installed()
}

async function runProgram() {
  const address = `0x${'70'.repeat(20)}`
  await anvil.rpc('anvil_setCode', address, Token.deployedBytecode)
  // OpenZeppelin's ERC-20 keeps its supply in slot 2.
  await anvil.rpc('anvil_setStorageAt', address, '0x2', `0x${'2a'.padStart(64, '0')}`)
  writeFileSync(join(project, 'main.js'), PROGRAM)
  const printed = await run(project, ['node', 'main.js', anvil.url, address], { FORCE_COLOR: '0' })
  assert.equal(printed, '42n')
}

async function releaseMinor() {
  const before = readPackages(clone)
  writeFileSync(join(clone, '.changeset/more.md'), `---\n"${UPGRADED}": minor\n---\n\nAdd more.\n`)
  await release()
  let upgraded = ''
  for (const { manifest } of before) {
    const [major, minor] = manifest.version.split('.').map(Number)
    const added = manifest.name === UPGRADED ? [`${major}.${Number(minor) + 1}.0`] : []
    assert.deepEqual(await registry.versionsOf(manifest.name), [manifest.version, ...added])
    upgraded += added.join('')
  }
  return upgraded
}

/** The version of each of our packages in the project, by its path. */
function installed() {
  /** @type {{ packages: Record<string, { version: string }> }} */
  const { packages } = JSON.parse(readFileSync(join(project, 'package-lock.json'), 'utf8'))
  const ours = Object.entries(packages).filter(([path]) => /@ethwright\/[^/]+$/.test(path))
  return Object.fromEntries(ours.map(([path, { version }]) => [path, version]))
}
