import { readFileSync } from 'node:fs'
import { expect, it } from 'vitest'
import { LIMITS } from './limits.js'

const page = readFileSync(new URL('../../../docs/nodes.md', import.meta.url), 'utf8')

it('has a row in the manual for each limit of each node, and no other', () => {
  const [, table] = /^## Limits\n(.*?)^## /ms.exec(page)
  const rows = [...table.matchAll(/^\| (.+?) \| (.+?) \|$/gm)].slice(1)
  const listed = rows.map(([, node, reason]) => [/\w+(?=`?$)/.exec(node.toLowerCase())[0], reason])
  const limits = Object.entries(LIMITS).flatMap(([node, reasons]) =>
    Object.values(reasons).map((reason) => [node, reason]),
  )
  expect(listed).toEqual(limits)
})
