import { execFileSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { checkPackage, createPackageFromTarballData } from '@arethetypeswrong/core'
import { publint } from 'publint'
import { formatMessage } from 'publint/utils'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { packages, root } from './workspace.fixture.js'

const tarballs = mkdtempSync(join(tmpdir(), 'ethwright-pack-'))
beforeAll(() => {
  const pack = ['--filter', './packages/*', 'pack', '--out', join(tarballs, '%s.tgz')]
  execFileSync('pnpm', pack, { cwd: root })
})
afterAll(() => rmSync(tarballs, { recursive: true }))

describe.each(packages)('$name, packed', ({ name, manifest }) => {
  const read = () => new Uint8Array(readFileSync(join(tarballs, `ethwright-${name}.tgz`)))

  it('is ESM without side effects, and holds its README, changelog and licence but no tests', () => {
    const files = createPackageFromTarballData(read())
      .listFiles()
      .map((path) => path.replace(`/node_modules/${manifest.name}/`, ''))
    expect(manifest).toMatchObject({ type: 'module', sideEffects: false, license: 'MIT' })
    expect(
      files.filter((file) => !/^dist\/.*(?<!\.test|\.fixture)\.(js|d\.ts)$/.test(file)).sort(),
    ).toEqual(['CHANGELOG.md', 'LICENSE', 'README.md', 'package.json'])
  })

  it('has a README whose links lead to files that it holds', () => {
    const packed = createPackageFromTarballData(read())
    const folder = `/node_modules/${manifest.name}`
    const links = packed.readFile(`${folder}/README.md`).match(/(?<=\]\()(?!https:|#)[^)#]+/g)
    expect(packed.listFiles()).toEqual(expect.arrayContaining(links.map((to) => join(folder, to))))
  })

  it('passes publint', async () => {
    const { messages, pkg } = await publint({ pack: { tarball: read().buffer }, level: 'warning' })
    expect(messages.map((message) => formatMessage(message, pkg))).toEqual([])
  })

  it('has the right types under Node, a bundler and node10 resolution', async () => {
    const { types, problems } = await checkPackage(createPackageFromTarballData(read()))
    expect(types).toEqual({ kind: 'included' })
    // This mode describes versions of Node that cannot `require` ESM, which 20.19 can.
    const supported = ({ resolutionKind, resolutionOption }) =>
      (resolutionKind ?? resolutionOption) !== 'node16-cjs'
    expect(problems.filter(supported)).toEqual([])
  })
})
