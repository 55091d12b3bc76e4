import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { slug } from 'github-slugger'
import { html, root } from './folders.js'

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
    // Anchors are spelt as on GitHub, where the same pages are read.
    markdown: { anchor: { slugify: slug } },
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
