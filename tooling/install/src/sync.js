// Brings the root's manifest into line with the packages' own.
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expectedFields } from './manifest.js'
import { readManifest, root } from './workspace.js'

const manifest = { ...readManifest(root), ...expectedFields() }
writeFileSync(join(root, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`)
