import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

/** The links of a built site that lead to no file or heading. VitePress checks only the pages. */
export function findDeadLinks(/** @type {string} */ folder) {
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' })
  const texts = new Map(
    files
      .filter((file) => file.endsWith('.html') && file !== '404.html')
      .map((file) => [`/${file}`, readFileSync(join(folder, file), 'utf8')]),
  )
  const anchors = new Map(
    [...texts].map(([page, text]) => [page, new Set(text.match(/(?<= id=")[^"]+/g))]),
  )
  return [...texts].flatMap(([page, text]) =>
    [...new Set(text.match(/(?<=<a [^>]*href=")[^"]+/g))]
      .filter((link) => {
        const { protocol, pathname, hash } = new URL(link, `file://${page}`)
        if (protocol !== 'file:') return false
        const target = decodeURI(pathname).replace(/\/$/, '/index.html')
        if (!hash) return !existsSync(join(folder, target))
        return !anchors.get(target)?.has(decodeURIComponent(hash.slice(1)))
      })
      .map((link) => `${page}: ${link}`),
  )
}
