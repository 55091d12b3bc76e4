import { join } from 'node:path'

/** @import { Package } from './workspace.js' */

/**
 * The packages with these names, scoped or not, and all of ours that they depend on.
 *
 * @param {string[]} names
 * @param {Package[]} packages
 */
export function withDependencies(names, packages) {
  /** @type {Set<Package>} */
  const found = new Set()
  /** @param {string} given */
  const add = (given) => {
    const name = given.replace(/^@?ethwright\//, '').split('/')[0]
    const library = packages.find((each) => each.name === name)
    if (!library) {
      const known = packages.map((each) => each.name).join(', ')
      throw new Error(`There is no package called ${JSON.stringify(given)}. There are: ${known}`)
    }
    if (found.has(library)) return
    found.add(library)
    const dependencies = Object.keys(library.manifest.dependencies ?? {})
    for (const each of dependencies) if (each.startsWith('@ethwright/')) add(each)
  }
  for (const name of names) add(name)
  return [...found]
}

/**
 * The command that installs the tarballs of `packages` from `folder`.
 *
 * @param {Package[]} packages
 * @param {string} folder
 */
export function installLine(packages, folder) {
  const paths = packages.map(({ name, manifest }) =>
    join(folder, `ethwright-${name}-${manifest.version}.tgz`),
  )
  return ['npm install', ...paths.map(quote)].join(' ')
}

function quote(/** @type {string} */ path) {
  if (/^[\w@%+=:,./-]+$/.test(path)) return path
  return process.platform === 'win32' ? `"${path}"` : `'${path.replaceAll("'", `'\\''`)}'`
}
