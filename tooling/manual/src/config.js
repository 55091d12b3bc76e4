import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { slug } from 'github-slugger'
import { html, root } from './folders.js'

/** The examples' lines have up to 100 characters, and the theme has room for 78. */
const WIDE_PAGES = `:root { --vp-layout-max-width: 1680px !important }
.VPDoc .content-container { max-width: 920px !important }`

/** The sidebar is the manual's table of contents: a group for each heading, with the links below. */
function readContents() {
  const sections = readFileSync(join(root, 'docs/README.md'), 'utf8').split(/^## /m).slice(1)
  return sections.map((section) => ({
    text: section.split('\n', 1)[0],
    items: [...section.matchAll(/^[-|] \[([^\]]+)]\(([^)#]+)\.md\)/gm)].map(([, text, path]) => ({
      text,
      link: join('/docs', `${path}`),
    })),
  }))
}

/**
 * @param {string[]} entries The entry points that have a page in the API reference.
 * @returns {import('vitepress').UserConfig}
 */
export function siteConfig(entries) {
  const reference = entries.map((name) => ({ text: name, link: `/api/${name}` }))
  return {
    title: 'Ethwright',
    description: 'An Ethereum library for TypeScript programs that move money',
    outDir: html,
    head: [['style', {}, WIDE_PAGES]],
    // Anchors are spelt as on GitHub, where the same pages are read.
    markdown: { anchor: { slugify: slug } },
    // The search index is one large file, which is loaded only for a search.
    vite: { build: { chunkSizeWarningLimit: 8000 } },
    themeConfig: {
      search: { provider: 'local' },
      outline: [2, 3],
      nav: [
        { text: 'Manual', link: '/docs/README' },
        { text: 'API reference', link: '/api/' },
      ],
      sidebar: { '/api/': [{ text: '@ethwright/…', items: reference }], '/': readContents() },
    },
  }
}
