// Builds the site from the manual's pages and the built packages. A dead link fails it.
import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { build } from 'vitepress'
import { generated, html, pages, root } from './folders.js'
import { findDeadLinks } from './links.js'
import { writeReference } from './reference.js'

rmSync(generated, { recursive: true, force: true })
mkdirSync(join(pages, '.vitepress'), { recursive: true })
for (const path of ['README.md', 'CONTRIBUTING.md', 'SECURITY.md', 'docs']) {
  cpSync(join(root, path), join(pages, path), { recursive: true })
}
cpSync(join(root, 'README.md'), join(pages, 'index.md'))

const entries = await writeReference()
const config = `import { siteConfig } from '../../../src/config.js'
export default siteConfig(${JSON.stringify(entries)})`
writeFileSync(join(pages, '.vitepress/config.js'), config)
await build(pages)

const dead = findDeadLinks(html)
if (dead.length) {
  console.error(`Dead links:\n${dead.join('\n')}`)
  process.exitCode = 1
}
