import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

/**
 * @typedef {string | null | { [condition: string]: Target }} Target
 * @typedef {Record<string, string>} Ranges
 *
 * @typedef {object} Manifest
 * @property {string} name
 * @property {string} version
 * @property {Record<string, Target>} [exports]
 * @property {Record<string, Target>} [imports]
 * @property {Record<string, string>} [bin]
 * @property {Ranges} [dependencies]
 * @property {Ranges} [optionalDependencies]
 * @property {Ranges} [peerDependencies]
 * @property {Record<string, { optional?: boolean }>} [peerDependenciesMeta]
 * @property {Ranges} [devDependencies]
 * @property {string} [packageManager]
 *
 * @typedef {object} Package
 * @property {string} name Its name without the scope.
 * @property {string} folder
 * @property {Manifest} manifest
 */

export const root = fileURLToPath(new URL('../../..', import.meta.url))

/** @returns {Manifest} */
export function readManifest(/** @type {string} */ folder) {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
}

/**
 * The packages that users install: the libraries and the command.
 *
 * @returns {Package[]}
 */
export function readPackages(workspace = root) {
  return readdirSync(join(workspace, 'packages'))
    .sort()
    .map((name) => join(workspace, 'packages', name))
    .concat(join(workspace, 'apps/cli'))
    .filter((folder) => existsSync(join(folder, 'package.json')))
    .map((folder) => {
      const manifest = readManifest(folder)
      return { name: manifest.name.replace('@ethwright/', ''), folder, manifest }
    })
}

/** The subpaths of a package that hold code, such as `''` and `'/chains'`. */
export function subpathsOf(/** @type {Package} */ { manifest }) {
  return Object.keys(manifest.exports ?? {})
    .filter((subpath) => subpath !== './package.json')
    .map((subpath) => subpath.slice(1))
}
