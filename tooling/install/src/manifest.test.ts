import { describe, expect, it } from 'vitest'
import { deriveFields, expectedFields, node10Fields } from './manifest.js'
import { readManifest, readPackages, root } from './workspace.js'

describe("the root's manifest", () => {
  const manifest = readManifest(root)

  it('agrees with the packages (pnpm run sync-manifest rewrites it)', () => {
    const expected = expectedFields()
    const actual = Object.fromEntries(Object.keys(expected).map((key) => [key, manifest[key]]))
    // As text, since the order of conditions matters.
    expect(JSON.stringify(actual, null, 2)).toBe(JSON.stringify(expected, null, 2))
  })

  it('has no range that only pnpm can read', () => {
    expect(JSON.stringify(manifest)).not.toMatch(/"(workspace|catalog):/)
  })
})

describe('the fields for moduleResolution node10', () => {
  it.for(readPackages())('are in $name (pnpm run sync-manifest writes them)', ({ manifest }) => {
    const { types, typesVersions } = manifest
    expect({ types, typesVersions }).toEqual(node10Fields(manifest.exports))
  })

  it('name the declarations of each entry point', () => {
    const exports = {
      '.': { types: './dist/index.d.ts', default: './dist/index.js' },
      './a/b': { node: './dist/n.js', default: { types: './dist/b.d.ts', default: './dist/b.js' } },
      './package.json': './package.json',
    }
    expect(node10Fields(exports)).toEqual({
      types: './dist/index.d.ts',
      typesVersions: { '*': { 'a/b': ['./dist/b.d.ts'] } },
    })
  })
})

describe('deriving it', () => {
  const library = (name, manifest) => ({ name, manifest })

  it("keeps subpaths and conditions, and only others' dependencies", () => {
    const a = library('a', {
      exports: {
        '.': { node: './dist/node.js', default: './dist/index.js' },
        './extra': './dist/extra.js',
        './package.json': './package.json',
      },
      dependencies: { '@ethwright/b': 'workspace:^', ws: 'catalog:' },
    })
    const b = library('b', { dependencies: { ws: '^8.1.0' }, peerDependencies: { pg: '^8.0.0' } })
    expect(deriveFields([a, b], { ws: '^8.1.0' })).toEqual({
      exports: {
        './a': { node: './dist/a/node.js', default: './dist/a/index.js' },
        './a/extra': './dist/a/extra.js',
        './package.json': './package.json',
      },
      dependencies: { ws: '^8.1.0' },
      peerDependencies: { pg: '^8.0.0' },
      peerDependenciesMeta: { pg: { optional: true } },
    })
  })

  it.each([
    ['two ranges of one dependency', { dependencies: { ws: '^7.0.0' } }, /^ws is/],
    ['one private import in two packages', { imports: { '#x': './dist/x.js' } }, /^#x is/],
    ['a file outside dist', { exports: { '.': './index.js' } }, /only its dist/],
  ])('refuses %s', (_, manifest, message) => {
    const first = library('a', { dependencies: { ws: '^8.0.0' }, imports: { '#x': './dist/x.js' } })
    expect(() => deriveFields([first, library('b', manifest)], {})).toThrow(message)
  })
})
