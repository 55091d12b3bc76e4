import { readdirSync, readFileSync } from 'node:fs'
import { dirname, join, relative, resolve } from 'node:path'
import ts from 'typescript-5'
import { expect, it } from 'vitest'
import { root } from './workspace.fixture.js'

/** Each file's imports among `files`. Those of types count too, and so does `import()`. */
function importGraph(files, read) {
  const byStem = new Map(files.map((file) => [file.replace(/\.tsx?$/, ''), file]))
  const targetsOf = (file) =>
    ts
      .preProcessFile(read(file))
      .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
      .flatMap(({ fileName }) => {
        const stem = resolve(dirname(file), fileName).replace(/\.(js|tsx?)$/, '')
        return byStem.get(stem) ?? []
      })
  return new Map(files.map((file) => [file, targetsOf(file)]))
}

/** A cycle for each import that leads back to a file on the way to it. */
function findCycles(graph) {
  const cycles = []
  const finished = new Set()
  const visit = (file, path) => {
    if (path.includes(file)) cycles.push([...path.slice(path.indexOf(file)), file])
    else if (!finished.has(file)) {
      for (const target of graph.get(file)) visit(target, [...path, file])
      finished.add(file)
    }
  }
  for (const file of graph.keys()) visit(file, [])
  return cycles
}

it('finds a cycle through a type, a re-export and a late import, and none in a diamond', () => {
  const texts = {
    '/a.ts': "import type { B } from './b.js'; import './d.js'",
    '/b.ts': "export { c } from './c.js'; import './d.js'",
    '/c.ts': "export const c = () => import('./a.js')",
    '/d.ts': '',
  }
  const graph = importGraph(Object.keys(texts), (file) => texts[file])
  expect(findCycles(graph)).toEqual([['/a.ts', '/b.ts', '/c.ts', '/a.ts']])
})

const projects = ['packages', 'apps'].flatMap((group) =>
  readdirSync(join(root, group)).map((name) => `${group}/${name}`),
)

it.for(projects)('has no import cycle in %s', (project) => {
  const folder = join(root, project, 'src')
  const files = readdirSync(folder, { recursive: true })
    .filter((file) => /(?<!\.test|\.test-d)\.tsx?$/.test(file))
    .map((file) => join(folder, file))
  const cycles = findCycles(importGraph(files, (file) => readFileSync(file, 'utf8')))
  expect(cycles.map((cycle) => cycle.map((file) => relative(folder, file)).join(' → '))).toEqual([])
})
