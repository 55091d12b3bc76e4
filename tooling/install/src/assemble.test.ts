import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import ts from 'typescript-5'
import { expect, it } from 'vitest'
import { assemble, unscope } from './assemble.js'
import { readManifest, readPackages, root } from './workspace.js'

it('leaves only imports that the root package can resolve', ({ onTestFinished }) => {
  const dist = mkdtempSync(join(tmpdir(), 'ethwright-dist-'))
  onTestFinished(() => rmSync(dist, { recursive: true }))
  assemble(readPackages(), dist)

  const { exports, imports, dependencies, optionalDependencies, peerDependencies } =
    readManifest(root)
  const declared = { ...imports, ...dependencies, ...optionalDependencies, ...peerDependencies }
  const resolves = (specifier) =>
    /^(\.|node:)/.test(specifier) ||
    specifier.replace(/^ethwright\//, './') in exports ||
    /^(@[^/]+\/)?[^/]+/.exec(specifier)[0] in declared
  const specifiers = readdirSync(dist, { recursive: true })
    .filter((file) => /\.[jt]s$/.test(file))
    .flatMap((file) => ts.preProcessFile(readFileSync(join(dist, file), 'utf8')).importedFiles)
    .map(({ fileName }) => fileName)
  expect(specifiers).toContain('ethwright/primitives')
  expect(specifiers.filter((specifier) => !resolves(specifier))).toEqual([])
})

it('does not rewrite names that are data', () => {
  const source = `const lock = Symbol.for('@ethwright/sender')`
  expect(unscope(source)).toBe(source)
})
