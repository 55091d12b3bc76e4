// Installs Ethwright outside the checkout, in both ways, and uses it as a newcomer would.
// The tarballs are packed from what is built here. The git install gets what is committed.
import assert from 'node:assert/strict'
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { unscope } from '../assemble.js'
import { readManifest, readPackages, root, subpathsOf } from '../workspace.js'
import { compareBundles } from './bundles.js'
import { compile, loadEntries } from './entries.js'
import { runJest } from './jest.js'
import { runJob } from './job.js'
import { createProject, install, run, step } from './shell.js'

/** @import { Manifest, Package } from '../workspace.js' */

const scratch = mkdtempSync(join(tmpdir(), 'ethwright-install-'))
const clone = join(scratch, 'clone')
const packages = readPackages()
const tarballOf = (/** @type {Package} */ { name }) =>
  `file:${join(scratch, `ethwright-${name}.tgz`)}`
const specifiersOf = (/** @type {Package} */ library) =>
  subpathsOf(library).map((subpath) => library.manifest.name + subpath)
const mainOf = (/** @type {Package} */ { manifest }) =>
  manifest.exports?.['.'] ? [manifest.name] : []

try {
  const ways = /** @type {const} */ ([checkTarballs(), checkGit()])
  await Promise.allSettled(ways)
  const [scoped, single] = await Promise.all(ways)
  await step('the one package bundles for browsers as small as the tarballs do', () =>
    compareBundles({ scoped, single }, readPackages(clone).flatMap(specifiersOf)),
  )
  rmSync(scratch, { recursive: true })
} catch (error) {
  console.error(`${error instanceof Error ? error.message : error}\nThe projects are in ${scratch}`)
  process.exitCode = 1
}

async function checkTarballs() {
  const filters = packages.map(({ manifest }) => `--filter=${manifest.name}`)
  await run(root, ['pnpm', ...filters, 'pack', '--out', join(scratch, '%s.tgz')])
  for (const library of packages) {
    await step(`${library.manifest.name} installs and works alone`, () => checkAlone(library))
  }
  const project = await installTarballs('scoped', packages)
  await step('the tarballs do the main job', () => runJob(project, (source) => source))
  const mains = packages.filter(({ manifest }) => !needsPeer(manifest)).flatMap(mainOf)
  await step('the tarballs work under Jest', () => runJest(project, (source) => source, mains))
  return project
}

async function checkGit() {
  const project = await step('a git clone installs as one package', installFromGit)
  await step('the one package does the main job', () => runJob(project, unscope, ['entries.ts']))
  const all = readPackages(clone).flatMap(specifiersOf)
  const unscoped = all.map((specifier) => specifier.slice(1))
  await step('the one package works under Jest', () => runJest(project, unscope, unscoped))
  return project
}

async function checkAlone(/** @type {Package} */ library) {
  const project = await installTarballs(library.name, [library])
  const specifiers = specifiersOf(library)
  if (library.manifest.bin)
    await run(project, ['node_modules/.bin/ethwright', 'abi', 'encode', 'f()'])
  if (!specifiers.length) return
  await loadWithPeers(project, library.manifest, specifiers, mainOf(library))
  await compile(project, ['entries.ts'])
}

/**
 * @param {string} name
 * @param {Package[]} wanted
 */
async function installTarballs(name, wanted) {
  // npm refuses an override of a direct dependency, which its dependants share in any case.
  const others = packages.filter((library) => !wanted.includes(library))
  const overrides = Object.fromEntries(others.map((each) => [each.manifest.name, tarballOf(each)]))
  const specifiers = wanted.map((library) => `${library.manifest.name}@${tarballOf(library)}`)
  const project = await createProject(join(scratch, name), specifiers, overrides)
  const lockfile = JSON.parse(readFileSync(join(project, 'package-lock.json'), 'utf8'))
  for (const [path, { resolved }] of Object.entries(lockfile.packages)) {
    if (/@ethwright\/[^/]+$/.test(path)) assert.match(resolved, /^file:/, path)
  }
  return project
}

async function installFromGit() {
  await run(scratch, ['git', 'clone', '--quiet', root, clone])
  const project = await createProject(join(scratch, 'single'), [`git+${pathToFileURL(clone)}`])
  const installed = join(project, 'node_modules/ethwright')
  const expected = ['dist', 'docs', 'node_modules', 'package.json', 'LICENSE']
  const stray = readdirSync(installed).filter(
    (name) => !expected.includes(name) && !name.endsWith('.md'),
  )
  assert.deepEqual(stray, [])
  const renamed = (/** @type {string[]} */ names) => names.map((name) => name.slice(1))
  const libraries = readPackages(clone).filter(({ manifest }) => !manifest.bin)
  const standAlone = libraries.filter(({ manifest }) => !needsPeer(manifest))
  const mains = renamed(standAlone.flatMap(mainOf))
  await loadWithPeers(
    project,
    readManifest(installed),
    renamed(libraries.flatMap(specifiersOf)),
    mains,
  )
  return project
}

/** Whether a package cannot load without a peer, which in the one package is optional too. */
function needsPeer(/** @type {Manifest} */ { peerDependencies = {}, peerDependenciesMeta }) {
  return Object.keys(peerDependencies).some((name) => !peerDependenciesMeta?.[name]?.optional)
}

/**
 * Loads the main entries without the optional peers, and every entry with them.
 *
 * @param {string} project
 * @param {Manifest} manifest
 * @param {string[]} specifiers
 * @param {string[]} mains
 */
async function loadWithPeers(project, { peerDependencies = {} }, specifiers, mains) {
  const peers = Object.entries(peerDependencies).map(([name, range]) => `${name}@${range}`)
  if (peers.length) {
    await loadEntries(project, mains)
    await install(project, peers)
  }
  await loadEntries(project, specifiers)
}
