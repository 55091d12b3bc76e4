import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { parse } from 'yaml'
import { readPackages, root, subpathsOf } from './workspace.js'

/** @import { Package, Ranges, Target } from './workspace.js' */

/** The fields of the root's manifest that follow from the packages of the workspace. */
export function expectedFields() {
  const { catalog } = parse(readFileSync(join(root, 'pnpm-workspace.yaml'), 'utf8'))
  return deriveFields(readPackages(), catalog)
}

/**
 * What one package needs in its manifest to stand for all of `packages`. A field that would be
 * empty is `undefined`.
 *
 * @param {Package[]} packages
 * @param {Ranges} catalog
 */
export function deriveFields(packages, catalog) {
  /** @param {'dependencies' | 'optionalDependencies' | 'peerDependencies'} field */
  const ranges = (field) =>
    merge(packages, ({ manifest }) =>
      Object.entries(manifest[field] ?? {})
        .filter(([, range]) => !range.startsWith('workspace:'))
        .map(([name, range]) => [name, range === 'catalog:' ? catalog[name] : range]),
    )
  /** @param {'imports' | 'bin'} field */
  const paths = (field) =>
    merge(packages, ({ name, manifest }) =>
      Object.entries(manifest[field] ?? {}).map(([key, target]) => [key, relocate(target, name)]),
    )
  const exports = merge(packages, (library) =>
    subpathsOf(library).map((subpath) => [
      `./${library.name}${subpath}`,
      relocate(library.manifest.exports?.[`.${subpath}`] ?? null, library.name),
    ]),
  )
  const peerDependencies = ranges('peerDependencies')
  return {
    // Nobody uses every subpath, so nobody is made to install the peers of all of them.
    peerDependenciesMeta: merge(packages, ({ manifest }) =>
      Object.keys(manifest.peerDependencies ?? {})
        .filter((name) => peerDependencies?.[name])
        .map((name) => [name, { optional: true }]),
    ),
    bin: paths('bin'),
    exports: { ...exports, './package.json': './package.json' },
    typesVersions: node10Fields(exports).typesVersions,
    imports: paths('imports'),
    dependencies: ranges('dependencies'),
    optionalDependencies: ranges('optionalDependencies'),
    peerDependencies,
  }
}

/**
 * What `moduleResolution: node10` reads in place of `exports`, which it does not know.
 *
 * @param {Record<string, unknown>} [exports]
 */
export function node10Fields(exports = {}) {
  /** @type {(target: unknown) => string | undefined} */
  const typesOf = (target) =>
    typeof target === 'object' && target
      ? (Object(target).types ?? typesOf(Object(target).default))
      : undefined
  const subpaths = Object.entries(exports)
    .filter(([subpath, target]) => subpath !== '.' && typesOf(target))
    .map(([subpath, target]) => [subpath.slice('./'.length), [typesOf(target)]])
  return {
    types: typesOf(exports['.']),
    typesVersions: subpaths.length ? { '*': Object.fromEntries(subpaths) } : undefined,
  }
}

/**
 * Where a package's file is in the root's `dist`. Conditions keep their order, which decides.
 *
 * @param {Target} target
 * @param {string} name
 * @returns {Target}
 */
function relocate(target, name) {
  if (target === null) return null
  if (typeof target === 'object') {
    const entries = Object.entries(target).map(([key, inner]) => [key, relocate(inner, name)])
    return Object.fromEntries(entries)
  }
  if (target.startsWith('./dist/')) return target.replace('./dist/', `./dist/${name}/`)
  throw new Error(`@ethwright/${name} points at ${target}, but only its dist is copied`)
}

/**
 * The entries of all packages in one object, sorted by key.
 *
 * @param {Package[]} packages
 * @param {(library: Package) => [string, unknown][]} entriesOf
 */
function merge(packages, entriesOf) {
  /** @type {Map<string, unknown>} */
  const merged = new Map()
  for (const library of packages) {
    for (const [key, value] of entriesOf(library)) {
      const [earlier, later] = [merged.get(key) ?? value, value].map((each) => JSON.stringify(each))
      if (earlier !== later) {
        throw new Error(`${key} is ${later} in ${library.name}, but ${earlier} in another package`)
      }
      merged.set(key, value)
    }
  }
  if (!merged.size) return undefined
  return Object.fromEntries([...merged].sort(([a], [b]) => (a < b ? -1 : 1)))
}
