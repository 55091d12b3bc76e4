import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const root = fileURLToPath(new URL('../../..', import.meta.url))

/** A folder from which every package resolves, as it does for a user who installed them all. */
export const consumer = join(root, 'apps/integration')

export const packages = readdirSync(join(root, 'packages')).map((name) => {
  const folder = join(root, 'packages', name)
  const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
  const sources = readdirSync(join(folder, 'src'), { recursive: true })
    .filter((file) => /(?<!\.test|\.test-d|\.fixture)\.ts$/.test(file))
    .sort()
    .map((file) => join(folder, 'src', file))
  const entries = Object.entries(manifest.exports)
    .filter(([subpath]) => subpath !== './package.json')
    .map(([subpath, target]) => ({
      specifier: manifest.name + subpath.slice(1),
      declarations: join(folder, target.types ?? target.default.types),
      nodeOnly: /^\.\/(node|sqlite|postgres)$/.test(subpath),
    }))
  return { name, folder, manifest, sources, entries }
})

export const entries = packages.flatMap((library) => library.entries)
