import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'

/** @import { Package } from './workspace.js' */

/**
 * Copies what each package built into `dist/<name>`. Each module is copied once and is not bundled,
 * so state such as the crypto backend exists once, and bundlers drop as much as they did before.
 *
 * @param {Package[]} packages
 * @param {string} dist
 */
export function assemble(packages, dist) {
  rmSync(dist, { recursive: true, force: true })
  for (const { name, folder } of packages) {
    const built = join(folder, 'dist')
    for (const file of readdirSync(built, { recursive: true, encoding: 'utf8' })) {
      if (!/\.(js|d\.ts)$/.test(file)) continue
      const source = readFileSync(join(built, file), 'utf8')
      const target = join(dist, name, file)
      mkdirSync(dirname(target), { recursive: true })
      writeFileSync(target, unscope(source), { mode: source.startsWith('#!') ? 0o755 : 0o644 })
    }
  }
}

/**
 * Code whose imports of `@ethwright/abi` are of `ethwright/abi`. A package may import itself by
 * name, and that way export conditions still apply. Other mentions of the scope are left alone.
 *
 * @param {string} source
 */
export function unscope(source) {
  return source
    .replace(/(['"])@ethwright\/[\w-]+\/package\.json\1/g, '$1ethwright/package.json$1')
    .replace(/(\b(?:from|import|declare module)\s*\(?\s*['"])@(?=ethwright\/)/g, '$1')
}
