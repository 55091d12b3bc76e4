// Writes what follows from the packages' `exports` and dependencies, in their manifests and the root's.
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expectedFields, node10Fields } from './manifest.js'
import { readManifest, readPackages, root } from './workspace.js'

for (const { folder, manifest } of readPackages()) update(folder, node10Fields(manifest.exports))
update(root, expectedFields())

/**
 * @param {string} folder
 * @param {object} fields
 */
function update(folder, fields) {
  const old = readManifest(folder)
  const entries = Object.entries(old)
  // A new field goes before `files`, near what it follows from.
  const head = Object.fromEntries(entries.slice(0, Object.keys(old).indexOf('files')))
  const added = Object.fromEntries(Object.entries(fields).filter(([key]) => !(key in old)))
  const manifest = { ...head, ...added, ...old, ...fields }
  writeFileSync(join(folder, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`)
}
