import { readFileSync } from 'node:fs'
import { dirname, join, relative, resolve } from 'node:path'
import ts from 'typescript-5'
import { describe, expect, it } from 'vitest'
import { entries, packages } from './workspace.fixture.js'

const MAY_DEPEND_ON = {
  primitives: '',
  'rpc-core': 'primitives',
  abi: 'primitives',
  eip712: 'primitives',
  native: 'primitives',
  transaction: 'primitives rpc-core',
  watch: 'primitives rpc-core',
  eip681: 'primitives abi',
  keystore: 'primitives transaction eip712',
  contract: 'primitives rpc-core abi eip712 transaction watch eip681',
  verify: 'primitives rpc-core abi eip712',
  sender: 'primitives rpc-core transaction',
  react: 'primitives rpc-core transaction watch contract wallet',
  transfers: 'primitives rpc-core abi transaction watch',
  wallet:
    'primitives rpc-core abi eip712 native transaction watch eip681 contract verify sender siwe erc7730',
  interop: 'primitives rpc-core eip712 transaction wallet',
  erc7730: 'primitives rpc-core abi eip712 contract ens',
  siwe: 'primitives rpc-core verify',
  ens: 'primitives rpc-core abi contract',
  erc4337: 'primitives rpc-core abi eip712 transaction watch wallet',
}

describe.each(packages)('$name', ({ name, folder, manifest, sources }) => {
  const needed = { ...manifest.dependencies, ...manifest.peerDependencies }

  it('depends only on the layers below it, and on no other Ethereum library', () => {
    const allowed = MAY_DEPEND_ON[name].split(' ').map((lower) => `@ethwright/${lower}`)
    const wrong = Object.entries(needed).filter(([dependency, range]) =>
      dependency.startsWith('@ethwright/')
        ? !allowed.includes(dependency) || range !== 'workspace:^'
        : ['viem', 'ox', 'ethers'].includes(dependency) &&
          (name !== 'interop' || !manifest.peerDependenciesMeta[dependency]?.optional),
    )
    expect(wrong).toEqual([])
  })

  it('imports only its own files and the public entry points of what it declares', () => {
    const isAllowed = (file, specifier) => {
      if (specifier.startsWith('.')) {
        return resolve(dirname(file), specifier).startsWith(join(folder, 'src'))
      }
      if (/^(node:|#)/.test(specifier)) return true
      const [dependency] = /^(@[^/]+\/)?[^/]+/.exec(specifier)
      const isPublic = entries.some((entry) => entry.specifier === specifier)
      return dependency in needed && (isPublic || !specifier.startsWith('@ethwright/'))
    }
    const wrong = sources.flatMap((file) =>
      ts
        .preProcessFile(readFileSync(file, 'utf8'))
        .importedFiles.filter(({ fileName }) => !isAllowed(file, fileName))
        .map(({ fileName }) => `${relative(folder, file)} imports ${fileName}`),
    )
    expect(wrong).toEqual([])
  })

  it('makes no code from text, which a content security policy would forbid', () => {
    const pattern = /\b(eval|new Function)\(/
    expect(sources.filter((file) => pattern.test(readFileSync(file, 'utf8')))).toEqual([])
  })
})
